// The form in which a monitor takes a formula. Each bound is a delay, `X[n]` or `Y[n]`, or a window that starts at once,
// as `F[0..n]` and `S[0..n]` do. So one number tells how far it has got.
import { Refusal } from '../budget';
import { longBoundIn, MAX_BOUND, printBounded, roller, unroll, unrolled } from '../formula/bounded';
import { isA, isPastOperator, type BoundedOperator, type PastFormula, type Written } from '../formula/formula';
import { toPastNnf } from '../formula/nnf';
import { fold } from '../formula/traverse';
import { isSignal } from './signals';

/** A shorter bound is expanded. Its few states then fit a table, which is quicker than a clock. */
const SHORTEST_TIMED = 12;

/** A bounded future operator: each time that it arises, it gets a clock. */
export const isTimed = ({ op, bounded }: PastFormula): boolean => op === 'X' && bounded !== undefined;

/** A past operator keeps a formula for a future one inside it, and that has no place for a clock. */
function mixedWithoutBounds(formula: PastFormula): PastFormula {
  const long = longBoundIn(formula)?.bounded;
  if (!long) return unrolled(formula) as PastFormula;
  const limit = MAX_BOUND.toLocaleString('en');
  throw new Refusal(
    `${printBounded(long)} is too long: where a past operator has a future one inside, a bound can be at most ${limit}`,
  );
}

/** In negation normal form. Bounds from `shortest` steps on are single nodes, even if they came expanded. */
export function timedForm(root: Written, shortest = SHORTEST_TIMED): PastFormula {
  const { table } = root;

  function plain(operator: BoundedOperator, args: readonly PastFormula[]): PastFormula {
    const { op, from, to, step } = operator;
    if (to < Math.max(1, shortest)) return unroll(operator, args) as PastFormula;
    if (op === 'X' || from === 0) return table.bounded(operator, args);
    const window = plain({ ...operator, from: 0, to: to - from }, args);
    const isUniversal = isA(op, 'greatest');
    const later = plain({ op: 'X', from, to: from, ...(step && { step }) }, [window]);
    if (args.length === 1) return later;
    const mirror = step && ({ step: isUniversal ? 'Y' : 'Z' } as const);
    const meanwhile = plain({ op: isUniversal ? 'F' : 'G', from: 0, to: from - 1, ...mirror }, [args[0]]);
    return table.make(isUniversal ? 'or' : 'and', [meanwhile, later]);
  }

  const rolled = roller([], (operator) => operator.to >= Math.max(shortest, 2) && isUsual(operator))(toPastNnf(root));
  return fold(rolled as PastFormula, (formula, args: PastFormula[]) => {
    if (isPastOperator(formula.op) && !isSignal(formula)) return mixedWithoutBounds(formula);
    return formula.bounded ? plain(formula.bounded, args) : table.remake(formula, args);
  });
}

/** `a | Z(a | Z a)` looks like `O[0..2] a`, but holds at the start whatever `a` is. */
const isUsual = ({ op, step }: BoundedOperator): boolean =>
  !step || op === 'X' || (step === 'Z') === isA(op, 'greatest');
