import type { Bdd, BddNode } from '../diagrams/bdd';
import { supportOf } from '../diagrams/substitute';
import type { Formula } from '../formula/formula';

export interface WeakState {
  /** δ(q, ·) for all letters at once: it tests the atoms, and below them is a positive formula over the states. */
  readonly delta: BddNode;
  /** Whether the state is in α. */
  readonly accepting: boolean;
  /** What the state recognises, if it was made from a formula. */
  readonly formula?: Formula;
}

/**
 * A weak alternating automaton (AWW). Its diagrams have one variable for each atom, and then one for each state.
 * States that the start does not reach count for nothing.
 */
export interface WeakAutomaton {
  readonly bdd: Bdd;
  readonly atoms: readonly string[];
  /** θ₀, a positive formula over the states. */
  readonly initial: BddNode;
  readonly states: readonly WeakState[];
}

type Variables = Pick<WeakAutomaton, 'bdd' | 'atoms'>;

export const stateVariable = ({ bdd, atoms }: Variables, state: number): BddNode => bdd.variable(atoms.length + state);

/** The states in some minimal model of θ. For θ = δ(q, ·) these are the q′ with q → q′. */
export function statesIn({ bdd, atoms }: Variables, theta: BddNode): number[] {
  return supportOf(bdd, theta)
    .map((variable) => variable - atoms.length)
    .filter((state) => state >= 0);
}
