import { Bdd, conjunction, disjunction, type BddNode } from '../diagrams/bdd';
import { expand } from '../formula/expansion';
import { isA, isConstant, isJunction, type Formula } from '../formula/formula';
import { atomsOf } from '../formula/traverse';
import { stateVariable, type WeakAutomaton, type WeakState } from './automaton';
import { withoutSinks } from './structure';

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
    (isA(op, 'conjunctive') ? conjunction : disjunction)(bdd, args.map(operand));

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
    switch (formula.op) {
      case 'atom':
      case 'notAtom':
        return bdd.variable(variables.get(formula.name)!, formula.op === 'atom');
      case 'X':
        return states(formula.args[0], pi);
      case 'F':
      case 'G':
      case 'U':
      case 'W':
      case 'R':
      case 'M': {
        const itself = state(formula, pi);
        const operands = formula.args.map((arg) => delta(arg, pi));
        return expand(bdd, formula.op, operands, itself);
      }
      case 'true':
      case 'false':
      case 'and':
      case 'or':
        return combine(formula, (arg) => delta(arg, asking));
    }
  });

  const initial = states(root, isPi(root, false));
  const built: WeakState[] = [];
  for (const { formula, accepting } of found) built.push({ formula, accepting, delta: delta(formula, accepting) });
  return withoutSinks({ bdd, atoms, initial, states: built });
}
