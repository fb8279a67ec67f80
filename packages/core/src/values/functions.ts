// The usual mathematical functions, for logs. Nothing is proved about them.
import Fraction from 'fraction.js';
import { isWhole, parseNumber, ZERO } from './numbers';

/** A larger power would take seconds to write out. */
const LARGEST_EXACT_POWER = 64;

const towardsZero = (number: Fraction): Fraction => (number.lt(ZERO) ? number.ceil() : number.floor());

const EXACT = new Map<string, (number: Fraction) => Fraction>([
  ['floor', (number) => number.floor()],
  ['ceil', (number) => number.ceil()],
  ['trunc', towardsZero],
  // As in C, a half goes away from zero.
  ['round', (number) => towardsZero(number.add(new Fraction(number.s, 2n)))],
  ['sign', (number) => new Fraction(number.compare(ZERO))],
  ['fabs', (number) => number.abs()],
]);

const ROUNDED = new Map<string, (...numbers: number[]) => number>([
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2', 'sinh', 'cosh', 'tanh'] as const).map(
    (name) => [name, Math[name]] as const,
  ),
  ...(['sqrt', 'cbrt', 'exp', 'log', 'log2', 'log10', 'pow', 'hypot'] as const).map(
    (name) => [name, Math[name]] as const,
  ),
  ['ln', Math.log],
]);

/** Undefined for any other function, and outside the function's domain. */
export function applyFunction(name: string, numbers: readonly Fraction[]): Fraction | undefined {
  const [first, second] = numbers;
  if (numbers.length === 1 && EXACT.has(name)) return EXACT.get(name)!(first);
  const rounded = ROUNDED.get(name);
  if (rounded?.length !== numbers.length) return undefined;
  const isExactPower = name === 'pow' && !first.equals(ZERO) && isWhole(second) && second.n <= LARGEST_EXACT_POWER;
  return isExactPower ? first.pow(second) : parseNumber(String(rounded(...numbers.map(Number))));
}
