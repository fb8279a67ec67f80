import { unroll } from '#core/formula/bounded';
import type { BoundedOperator, Written } from '#core/formula/formula';
import type { Spelt } from './dialect';
import { MAX_BOUND, MAX_BOUND_STEPS } from './limits';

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

/** How many steps it reaches, before any part without an end. */
const reachOf = ({ from, to }: Bound): number => (to < Infinity ? to : from);

/** Its formula: the expansion, or one node if it is too long for that or if the caller `keeps` it. */
function formulaOf(op: Spelt, bound: Bound, operands: readonly Written[], keeps: boolean): Written {
  const [future, step] = UNROLLINGS[op] as Unrolling;
  const { table } = operands[0];
  const operator = { op: future, from: bound.from, to: reachOf(bound), ...(step !== 'X' && { step }) };
  const args = bound.to < Infinity ? operands : [...operands.slice(0, -1), table.make(op, operands)];
  return keeps || operator.to > MAX_BOUND ? table.bounded(operator, args) : unroll(operator, args);
}

export const expandBound = (op: Spelt, bound: Bound, ...operands: Written[]): Written =>
  formulaOf(op, bound, operands, false);

/** How many steps it unrolls to. */
export const stepsOf = (bound: Bound): number => (reachOf(bound) > MAX_BOUND ? 1 : reachOf(bound));

/** Expands the bounds of one file. It gives undefined once they exceed the file's allowance. */
export function boundExpander(keeps = false): (op: Spelt, bound: Bound, ...operands: Written[]) => Written | undefined {
  const known = new Map<string, Written>();
  let steps = 0;
  return (op, bound, ...operands) => {
    const key = `${op} ${bound.from} ${bound.to} ${operands.map(({ id }) => id)}`;
    if (!known.has(key) && steps + stepsOf(bound) <= MAX_BOUND_STEPS) {
      if (!keeps) steps += stepsOf(bound);
      known.set(key, formulaOf(op, bound, operands, keeps));
    }
    return known.get(key);
  };
}
