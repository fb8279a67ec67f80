// What an open property is waiting for.
import { unrolled } from '../formula/bounded';
import { isJunction, isNu, type PastFormula } from '../formula/formula';
import { fold } from '../formula/traverse';

/** A formula that the rest of the log must satisfy, and the row in which that came about. */
export interface Obligation<F = PastFormula> {
  readonly formula: F;
  readonly since: number;
}

/** Whether a formula needs something to happen, where `G`, `W` and `R` only forbid. */
export function isWaiting(root: PastFormula): boolean {
  function step(formula: PastFormula, args: boolean[]): boolean {
    if (formula.op === 'true' || isNu(formula)) return false;
    if (isJunction(formula)) return formula.op === 'and' ? args.some(Boolean) : args.every(Boolean);
    return formula.op === 'X' ? args[args.length - 1] : true;
  }
  const memo = root.table.memo<boolean>(isWaiting);
  return memo.get(root) ?? fold(root, step, memo);
}

/** Enough for one bound of 1,000 steps. One inside another would take megabytes to print. */
const LARGEST_EXPANDED = 10_000;

/** Without bounds where that stays small, since more tools read it so. */
export function forReading(root: PastFormula): PastFormula {
  const step = ({ bounded }: PastFormula, sizes: number[]): number =>
    sizes.reduce((sum, size) => sum + size, 1) * (1 + (bounded?.to ?? 0));
  return fold(root, step) > LARGEST_EXPANDED ? root : (unrolled(root) as PastFormula);
}
