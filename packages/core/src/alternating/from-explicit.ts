import { conjunction, disjunction, type BddNode } from '../diagrams/bdd';
import { stateVariable, statesIn, type WeakAutomaton } from './automaton';
import { uniformAcceptance, type Condition, type ExplicitAutomaton } from './explicit';
import { stateGraphOf, withoutSinks } from './structure';

/** Why an automaton is not weak: the cycles of this state's component do not all have the same marks. */
export interface NotWeak {
  readonly mixedState: number;
}

/** The paper's view of an automaton from a file, whatever its acceptance condition. */
export function asWeak(explicit: ExplicitAutomaton<Condition>): WeakAutomaton | NotWeak {
  const { bdd, atoms, starts, edges, acceptance, stateBased } = explicit;
  const allOf = (targets: readonly number[]): BddNode =>
    conjunction(
      bdd,
      targets.map((state) => stateVariable(explicit, state)),
    );
  const states = edges.map((branches) => ({
    delta: disjunction(
      bdd,
      branches.map(({ label, to }) => bdd.and(label, allOf(to))),
    ),
    accepting: false,
  }));
  const automaton = { bdd, atoms, initial: disjunction(bdd, starts.map(allOf)), states };

  const { successors, classes } = stateGraphOf(automaton);
  const undecided = new Set<number>();
  for (const members of classes) {
    const inside = new Set(members);
    const isCyclic = successors[members[0]].some((state) => inside.has(state));
    if (!isCyclic && !stateBased) {
      undecided.add(members[0]);
      continue;
    }
    const deciding = members.flatMap((state) =>
      edges[state].filter(({ to }) => !isCyclic || to.some((target) => inside.has(target))),
    );
    const accepting = uniformAcceptance(
      acceptance,
      deciding.map(({ marks }) => marks),
    );
    if (accepting === undefined) return { mixedState: members.reduce((least, state) => Math.min(least, state)) };
    for (const state of members) states[state].accepting = accepting;
  }
  return decideTransient(withoutSinks(automaton), undecided);
}

/** Marks on edges do not say whether a state on no cycle is in α. Each goes to the side that keeps the height down. */
function decideTransient(automaton: WeakAutomaton, undecided: ReadonlySet<number>): WeakAutomaton {
  const { successors, classes } = stateGraphOf(automaton);
  const sides: (boolean | undefined)[] = automaton.states.map(({ accepting }) => accepting);
  const heights = automaton.states.map(() => 0);
  for (const members of classes) {
    const targets = members.flatMap((state) => successors[state]);
    const heightAs = (side: boolean): number =>
      targets.reduce((most, to) => Math.max(most, heights[to] + Number(sides[to] === !side)), 1);
    const [asRejecting, asAccepting] = [heightAs(false), heightAs(true)];
    const [first] = members;
    if (undecided.has(first)) sides[first] = asRejecting === asAccepting ? undefined : asAccepting < asRejecting;
    for (const state of members) heights[state] = sides[first] ? asAccepting : asRejecting;
  }

  // Where either side would do, a state follows the other starts, or else a state that leads to it.
  const starts = statesIn(automaton, automaton.initial);
  const startSide = starts.some((state) => sides[state]);
  for (const state of starts) sides[state] ??= startSide;
  for (const state of classes.flat().reverse()) for (const to of successors[state]) sides[to] ??= sides[state];
  return { ...automaton, states: automaton.states.map(({ delta }, state) => ({ delta, accepting: sides[state]! })) };
}
