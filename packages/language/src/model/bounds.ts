import { unroll } from '#core/formula/bounded';
import type { BoundedOperator, Written } from '#core/formula/formula';
import type { Spelt } from './dialect';
import { MAX_BOUND_STEPS } from './limits';

export interface Bound {
  readonly from: number;
  /** Infinite in nuXmv's `[2,+oo)`. */
  readonly to: number;
}

/** The future operator that a bounded one is or mirrors, and how it moves by one step. */
type Unrolling = readonly [future: BoundedOperator['op'], step: 'X' | 'Y' | 'Z'];

const UNROLLINGS: Readonly<Partial<Record<Spelt, Unrolling>>> = {
  X: ['X', 'X'],
  F: ['F', 'X'],
  U: ['U', 'X'],
  G: ['G', 'X'],
  R: ['R', 'X'],
  Y: ['X', 'Y'],
  O: ['F', 'Y'],
  S: ['U', 'Y'],
  Z: ['X', 'Z'],
  H: ['G', 'Z'],
  T: ['R', 'Z'],
};

export const takesBound = (op: Spelt | undefined): boolean => op !== undefined && op in UNROLLINGS;

/** Its bound is one number and no range. */
export const isStep = (op: Spelt | undefined): boolean => op === 'X' || op === 'Y' || op === 'Z';

/** How many steps it unrolls to. */
export const stepsOf = ({ from, to }: Bound): number => (to < Infinity ? to : from);

export function expandBound(op: Spelt, { from, to }: Bound, ...operands: Written[]): Written {
  const [future, step] = UNROLLINGS[op] as Unrolling;
  if (to < Infinity) return unroll({ op: future, from, to }, operands, step);
  const unbounded = operands[0].table.make(op, operands);
  return unroll({ op: future, from, to: from }, [...operands.slice(0, -1), unbounded], step);
}

/** Expands the bounds of one file. It gives undefined once they exceed the file's allowance. */
export function boundExpander(): (op: Spelt, bound: Bound, ...operands: Written[]) => Written | undefined {
  const known = new Map<string, Written>();
  let steps = 0;
  return (op, bound, ...operands) => {
    const key = `${op} ${bound.from} ${bound.to} ${operands.map(({ id }) => id)}`;
    if (!known.has(key) && steps + stepsOf(bound) <= MAX_BOUND_STEPS) {
      steps += stepsOf(bound);
      known.set(key, expandBound(op, bound, ...operands));
    }
    return known.get(key);
  };
}
