// Linear constraints on whole and real numbers, as the literals of a table of their own.
import Fraction from 'fraction.js';
import type { Budget } from '../../budget';
import { rebuild } from '../../formula/build';
import { isA, isLiteral, type Formula } from '../../formula/formula';
import { negate } from '../../formula/nnf';
import { FormulaTable } from '../../formula/table';
import { fold } from '../../formula/traverse';
import { Numbering } from '../../graphs/numbering';
import type { Extent } from '../../values/linear';
import { ZERO } from '../../values/numbers';

/** A constant, and then a coefficient for each variable. Variables count from 1, and what is missing is 0. */
export type Sum = readonly bigint[];

/** A value for each variable. What is missing is 0. */
export type Point = readonly (Fraction | undefined)[];

/** That a sum is at least 0, or above it, or that it is a multiple of `modulus`, or is none. */
export type LinearConstraint =
  | { readonly sum: Sum; readonly isStrict: boolean; readonly modulus?: undefined }
  | { readonly sum: Sum; readonly isNegated: boolean; readonly modulus: bigint; readonly isStrict?: false };

/** Two literals with one `direction` differ only in their `slack`. A negation has the opposite direction. */
interface Entry {
  readonly literal: Formula;
  readonly constraint: LinearConstraint;
  readonly direction: number;
  readonly slack: Fraction;
  negation: Entry;
}

/** Of two entries with one direction, whether the first allows less. */
const isTighter = (one: Entry, other: Entry): boolean =>
  one !== other && (one.slack.compare(other.slack) || (one.constraint.isStrict ? -1 : 1)) < 0;

export const magnitude = (number: bigint): bigint => (number < 0n ? -number : number);

export const gcd = (left: bigint, right: bigint): bigint => (right === 0n ? magnitude(left) : gcd(right, left % right));

const remainder = (number: bigint, by: bigint): bigint => ((number % by) + by) % by;

/** a · left + b · right. */
export const combination = (a: bigint, left: Sum, b: bigint, right: Sum): Sum =>
  Array.from({ length: Math.max(left.length, right.length) }, (_, at) => a * (left[at] ?? 0n) + b * (right[at] ?? 0n));

/** The sum that is just this variable. */
export const sumFor = (variable: number): Sum =>
  Array.from({ length: variable + 1 }, (_, at) => BigInt(at === variable));

const opposite = (sum: Sum): Sum => sum.map((each) => -each);

export function valueAt(sum: Sum, point: Point): Fraction {
  let [above, below] = [sum[0], 1n];
  for (let at = 1; at < sum.length; at++) {
    if (sum[at] === 0n) continue;
    const { s, n, d } = point[at] ?? ZERO;
    [above, below] = [above * d + sum[at] * s * n * below, below * d];
  }
  return new Fraction(above, below);
}

export class Constraints {
  readonly table: FormulaTable;
  /** By variable. */
  readonly extents: Extent[] = [{ whole: true }];
  readonly names = [''];
  private readonly variables = new Map<string, number>();
  private readonly directions = new Numbering<string>();
  private readonly entries = new Map<Formula, Entry>();

  constructor(readonly budget: Budget) {
    this.table = new FormulaTable(budget);
  }

  /** For a game's variable, so many steps ago. */
  variable({ name, extent }: { name: string; extent: Extent }, back: number): number {
    const key = `${back} ${name}`;
    if (!this.variables.has(key)) {
      this.variables.set(key, this.extents.push(extent) - 1);
      this.names.push(name);
    }
    return this.variables.get(key)!;
  }

  /** That a variable is within its range, if it has one. */
  boundsOf(variable: number): Formula[] {
    const own = sumFor(variable);
    return (this.extents[variable].bounds ?? []).map(({ s, n }, isHigh) => {
      const sign = isHigh ? -1n : 1n;
      return this.literal({ sum: combination(sign, own, -sign, [s * n]), isStrict: false });
    });
  }

  isWhole(sum: Sum): boolean {
    return sum.every((coefficient, at) => coefficient === 0n || this.extents[at].whole);
  }

  /** Or a constant. An inequality has the same literal however it is scaled. */
  literal(constraint: LinearConstraint): Formula {
    const { table } = this;
    this.budget.spend(constraint.sum.length);
    const { modulus } = constraint;
    const margin = constraint.isStrict ? 1n : 0n;
    const reduced = modulus ? constraint.sum.map((each) => remainder(each, modulus)) : constraint.sum;
    const [constant = 0n, ...coefficients] = reduced.slice(0, reduced.findLastIndex(Boolean) + 1);
    const divisor = coefficients.reduce(gcd, modulus ?? 0n);
    if (coefficients.length === 0 || (modulus && constant % divisor !== 0n)) {
      const holds = modulus ? (constant === 0n) !== constraint.isNegated : constant >= margin;
      return holds ? table.true : table.false;
    }
    if (modulus) {
      const multiple = { sum: [constant, ...coefficients].map((each) => each / divisor), modulus: modulus / divisor };
      const atom = table.literal(`${multiple.modulus} | ${String(multiple.sum)}`);
      if (!this.entries.has(atom))
        this.enter(
          atom,
          atom.name,
          [false, true].map((isNegated) => [{ ...multiple, isNegated }, ZERO]),
        );
      return constraint.isNegated ? negate(atom) : atom;
    }
    if (coefficients.at(-1)! < 0n)
      return negate(this.literal({ sum: opposite(reduced), isStrict: !constraint.isStrict }));

    const direction = coefficients.map((each) => each / divisor);
    const isWhole = this.isWhole(reduced);
    const isStrict = margin > 0n && !isWhole;
    const slack = isWhole ? new Fraction(constant - margin, divisor).floor() : new Fraction(constant, divisor);
    const atom = table.literal(`${String(direction)} ${slack.toFraction()} ${isStrict ? '>' : '>='}`);
    if (!this.entries.has(atom)) {
      const bound = (sign: bigint, room: Fraction, isStrict: boolean): [LinearConstraint, Fraction] => [
        { sum: [room.s * room.n, ...direction.map((each) => sign * each * room.d)], isStrict },
        room,
      ];
      const negation = bound(-1n, slack.neg().sub(Number(isWhole)), !isWhole && !isStrict);
      this.enter(atom, String(direction), [bound(1n, slack, isStrict), negation]);
    }
    return atom;
  }

  of(literal: Formula): LinearConstraint {
    return this.entries.get(literal)!.constraint;
  }

  /** Whether some literals imply another or its negation, by their looks alone. */
  settles(literals: readonly Formula[], literal: Formula): boolean | undefined {
    const own = this.entries.get(literal)!;
    for (const each of literals) {
      const other = this.entries.get(each)!;
      if (other.direction === own.direction && !isTighter(own, other)) return true;
      if (other.direction === -own.direction && !isTighter(own.negation, other)) return false;
    }
    return undefined;
  }

  /** A conjunction without the literals that others imply, or undefined if two of them clash. */
  tightened(literals: readonly Formula[]): Formula[] | undefined {
    const tightest = new Map<number, Entry>();
    this.budget.spend(literals.length);
    for (const literal of literals) {
      if (literal.op === 'false') return undefined;
      if (literal.op === 'true') continue;
      const own = this.entries.get(literal)!;
      const [alike, opposed] = [tightest.get(own.direction), tightest.get(-own.direction)];
      if (opposed && !isTighter(own.negation, opposed)) return undefined;
      if (!alike || isTighter(own, alike)) tightest.set(own.direction, own);
    }
    return [...tightest.values()].map(({ literal }) => literal);
  }

  /** Enters an atom and its negation. */
  private enter(atom: Formula, kind: string, meanings: readonly [LinearConstraint, Fraction][]): void {
    const direction = this.directions.numberOf(kind) + 1;
    const [own, negation] = meanings.map(
      ([constraint, slack], at) =>
        ({ literal: at ? negate(atom) : atom, constraint, direction: at ? -direction : direction, slack }) as Entry,
    );
    [own.negation, negation.negation] = [negation, own];
    this.entries.set(own.literal, own).set(negation.literal, negation);
  }

  /** Tells the truth of formulas at a point. */
  truthAt(point: Point): (formula: Formula) => boolean {
    const known = new Map<Formula, boolean>();
    const truthOf = (formula: Formula): boolean => {
      if (!isLiteral(formula)) {
        return isA(formula.op, 'conjunctive') ? formula.args.every(holds) : formula.args.some(holds);
      }
      const constraint = this.of(formula);
      const { s, n } = valueAt(constraint.sum, point);
      if (constraint.modulus !== undefined) return (n % constraint.modulus === 0n) !== constraint.isNegated;
      return n === 0n ? !constraint.isStrict : s > 0n;
    };
    const holds = (formula: Formula): boolean => {
      this.budget.spend();
      if (!known.has(formula)) known.set(formula, truthOf(formula));
      return known.get(formula)!;
    };
    return holds;
  }

  /** Puts another variable in the place of each. No two may get the same one. */
  renamed(root: Formula, names: ReadonlyMap<number, number>): Formula {
    return fold(root, (formula, args: Formula[]) => {
      if (!isLiteral(formula)) return rebuild(formula, args);
      const constraint = this.of(formula);
      const sum = this.extents.map(() => 0n);
      constraint.sum.forEach((coefficient, at) => (sum[names.get(at) ?? at] += coefficient));
      return this.literal({ ...constraint, sum });
    });
  }
}
