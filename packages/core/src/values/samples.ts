// A few values of each variable that show all that some comparisons can do. How many does not depend on a range's size.
import type Fraction from 'fraction.js';
import { constantOf, expressionEvaluator, parseValue, type Value } from './evaluate';
import type { Comparison, Domain, Expression } from './expression';
import { bySimplicity, numbersBetween, ONE, parseNumber, ZERO } from './numbers';
import { namesIn, numberTypeOf, type DomainOf } from './variables';

/** A range up to this size is tried value by value where arithmetic leaves no other way. It holds a byte. */
const LARGEST_LISTED_RANGE = 256;

const isConstant = (expression: Expression): boolean => constantOf(expression) !== undefined;

/** Whether an expression is a sum of multiples of its variables, and a constant. */
export function isLinear(expression: Expression, domainOf: DomainOf): boolean {
  if (expression.kind === 'name' || isConstant(expression)) return true;
  if (expression.kind === 'negative') return isLinear(expression.operand, domainOf);
  if (expression.kind !== 'arithmetic') return false;
  const { op, left, right } = expression;
  const isFactor = (side: Expression): boolean => constantOf(side)?.equals(ZERO) === false;
  const scales = op === '*' ? isFactor(left) || isFactor(right) : op === '/' && isFactor(right);
  const isExact = op !== '/' || numberTypeOf(expression, domainOf) === 'real';
  return (op === '+' || op === '-' || (scales && isExact)) && isLinear(left, domainOf) && isLinear(right, domainOf);
}

/** The values at which `left` and `right` change places, if only those and the variables' order matter. */
function crossingsOf(left: Expression, right: Expression, domainOf: DomainOf): Fraction[] | undefined {
  if (left.kind === 'name' && right.kind === 'name') return [];
  const difference: Expression = { kind: 'arithmetic', op: '-', left, right };
  if (new Set(namesIn(difference)).size > 1 || !isLinear(difference, domainOf)) return undefined;
  const evaluate = expressionEvaluator(difference, domainOf);
  const [atZero, atOne] = [evaluate(() => ZERO), evaluate(() => ONE)];
  if (typeof atZero !== 'object' || typeof atOne !== 'object') return undefined;
  return atZero.equals(atOne) ? [] : [atZero.div(atZero.sub(atOne))];
}

/** The same for a whole comparison. */
export function thresholdsOf(comparison: Comparison, domainOf: DomainOf): Fraction[] | undefined {
  const others = comparison.kind === 'relation' ? [comparison.right] : comparison.values;
  const crossings = others.map((other) => crossingsOf(comparison.left, other, domainOf));
  return crossings.includes(undefined) ? undefined : (crossings as Fraction[][]).flat();
}

const boundsOf = ({ from, to }: { from: string; to: string }): Fraction[] =>
  [from, to].map((text) => parseNumber(text)!);

function landmarksOf(domain: Domain): Fraction[] {
  if (domain.kind === 'range') return boundsOf(domain);
  if (domain.kind === 'enumeration') return domain.values.flatMap((value) => parseNumber(value) ?? []);
  return domain.kind === 'boolean' ? [ONE] : [];
}

function distinctAscending(numbers: readonly Fraction[]): Fraction[] {
  const sorted = numbers.toSorted((left, right) => left.compare(right));
  return sorted.filter((number, index) => index === 0 || !number.equals(sorted[index - 1]));
}

const wholeNumbersFrom = (first: Fraction, count: number): Fraction[] =>
  Array.from({ length: count }, (_, index) => first.add(index));

/** The landmarks, and in each gap between them enough numbers for `count` variables to stand in any order. */
function numbersAround(landmarks: readonly Fraction[], count: number, whole: boolean): Fraction[] {
  const sorted = distinctAscending(landmarks);
  const near = sorted.flatMap((landmark) => wholeNumbersFrom(landmark.floor().sub(count), 2 * count + 1));
  const between = whole ? [] : sorted.slice(1).flatMap((high, index) => numbersBetween(sorted[index], high, count));
  return distinctAscending(whole ? near : [...near, ...sorted, ...between]);
}

/**
 * For each variable, values such that their combinations give the comparisons every pattern of truth that any values
 * can. Simpler values come first. Undefined if we know no such values.
 */
export function samplesFor(
  comparisons: readonly Comparison[],
  domains: readonly Domain[],
  domainOf: DomainOf,
): Value[][] | undefined {
  const thresholds = comparisons.map((comparison) => thresholdsOf(comparison, domainOf));
  const kinds = new Set(domains.map(({ kind }) => kind));
  // Whole numbers could stand anywhere among real ones, which a few samples of each would miss.
  const isMixed = kinds.has('real') && (kinds.has('int') || kinds.has('range'));
  const isOrdered = !isMixed && !thresholds.includes(undefined);
  const landmarks = [ZERO, ...domains.flatMap(landmarksOf), ...thresholds.flatMap((each) => each ?? [])];

  function samplesOf(domain: Domain): Value[] | undefined {
    if (domain.kind === 'boolean') return [ZERO, ONE];
    if (domain.kind === 'enumeration') return domain.values.map(parseValue);
    const near = isOrdered ? numbersAround(landmarks, domains.length, domain.kind !== 'real') : undefined;
    if (domain.kind !== 'range') return near?.sort(bySimplicity);
    const [from, to] = boundsOf(domain);
    const size = to.sub(from).add(ONE).valueOf();
    const numbers = near ?? (size <= LARGEST_LISTED_RANGE ? wholeNumbersFrom(from, size) : undefined);
    return numbers?.filter((number) => number.gte(from) && number.lte(to)).sort(bySimplicity);
  }

  const samples = domains.map(samplesOf);
  return samples.every((values) => values?.length) ? (samples as Value[][]) : undefined;
}
