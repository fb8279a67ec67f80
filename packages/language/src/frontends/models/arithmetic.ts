// The value of a constant expression, where NuSMV and Spin agree on it.
import Fraction from 'fraction.js';
import { calculate } from '#core/values/evaluate';
import type { ArithmeticOperator } from '#core/values/expression';

/** In tokens. It bounds the recursion, and no one writes a longer constant. */
export const LONGEST_CONSTANT = 200;

/** Both tools compute in C's `int`. */
const INT_LIMIT = 2 ** 31;

/** Loosest first. */
const LEVELS = [
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%', 'mod'],
];

function apply(operator: string, left: number, right: number): number {
  const op = (operator === 'mod' ? '%' : operator) as ArithmeticOperator;
  // The tools' versions differ on a quotient where an operand is negative.
  if (Number.isNaN(left + right) || (op === '/' && Math.min(left, right) < 0)) return NaN;
  return calculate(op, new Fraction(left), new Fraction(right), 'int')?.valueOf() ?? NaN;
}

const inRange = (value: number): number => (value >= -INT_LIMIT && value < INT_LIMIT ? value : NaN);

/** Undefined unless the tokens are whole numbers, names with a value, arithmetic and brackets. */
export function evaluate(
  tokens: readonly string[],
  valueOf: (name: string) => number | undefined = () => undefined,
): number | undefined {
  if (tokens.length > LONGEST_CONSTANT) return undefined;
  let at = 0;

  function operand(): number {
    const token = tokens.at(at++) ?? '';
    if (token === '-') return -operand();
    if (token !== '(') return /^\d+$/.test(token) ? inRange(Number(token)) : (valueOf(token) ?? NaN);
    const inner = chain(0);
    return tokens[at++] === ')' ? inner : NaN;
  }

  function chain(level: number): number {
    if (level === LEVELS.length) return operand();
    let value = chain(level + 1);
    while (LEVELS[level].includes(tokens[at])) value = inRange(apply(tokens[at++], value, chain(level + 1)));
    return value;
  }

  const value = chain(0);
  return at === tokens.length && !Number.isNaN(value) ? value : undefined;
}
