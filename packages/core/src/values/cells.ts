// The ways in which the comparisons of some variables can hold together at one step.
import type Fraction from 'fraction.js';
import type { Budget } from '../budget';
import { allOf, or } from '../formula/build';
import type { Formula } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { testOf, type Value } from './evaluate';
import type { Comparison, Domain } from './expression';
import { samplesFor } from './samples';
import type { DomainOf } from './variables';

/** A pattern of truth, by comparison, with the simplest values that give it, by variable. */
export interface ValueCell {
  readonly truths: readonly boolean[];
  readonly values: readonly Value[];
}

/** Several variables are tried together up to about 20 ms of evaluations. */
const MOST_EVALUATIONS = 100_000;

/** And up to this many cells: the solver meets them all at each step of each search. */
const MOST_JOINT_CELLS = 512;

const combinations = (samples: readonly Value[][]): Value[][] =>
  samples.reduce<Value[][]>((heads, values) => heads.flatMap((head) => values.map((value) => [...head, value])), [[]]);

/** For cells of numbers. Neighbours then differ in few comparisons, which keeps `conditionOf` small. */
function byValues(left: ValueCell, right: ValueCell): number {
  const orders = left.values.map((value, index) => (value as Fraction).compare(right.values[index]));
  return orders.find((order) => order !== 0) ?? 0;
}

/** All the cells of comparisons over `variables`, which have domains. Undefined if we cannot list them. */
export function cellsOf(
  comparisons: readonly Comparison[],
  variables: readonly string[],
  domainOf: DomainOf,
  budget: Budget,
): ValueCell[] | undefined {
  const isJoint = variables.length > 1;
  if (2 ** variables.length > MOST_EVALUATIONS) return undefined;
  const samples = samplesFor(comparisons, variables.map(domainOf) as Domain[], domainOf);
  if (!samples) return undefined;
  const evaluations = samples.reduce((count, values) => count * values.length, comparisons.length);
  if (isJoint && evaluations > MOST_EVALUATIONS) return undefined;

  const tests = comparisons.map((comparison) => testOf(comparison, domainOf));
  const cells = new Map<string, ValueCell>();
  for (const values of combinations(samples)) {
    budget.spend(tests.length);
    const valuation = (variable: string): Value => values[variables.indexOf(variable)];
    const truths = tests.map((test) => test(valuation));
    if (truths.includes(undefined)) return undefined;
    const key = truths.map(Number).join('');
    if (!cells.has(key)) cells.set(key, { truths: truths as boolean[], values });
  }
  if (isJoint && cells.size > MOST_JOINT_CELLS) return undefined;
  const isNumeric = samples.every((values) => values.every((value) => typeof value === 'object'));
  return isNumeric ? [...cells.values()].sort(byValues) : [...cells.values()];
}

/**
 * The formula, without temporal operators, that holds for exactly the letters of these cells. It halves them again and
 * again, and names an atom as soon as a half agrees on it, so n comparisons with constants take n log n literals.
 */
export function conditionOf(table: FormulaTable, atoms: readonly string[], all: readonly ValueCell[]): Formula {
  function among(cells: readonly ValueCell[], open: readonly number[]): Formula {
    if (cells.length === 2 ** open.length) return table.true;
    table.budget.spend(open.length);
    const [first] = cells;
    const isAgreed = (atom: number): boolean => cells.every(({ truths }) => truths[atom] === first.truths[atom]);
    const literals = open.filter(isAgreed).map((atom) => table.literal(atoms[atom], first.truths[atom]));
    const disputed = open.filter((atom) => !isAgreed(atom));
    if (cells.length === 2 ** disputed.length) return allOf(table, literals);
    const half = cells.length >> 1;
    return allOf(table, [...literals, or(among(cells.slice(0, half), disputed), among(cells.slice(half), disputed))]);
  }
  return among(all, [...atoms.keys()]);
}
