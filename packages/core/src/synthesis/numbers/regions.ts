// Comparisons within one step as a game on atoms, after Rodríguez and Sánchez (CAV 2023). The player who goes first
// picks a region of its values, and the other a combination of comparisons that it can reach from there.
import { allOf, and, or } from '../../formula/build';
import type { Formula } from '../../formula/formula';
import { negate } from '../../formula/nnf';
import type { FormulaTable } from '../../formula/table';
import { conditionOf } from '../../values/cells';
import type { Value } from '../../values/evaluate';
import { valueOfUnknown } from '../../values/linear';
import { ZERO } from '../../values/numbers';
import type { DomainOf } from '../../values/variables';
import { linearMeaningOf } from './cases';
import type { Constraints } from './constraints';
import { eliminated, modelOf } from './elimination';
import type { Tie } from './ties';

interface Named {
  readonly atom: string;
  readonly formula: Formula;
}

const literalsOf = (tests: readonly Named[], truths: readonly boolean[]): Formula[] =>
  tests.map(({ formula }, at) => (truths[at] ? formula : negate(formula)));

/** Each way in which the tests can hold together where the facts do. */
function combinationsOf(constraints: Constraints, facts: Formula, tests: readonly Named[]): boolean[][] {
  if (!modelOf(constraints, facts)) return [];
  if (tests.length === 0) return [[]];
  const [{ formula }, ...others] = tests;
  return [false, true].flatMap((truth) =>
    combinationsOf(constraints, and(facts, truth ? formula : negate(formula)), others).map((rest) => [truth, ...rest]),
  );
}

export class Regions {
  /** The comparisons of the first player's variables alone, and atoms `possible(…)` that tell its regions apart. */
  readonly first: readonly string[];
  readonly second: readonly string[];
  readonly invariants: { readonly first: Formula; readonly second: Formula };
  private readonly tests: readonly Named[];
  private readonly bounds: Formula;

  constructor(
    table: FormulaTable,
    private readonly constraints: Constraints,
    readonly tie: Tie,
    moore: boolean,
    private readonly domainOf: DomainOf,
  ) {
    const late = tie.unknowns.filter(({ isOutput }) => isOutput !== moore);
    const [own, answers] = [false, true].map((isLate) =>
      tie.constraints
        .filter(({ variables }) => late.some(({ name }) => variables.includes(name)) === isLate)
        .map((each) => ({ atom: each.atom, formula: linearMeaningOf(constraints, each, domainOf).holds })),
    );
    const bounds = tie.unknowns.flatMap((unknown) => constraints.boundsOf(constraints.variable(unknown, 0)));
    this.bounds = allOf(constraints.table, bounds);

    const cells = combinationsOf(constraints, this.bounds, answers);
    const chosen = late.map((unknown) => constraints.variable(unknown, 0));
    const reachable = cells.map((cell) => ({
      atom: `possible(${answers.map(({ atom }, at) => (cell[at] ? atom : `!(${atom})`)).join(' & ')})`,
      formula: eliminated(constraints, allOf(constraints.table, literalsOf(answers, cell)), chosen),
    }));
    const all = [...own, ...reachable];
    const regions = combinationsOf(constraints, this.bounds, all);

    let telling = [...all.keys()];
    const codeOf = (region: readonly boolean[], positions = telling): boolean[] => positions.map((at) => region[at]);
    for (let at = own.length; at < all.length; at++) {
      table.budget.spend(regions.length);
      const fewer = telling.filter((each) => each !== at);
      if (new Set(regions.map((region) => String(codeOf(region, fewer)))).size === regions.length) telling = fewer;
    }
    this.tests = [...telling.map((at) => all[at]), ...answers];
    this.first = telling.map((at) => all[at].atom);
    this.second = answers.map(({ atom }) => atom);

    const oneOf = (atoms: readonly string[], rows: readonly boolean[][]): Formula =>
      conditionOf(
        table,
        atoms,
        rows.map((truths) => ({ truths, values: [] })),
      );
    const first = oneOf(
      this.first,
      regions.map((region) => codeOf(region)),
    );
    const steps = regions.flatMap((region) =>
      cells.filter((_, at) => region[own.length + at]).map((cell) => [...codeOf(region), ...cell]),
    );
    this.invariants = { first, second: or(negate(first), oneOf([...this.first, ...this.second], steps)) };
  }

  /** A value for each unknown, for a letter that meets the invariants. */
  valuesIn(letter: readonly string[]): Value[] {
    const { constraints, tests } = this;
    const truths = tests.map(({ atom }) => letter.includes(atom));
    const point = modelOf(constraints, allOf(constraints.table, [this.bounds, ...literalsOf(tests, truths)]));
    if (!point) throw new Error('internal error: no values give a step of a play');
    return this.tie.unknowns.map((unknown) =>
      valueOfUnknown(this.domainOf(unknown.name), point[constraints.variable(unknown, 0)] ?? ZERO),
    );
  }
}
