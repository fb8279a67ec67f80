import { FALSE, TRUE, conjunction, disjunction, type BddNode } from '../diagrams/bdd';
import { stateVariable, type WeakAutomaton, type WeakState } from './automaton';
import { concerns, type Branch, type Condition, type ExplicitAutomaton, type SetCondition } from './explicit';
import { withoutSinks } from './structure';

/**
 * Prop. 37: a deterministic automaton as an AWW[2]. A co-Büchi one gives an AWW[2,R], a Büchi one an AWW[2,A], and any
 * other acceptance is a positive combination of those two, which θ₀ expresses.
 */
export function toAww2(deterministic: ExplicitAutomaton<Condition>): WeakAutomaton {
  const { bdd, atoms, starts, edges } = deterministic;
  if (starts.length === 0) return { bdd, atoms, initial: FALSE, states: [] };
  const [[start]] = starts;
  const states: WeakState[] = [];

  /** Adds a copy of all the states, and returns the variable of each. */
  function addCopy(accepting: boolean, successor: (edge: Branch, own: BddNode) => BddNode): (state: number) => BddNode {
    const first = states.length;
    const copyOf = (state: number): BddNode => stateVariable(deterministic, first + state);
    for (const branches of edges) {
      const choices = branches.map((edge) => bdd.and(edge.label, successor(edge, copyOf(edge.to[0]))));
      states.push({ accepting, delta: disjunction(bdd, choices) });
    }
    return copyOf;
  }

  /** For Fin, a rejecting copy guesses when to enter an accepting one that must never see the set. Inf is dual. */
  function addCopies(condition: SetCondition): BddNode {
    const isFin = condition.op === 'Fin';
    const onSeeingIt = isFin ? FALSE : TRUE;
    const last = addCopy(isFin, ({ marks }, own) => (concerns(condition, marks) ? onSeeingIt : own));
    const first = addCopy(!isFin, ({ to }, own) => (isFin ? bdd.or(own, last(to[0])) : bdd.and(own, last(to[0]))));
    return first(start);
  }

  const added = new Map<string, BddNode>();
  function initialFor(condition: Condition): BddNode {
    if (!('set' in condition)) {
      return (condition.op === 'and' ? conjunction : disjunction)(bdd, condition.args.map(initialFor));
    }
    const key = `${condition.op} ${condition.set} ${condition.complemented}`;
    if (!added.has(key)) added.set(key, addCopies(condition));
    return added.get(key)!;
  }

  const combination = initialFor(deterministic.acceptance);
  // Even when every run accepts, a word still needs one.
  const initial = combination === TRUE ? addCopy(true, (_, own) => own)(start) : combination;
  return withoutSinks({ bdd, atoms, initial, states });
}
