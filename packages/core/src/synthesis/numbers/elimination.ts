// Satisfiability and quantifier elimination for formulas over linear constraints, after Monniaux (LPAR 2008). A game
// asks thousands of tiny questions, so these take microseconds where a call of Z3 takes milliseconds.
import { allOf, and, anyOf, or, rebuild } from '../../formula/build';
import { isLiteral, type Formula } from '../../formula/formula';
import { negate } from '../../formula/nnf';
import { fold } from '../../formula/traverse';
import type { Constraints, Point } from './constraints';
import { easiestIn, pointIn, variablesIn, without, type Cube } from './cubes';

/** The formula, given that some literals hold. */
function given(constraints: Constraints, root: Formula, literals: Cube): Formula {
  const { table } = constraints;
  const known = new Map<Formula, Formula>();
  function visit(formula: Formula): Formula {
    if (isLiteral(formula)) {
      const truth = constraints.settles(literals, formula);
      return truth === undefined ? formula : truth ? table.true : table.false;
    }
    let result = known.get(formula);
    if (!result) {
      const { op, args } = formula;
      table.budget.spend(args.length);
      const decisive = op === 'and' ? table.false : table.true;
      const rest: Formula[] = [];
      for (let at = 0; at < args.length && rest.at(-1) !== decisive; at++) rest.push(visit(args[at]));
      result = rest.every((arg, at) => arg === args[at]) ? formula : rebuild(formula, rest);
      known.set(formula, result);
    }
    return result;
  }
  return visit(root);
}

const unitsOf = (formula: Formula): Cube => (formula.op === 'and' ? formula.args : [formula]).filter(isLiteral);

/** Values that meet a formula, if there are any. */
export function modelOf(constraints: Constraints, root: Formula): Point | undefined {
  /** The point meets the cube. */
  function search(formula: Formula, cube: Cube, point: Point): Point | undefined {
    if (formula.op === 'false') return undefined;
    const holds = constraints.truthAt(point);
    let choices = [unitsOf(formula)];
    if (choices[0].length === 0) {
      if (holds(formula)) return point;
      let failing = formula;
      while (!isLiteral(failing)) failing = failing.args.find((arg) => !holds(arg))!;
      choices = [[failing], [negate(failing)]];
    }
    for (const added of choices) {
      const longer = constraints.tightened([...cube, ...added]);
      const inside = longer && (added.every(holds) ? point : pointIn(constraints, longer));
      const found = inside && search(given(constraints, formula, added), longer, inside);
      if (found) return found;
    }
    return undefined;
  }
  return search(root, [], []);
}

/** Literals that hold at a model of the formula, and imply it. */
function implicantAt(constraints: Constraints, root: Formula, model: Point): Cube {
  const holds = constraints.truthAt(model);
  const needed = new Set([root]);
  for (const { op, args } of needed) for (const arg of op === 'or' ? [args.find(holds)!] : args) needed.add(arg);
  return constraints.tightened([...needed].filter(isLiteral))!;
}

/** What is left of each without some variables. A game comes back to the same ones in round after round. */
interface Projections {
  readonly cubes: Map<Formula, readonly Cube[]>;
  readonly formulas: Map<Formula, Formula>;
  /** Whether a formula mentions any of them. */
  readonly bound: Map<Formula, boolean>;
}

/** That some values of the variables, within their ranges, meet the formula. */
export function eliminated(constraints: Constraints, root: Formula, variables: readonly number[]): Formula {
  const { table } = constraints;
  const cases: Formula[] = [];
  /** The cases that are cubes. */
  const found: Cube[] = [];
  const isCovered = (cube: Cube): boolean =>
    found.some((each) => each.every((literal) => constraints.settles(cube, literal)));

  const key = table.literal(`without ${String(variables)}`);
  const memo = table.memo<Projections>(eliminated);
  const known: Projections = memo.get(key) ?? { cubes: new Map(), formulas: new Map(), bound: new Map() };
  memo.set(key, known);

  function projectionsOf(cube: Cube): readonly Cube[] {
    const whole = allOf(table, cube);
    if (!known.cubes.has(whole)) {
      const left = variablesIn(constraints, cube).filter((variable) => variables.includes(variable));
      if (left.length === 0) return pointIn(constraints, cube) ? [cube] : [];
      known.cubes.set(
        whole,
        [...without(constraints, cube, easiestIn(constraints, cube, left))].flatMap(projectionsOf),
      );
    }
    return known.cubes.get(whole)!;
  }
  function project(cube: Cube, rest: Formula): void {
    for (const each of projectionsOf(cube)) {
      if (isCovered(each)) continue;
      if (rest.op === 'true') found.push(each);
      cases.push(allOf(table, [...each, rest]));
    }
  }
  const mentionsOne = (formula: Formula, args: boolean[]): boolean =>
    isLiteral(formula) ? variables.some((variable) => constraints.of(formula).sum[variable]) : args.includes(true);
  const isBound = (formula: Formula): boolean => known.bound.get(formula) ?? fold(formula, mentionsOne, known.bound);
  function split(formula: Formula, cube: Cube): void {
    if (formula.op === 'false' || isCovered(cube)) return;
    if (!isBound(formula)) return project(cube, formula);
    if (formula.op === 'or') return formula.args.forEach((arg) => split(arg, cube));
    const units = unitsOf(formula);
    let first = formula;
    while (!isLiteral(first)) first = first.args.find(isBound)!;
    for (const added of units.length > 0 ? [units] : [[first], [negate(first)]]) {
      const longer = constraints.tightened([...cube, ...added]);
      if (longer && pointIn(constraints, longer)) split(given(constraints, formula, added), longer);
    }
  }

  const whole = allOf(table, [root, ...variables.flatMap((variable) => constraints.boundsOf(variable))]);
  if (!known.formulas.has(whole)) {
    split(whole, []);
    known.formulas.set(whole, anyOf(table, cases));
  }
  return known.formulas.get(whole)!;
}

/** A union of prime implicants, which agrees with the formula wherever `care` holds. */
function shortened(constraints: Constraints, formula: Formula, care: Formula): Formula {
  const { table } = constraints;
  const outside = and(care, negate(formula));
  let union = table.false;
  for (let model; (model = modelOf(constraints, allOf(table, [care, formula, negate(union)])));) {
    let kept = implicantAt(constraints, formula, model);
    for (const literal of kept) {
      const fewer = kept.filter((each) => each !== literal);
      if (!modelOf(constraints, allOf(table, [outside, ...fewer]))) kept = fewer;
    }
    union = or(union, allOf(table, kept));
  }
  let cubes = union.op === 'or' ? union.args : [union];
  for (const cube of cubes) {
    const others = cubes.filter((each) => each !== cube);
    if (!modelOf(constraints, allOf(table, [care, cube, negate(anyOf(table, others))]))) cubes = others;
  }
  return anyOf(table, cubes);
}

/** One formula for all that are equivalent. Any two differ at some known point, so one question finds a formula's equal. */
export class Predicates {
  private readonly truths: ((formula: Formula) => boolean)[];
  /** By their truths at the points. All are false at the first. */
  private known: Map<string, Formula>;

  /** Only points where `care` holds count. `start` is one. */
  constructor(
    private readonly constraints: Constraints,
    private readonly care: Formula,
    start: Point,
  ) {
    this.truths = [constraints.truthAt(start)];
    this.known = new Map([['0', constraints.table.false]]);
  }

  /** The predicate that the formula, or else its negation, is equivalent to. It may be `false`. */
  find(formula: Formula): { predicate: Formula; isNegated: boolean } {
    const { constraints, care } = this;
    const isNegated = this.truths[0](formula);
    const sought = isNegated ? negate(formula) : formula;
    let key = this.truths.map((holds) => Number(holds(sought))).join('');
    const alike = this.known.get(key);
    if (alike) {
      const beyond = (one: Formula, other: Formula): Point | undefined =>
        modelOf(constraints, allOf(constraints.table, [care, one, negate(other)]));
      const point = alike === sought ? undefined : (beyond(sought, alike) ?? beyond(alike, sought));
      if (!point) return { predicate: alike, isNegated };
      const holds = constraints.truthAt(point);
      this.truths.push(holds);
      this.known = new Map([...this.known].map(([before, each]) => [before + Number(holds(each)), each]));
      key += Number(holds(sought));
    }
    const short = shortened(constraints, formula, care);
    const predicate = isNegated ? negate(short) : short;
    this.known.set(key, predicate);
    return { predicate, isNegated };
  }
}
