import type { Written } from '../formula/formula';
import { fold } from '../formula/traverse';
import type { Lasso } from './lasso';

/** Whether a formula holds at each position of a lasso. */
type Values = readonly boolean[];

/** Evaluates formulas directly on one lasso, each shared subformula once. */
export function evaluatorOf({ letters, loop }: Lasso): (formula: Written) => boolean {
  const memo = new Map<Written, Values>();
  const each = (value: (position: number) => boolean): Values => letters.map((_, position) => value(position));

  /** Solves v(i) = step(i, v(i + 1)) backwards. A first turn of the loop, from `guess`, settles the loop's start. */
  function fixedPoint(guess: boolean, step: (position: number, later: boolean) => boolean): Values {
    const values = new Array<boolean>(letters.length);
    let later = guess;
    for (let i = letters.length - 1; i >= loop; i--) later = step(i, later);
    for (let i = letters.length - 1; i >= 0; i--) values[i] = later = step(i, later);
    return values;
  }

  function valuesOf({ op, name, table }: Written, args: Values[]): Values {
    table.budget.spend(1 + (letters.length >> 3));
    const [left, right] = args;
    switch (op) {
      case 'true':
      case 'false':
        return each(() => op === 'true');
      case 'atom':
      case 'notAtom':
        return each((i) => letters[i].includes(name) === (op === 'atom'));
      case 'not':
        return each((i) => !left[i]);
      case 'and':
        return each((i) => args.every((arg) => arg[i]));
      case 'or':
        return each((i) => args.some((arg) => arg[i]));
      case 'implies':
        return each((i) => !left[i] || right[i]);
      case 'iff':
      case 'xor':
        return each((i) => (left[i] === right[i]) === (op === 'iff'));
      case 'X':
        return each((i) => left[i + 1 < letters.length ? i + 1 : loop]);
      case 'F':
        return fixedPoint(false, (i, later) => left[i] || later);
      case 'G':
        return fixedPoint(true, (i, later) => left[i] && later);
      case 'U':
      case 'W':
        return fixedPoint(op === 'W', (i, later) => right[i] || (left[i] && later));
      case 'M':
      case 'R':
        return fixedPoint(op === 'R', (i, later) => right[i] && (left[i] || later));
    }
  }

  return (formula) => fold(formula, valuesOf, memo)[0];
}

export const satisfies = (lasso: Lasso, formula: Written): boolean => evaluatorOf(lasso)(formula);
