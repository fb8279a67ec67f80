// One variable taken out of a conjunction of linear constraints: Fourier and Motzkin's method, and Cooper's where that
// would lose sight of whole numbers.
import Fraction from 'fraction.js';
import { allOf } from '../../formula/build';
import type { Formula } from '../../formula/formula';
import { numbersBetween, ZERO } from '../../values/numbers';
import { Undecided } from '../../values/smt';
import {
  combination,
  gcd,
  magnitude,
  sumFor,
  valueAt,
  type Constraints,
  type LinearConstraint,
  type Point,
  type Sum,
} from './constraints';

/** A conjunction of literals. */
export type Cube = readonly Formula[];

/** A range that meets real numbers is tried value by value, up to this size. */
const MOST_VALUES = 1024;

const coefficientIn = ({ sum }: LinearConstraint, variable: number): bigint => sum[variable] ?? 0n;

/** After how many values the congruences repeat. */
const periodOf = (own: readonly LinearConstraint[]): bigint =>
  own.reduce((period, { modulus = 1n }) => (period * modulus) / gcd(period, modulus), 1n);

export function variablesIn(constraints: Constraints, cube: Cube): number[] {
  const sums = cube.map((literal) => constraints.of(literal).sum);
  return [...constraints.extents.keys()].filter((at) => at > 0 && sums.some((sum) => sum[at]));
}

/** Cubes whose union says that some value of the variable meets the cube. */
export function* without(constraints: Constraints, cube: Cube, variable: number): Generator<Cube> {
  const factorOf = (constraint: LinearConstraint): bigint => coefficientIn(constraint, variable);
  const rest = cube.filter((literal) => !factorOf(constraints.of(literal)));
  let own = cube.map((literal) => constraints.of(literal)).filter(factorOf);
  const [lower, upper] = [1n, -1n].map((sign) => own.filter((each) => !each.modulus && factorOf(each) * sign > 0n));
  if (lower.length === 0 || upper.length === 0) own = own.filter(({ modulus }) => modulus);

  function* joined(added: readonly LinearConstraint[]): Generator<Cube> {
    const result = constraints.tightened([...rest, ...added.map((each) => constraints.literal(each))]);
    if (result) yield result;
  }
  /** Where the variable has the value that makes this sum 0. */
  function given(zero: Sum): Generator<Cube> {
    const [factor, scale] = [zero[variable], magnitude(zero[variable])];
    const others = own.map((each) => ({
      ...each,
      sum: combination(scale, each.sum, (-factor / scale) * factorOf(each), zero),
      ...(each.modulus && { modulus: each.modulus * scale }),
    })) as LinearConstraint[];
    return joined(whole ? [...others, { sum: zero, modulus: scale, isNegated: false }] : others);
  }
  function* givenEach(sum: Sum, count: bigint): Generator<Cube> {
    for (let offset = 0n; offset < count; offset++) yield* given(combination(1n, sum, -1n, [offset]));
  }
  const itself = sumFor(variable);

  const { whole, bounds } = constraints.extents[variable];
  if (own.length === 0) return yield rest;
  if (whole && !own.every(({ sum }) => constraints.isWhole(sum))) {
    const count = bounds?.[1].sub(bounds[0]).add(1);
    // Linear arithmetic has no way to say that some whole number lies between two real ones.
    if (!count || count.gt(MOST_VALUES))
      throw new Undecided(`the whole number \`${constraints.names[variable]}\` has to lie between real numbers`);
    return yield* givenEach(combination(1n, itself, -bounds![0].s, [bounds![0].n]), count.n);
  }
  const period = periodOf(own);
  if (lower.length === 0 || upper.length === 0) return yield* givenEach(itself, period);
  const isOpposite = (low: LinearConstraint, high: LinearConstraint): boolean =>
    combination(1n, low.sum, 1n, high.sum).every((each) => each === 0n);
  const equation = lower.find((low) => upper.some((high) => isOpposite(low, high)));
  if (equation) return yield* given(equation.sum);

  const [cheaper] = [lower, upper]
    .map((side) => ({ side, cases: side.reduce((sum, each) => sum + magnitude(factorOf(each)), 0n) }))
    .sort((left, right) => Number(left.cases - right.cases));
  const shadowOf = (low: LinearConstraint, high: LinearConstraint): Sum =>
    combination(-factorOf(high), low.sum, factorOf(low), high.sum);
  /** Where real numbers fit between two bounds, a whole one does too. This is the test of Pugh's dark shadow. */
  function isExact(low: LinearConstraint, high: LinearConstraint): boolean {
    const [room, ...others] = shadowOf(low, high);
    const needed = (factorOf(low) - 1n) * (-factorOf(high) - 1n);
    return needed === 0n || (room >= needed && !others.some(Boolean));
  }
  if (whole && (period > 1n || !lower.every((low) => upper.every((high) => isExact(low, high))))) {
    // The outermost solution is within one period of some bound.
    for (const bound of cheaper.side) yield* givenEach(bound.sum, magnitude(factorOf(bound)) * period);
    return;
  }
  yield* joined(
    lower.flatMap((low) =>
      upper.map((high) => ({
        sum: shadowOf(low, high),
        isStrict: low.isStrict === true || high.isStrict === true,
      })),
    ),
  );
}

/** Real numbers go first, and then the variable that leaves the fewest constraints. */
export function easiestIn(constraints: Constraints, cube: Cube, variables: readonly number[]): number {
  const costs = variables.map((variable) => {
    const factors = cube.map((literal) => coefficientIn(constraints.of(literal), variable));
    const pairs = factors.filter((each) => each > 0n).length * factors.filter((each) => each < 0n).length;
    const largest = Math.max(...factors.map((each) => Number(magnitude(each))));
    return constraints.extents[variable].whole ? cube.length ** 2 + (pairs + 1) * largest : pairs;
  });
  return variables[costs.indexOf(Math.min(...costs))];
}

/** Values that meet a cube, and are near to zero. */
export function pointIn(constraints: Constraints, cube: Cube): Point | undefined {
  if (cube.length === 0) return [];
  const [known, key] = [constraints.table.memo<Point | undefined>(pointIn), allOf(constraints.table, cube)];
  if (!known.has(key)) known.set(key, searchedPoint(constraints, cube));
  return known.get(key);
}

function searchedPoint(constraints: Constraints, cube: Cube): Point | undefined {
  const variable = easiestIn(constraints, cube, variablesIn(constraints, cube));
  for (const smaller of without(constraints, cube, variable)) {
    const point = pointIn(constraints, smaller);
    if (point) return extended(constraints, cube, variable, point);
  }
  return undefined;
}

/** Gives a value to the one variable of a cube that the point leaves open. There must be one. */
function extended(constraints: Constraints, cube: Cube, variable: number, point: Point): Point {
  const literals = cube.filter((literal) => coefficientIn(constraints.of(literal), variable));
  const own = literals.map((literal) => constraints.of(literal));
  let [low, high]: (Fraction | undefined)[] = [];
  for (const { sum } of own.filter(({ modulus }) => !modulus)) {
    const root = valueAt(sum, point).div(new Fraction(-sum[variable]));
    if (sum[variable] > 0n) low = low?.gt(root) ? low : root;
    else high = high?.lt(root) ? high : root;
  }
  const nearest = low?.gt(ZERO) ? low.ceil() : high?.lt(ZERO) ? high.floor() : ZERO;
  function* candidates(): Generator<Fraction> {
    for (let distance = 0; distance <= periodOf(own); distance++) yield* [nearest.add(distance), nearest.sub(distance)];
    if (low && high) yield* low.equals(high) ? [low] : numbersBetween(low, high, 1);
  }
  for (const value of candidates()) {
    const whole = Object.assign([...point], { [variable]: value });
    if (literals.every(constraints.truthAt(whole))) return whole;
  }
  throw new Error('internal error: an eliminated variable has no value');
}
