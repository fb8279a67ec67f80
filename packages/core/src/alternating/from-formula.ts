import { Bdd, type BddNode } from '../diagrams/bdd';
import { conjunction, disjunction } from '../diagrams/chains';
import { isConstant, isJunction, type Formula } from '../formula/formula';
import { atomsOf } from '../formula/traverse';
import { stateVariable, type WeakAutomaton, type WeakState } from './automaton';
import { withoutSinks } from './sinks';

/** Remembers a function of a formula and of the side, Π or Σ, of the state that asks. */
function bySide(compute: (formula: Formula, pi: boolean) => BddNode): typeof compute {
  const known = new Map<number, BddNode>();
  return (formula, pi) => {
    const key = 2 * formula.id + Number(pi);
    let node = known.get(key);
    if (node === undefined) known.set(key, (node = compute(formula, pi)));
    return node;
  };
}

/**
 * Whether ψ's smallest class is a Π class. Where there are two, the paper offers a state for each. They recognise the
 * same language, so one is enough: the one on the side that asks, which adds no alternation.
 */
const isPi = ({ sigma, pi }: Formula, asking: boolean): boolean => (sigma === pi ? asking : pi < sigma);

/** Lemma 28: the very weak automaton A_φ, which for φ in Δi has height at most i, and at least 1 if it has a state. */
export function toAlternating(root: Formula, atoms: readonly string[] = atomsOf(root)): WeakAutomaton {
  const bdd = new Bdd(root.table.budget);
  const variables = new Map(atoms.map((atom, index) => [atom, index]));
  const found: Required<Omit<WeakState, 'delta'>>[] = [];

  const combine = ({ op, args }: Formula, operand: (arg: Formula) => BddNode): BddNode =>
    (op === 'and' || op === 'true' ? conjunction : disjunction)(bdd, args.map(operand));

  /** ⟨ψ⟩Γ: the states of Π classes accept. */
  const state = bySide((formula, pi) => stateVariable({ bdd, atoms }, found.push({ formula, accepting: pi }) - 1));

  /** [ψ]≤Γ */
  const states = bySide((formula, pi): BddNode => {
    if (isConstant(formula) || isJunction(formula)) return combine(formula, (arg) => states(arg, pi));
    return state(formula, isPi(formula, pi));
  });

  /** δ([ψ]≤Γ, ·) */
  const delta = bySide((formula, asking): BddNode => {
    const pi = isPi(formula, asking);
    const now = (index: number): BddNode => delta(formula.args[index], pi);
    switch (formula.op) {
      case 'atom':
      case 'notAtom':
        return bdd.variable(variables.get(formula.name)!, formula.op === 'atom');
      case 'X':
        return states(formula.args[0], pi);
      case 'F':
        return bdd.or(state(formula, pi), now(0));
      case 'G':
        return bdd.and(state(formula, pi), now(0));
      case 'U':
      case 'W':
        return bdd.or(bdd.and(state(formula, pi), now(0)), now(1));
      case 'R':
      case 'M':
        return bdd.and(bdd.or(state(formula, pi), now(0)), now(1));
      default:
        return combine(formula, (arg) => delta(arg, asking));
    }
  });

  const initial = states(root, isPi(root, false));
  const built: WeakState[] = [];
  for (const { formula, accepting } of found) built.push({ formula, accepting, delta: delta(formula, accepting) });
  return withoutSinks({ bdd, atoms, initial, states: built });
}
