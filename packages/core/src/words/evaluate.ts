import { isA, isLiteral, type Written } from '../formula/formula';
import { fold } from '../formula/traverse';
import type { Lasso } from './lasso';
import { NO, rowOf, stretched, YES, type TruthRow } from './truth-table';

/**
 * Evaluates formulas directly on one lasso, each shared subformula once. A past operator can tell the first turns of
 * the loop from the later ones. Unlike those of a `TruthTable`, each row here ends as soon as it repeats.
 */
export function evaluatorOf({ letters, loop }: Lasso): (formula: Written) => boolean {
  const memo = new Map<Written, TruthRow>();
  const shape = { length: letters.length, loop };
  const period = letters.length - loop;

  function step(formula: Written, operands: TruthRow[]): TruthRow {
    const { op, name, table, hasPast } = formula;
    const length = operands.reduce((longest, row) => Math.max(longest, row.length), letters.length);
    table.budget.spend(1 + (length >> 3));
    if (isLiteral(formula)) {
      const row = new Uint8Array(length);
      for (let at = 0; at < length; at++) row[at] = letters[at].includes(name) ? YES : NO;
      return rowOf(formula, [row], length, loop);
    }
    if (!hasPast) return rowOf(formula, operands, length, loop);
    // One more turn of the loop settles a past operator, once its bound has passed.
    let size = isA(op, 'past') ? length + period + (formula.bounded?.to ?? 0) : length;
    const row = rowOf(
      formula,
      operands.map((operand) => stretched(operand, size, shape)),
      size,
      size - period,
    );
    if (size === length) return row;
    while (size > letters.length && row[size - 1] === row[size - 1 - period]) size--;
    return row.slice(0, size);
  }

  return (formula) => fold(formula, step, memo)[0] === YES;
}

export const satisfies = (lasso: Lasso, formula: Written): boolean => evaluatorOf(lasso)(formula);
