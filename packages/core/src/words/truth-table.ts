// The truth of every subformula at every step, of a lasso or of a finite log.
import { EXPANSION_LAWS, MIRROR_IMAGES, type ExpansionLaw } from '../formula/expansion';
import { isA, isLiteral, isPastOperator, type BoundedOperator, type Written } from '../formula/formula';
import { fold } from '../formula/traverse';

/** Kleene's three values, in an order that makes `and` the minimum and `or` the maximum. */
export const NO = 0;
export const UNKNOWN = 1;
export const YES = 2;

export const opposite = (truth: number): number => YES - truth;

/** One of the three values for each position. */
export type TruthRow = Uint8Array;

export interface Shape {
  readonly length: number;
  /** The step that follows the last. Without one, what follows is unknown. */
  readonly loop?: number;
}

/** How many past operators are nested. From that turn of a loop on, a formula's truth repeats with it. */
export function pastDepth(root: Written): number {
  const step = ({ op }: Written, depths: number[]): number =>
    depths.reduce((deepest, depth) => Math.max(deepest, depth), 0) + Number(isPastOperator(op));
  return root.hasPast ? fold(root, step, root.table.memo(pastDepth)) : 0;
}

/** Nine results, looked up, keep the loop free of calls. */
function pointwise(combine: (left: number, right: number) => number): (left: TruthRow, right: TruthRow) => TruthRow {
  const results = Uint8Array.from({ length: 9 }, (_, index) => combine(Math.floor(index / 3), index % 3));
  return (left, right) => lookUp(results, left, right);
}

function lookUp(results: Uint8Array, left: TruthRow, right: TruthRow): TruthRow {
  const row = new Uint8Array(left.length);
  for (let position = 0; position < row.length; position++)
    row[position] = results[3 * left[position] + right[position]];
  return row;
}

const iff = (left: number, right: number): number =>
  Math.max(Math.min(left, right), Math.min(opposite(left), opposite(right)));

const CONNECTIVES = {
  not: pointwise(opposite),
  and: pointwise(Math.min),
  or: pointwise(Math.max),
  implies: pointwise((premise, conclusion) => Math.max(opposite(premise), conclusion)),
  iff: pointwise(iff),
  xor: pointwise((left, right) => opposite(iff(left, right))),
};

/** Applies a law at the positions from `first` to `last`, either way round. `beyond` is the value before the first. */
function sweep(
  law: ExpansionLaw,
  args: TruthRow[],
  row: TruthRow,
  first: number,
  last: number,
  beyond: number,
): TruthRow {
  const [x, y] = [args[0], args[args.length - 1]];
  const { isUnary } = law;
  const isOr = law.outer === 'or';
  const direction = first < last ? 1 : -1;
  let value = beyond;
  for (let position = first; position !== last + direction; position += direction) {
    if (!isUnary) value = isOr ? Math.min(x[position], value) : Math.max(x[position], value);
    row[position] = value = isOr ? Math.max(y[position], value) : Math.min(y[position], value);
  }
  return row;
}

/** For each position, how far it is to the nearest one that `passes`, ahead or back. `beyond` is the rest's answer. */
function distances(
  row: TruthRow,
  passes: (truth: number) => boolean,
  beyond: boolean,
  loop: number | undefined,
  isPast: boolean,
): Float64Array {
  const result = new Float64Array(row.length);
  let distance = beyond ? 0 : Infinity;
  const visit = (position: number): number => (result[position] = distance = passes(row[position]) ? 0 : distance + 1);
  if (isPast) return result.map((_, position) => visit(position));
  if (loop !== undefined) {
    distance = Infinity;
    for (let position = row.length - 1; position >= loop; position--) visit(position);
  }
  for (let position = row.length - 1; position >= 0; position--) visit(position);
  return result;
}

/** In time that does not depend on the bound: the goal must come within it, and no later than the hold fails. */
function boundedRow(
  { op, from, to, step }: BoundedOperator,
  args: TruthRow[],
  size: number,
  loop: number | undefined,
): TruthRow {
  if (step ? step === 'Z' : isA(op, 'greatest')) {
    const dual: BoundedOperator = { op: 'U', from, to, ...(step && { step: 'Y' }) };
    const not = (row: TruthRow): TruthRow => row.map(opposite);
    return not(boundedRow(dual, args.map(not), size, loop));
  }
  const [hold, goal] = args.length > 1 ? args : [new Uint8Array(size).fill(YES), args[0]];
  const row = new Uint8Array(size).fill(NO);
  for (const level of [UNKNOWN, YES]) {
    const beyond = !step && level === UNKNOWN;
    const toGoal = distances(goal, (truth) => truth >= level, beyond, loop, Boolean(step));
    const toFailure = distances(hold, (truth) => truth < level, !beyond, loop, Boolean(step));
    for (let position = 0; position < size; position++) {
      const start = step ? position - from : stepAt({ length: size, loop }, position + from);
      const distance = from + (toGoal[start] ?? (beyond ? 0 : Infinity));
      if (distance <= to && distance <= toFailure[position]) row[position] = level;
    }
  }
  return row;
}

/** What each operator means, on rows of `size` positions. A literal's operand is the row of its atom. */
export function rowOf(
  { op, bounded }: Pick<Written, 'op' | 'bounded'>,
  args: TruthRow[],
  size: number,
  loop: number | undefined,
): TruthRow {
  if (bounded) return boundedRow(bounded, args, size, loop);
  const [left] = args;
  switch (op) {
    case 'true':
    case 'false':
      return new Uint8Array(size).fill(op === 'true' ? YES : NO);
    case 'atom':
      return left;
    case 'notAtom':
    case 'not':
      return CONNECTIVES.not(left, left);
    case 'and':
    case 'or':
    case 'implies':
    case 'iff':
    case 'xor':
      return args.reduce(CONNECTIVES[op]);
    case 'X':
      return left
        .slice()
        .copyWithin(0, 1)
        .fill(loop === undefined ? UNKNOWN : left[loop], -1);
    case 'Y':
    case 'Z':
      return left
        .slice()
        .copyWithin(1, 0)
        .fill(op === 'Z' ? YES : NO, 0, 1);
    case 'F':
    case 'G':
    case 'U':
    case 'W':
    case 'R':
    case 'M': {
      const [law, row] = [EXPANSION_LAWS[op], new Uint8Array(size)];
      // A first turn of the loop, from the fixed point's own guess, settles the loop's start.
      if (loop !== undefined) sweep(law, args, row, size - 1, loop, law.isLeast ? NO : YES);
      return sweep(law, args, row, size - 1, 0, loop === undefined ? UNKNOWN : row[loop]);
    }
    case 'O':
    case 'H':
    case 'S':
    case 'T': {
      const law = EXPANSION_LAWS[MIRROR_IMAGES[op]];
      return sweep(law, args, new Uint8Array(size), 0, size - 1, law.isLeast ? NO : YES);
    }
  }
}

/** A row with its last turn of the loop repeated, up to `size` positions. */
export function stretched(row: TruthRow, size: number, { length, loop = 0 }: Shape): TruthRow {
  if (row.length >= size) return row;
  const longer = new Uint8Array(size);
  longer.set(row);
  const period = length - loop;
  for (let start = row.length; start < size; start += period) longer.copyWithin(start, start - period, start);
  return longer;
}

/**
 * On a lasso every value is exact, unless a bounded past operator is left as one node. On a log `YES` and `NO` hold for every continuation, and `UNKNOWN` is what the
 * operators' own rules leave open, although it may be settled, as `F a | G !a` is.
 */
export class TruthTable {
  /** The positions: the steps, and as many further turns of the loop as the past operators can tell apart. */
  readonly size: number;
  /** The position that follows the last. */
  readonly loop: number | undefined;
  private readonly rows = new Map<Written, TruthRow>();

  /** `depth` is at least the `pastDepth` of every formula that will be asked for. `atomRow` has a value a step. */
  constructor(
    readonly shape: Shape,
    depth: number,
    private readonly atomRow: (atom: string) => TruthRow,
  ) {
    const further = shape.loop === undefined ? 0 : depth * (shape.length - shape.loop);
    this.size = shape.length + further;
    this.loop = shape.loop === undefined ? undefined : shape.loop + further;
  }

  of(formula: Written): TruthRow {
    return this.rows.get(formula) ?? fold(formula, (each, args) => this.compute(each, args), this.rows);
  }

  /** Takes over the rows that no changed atom affects, from a table of the same shape and depth. */
  reuse(other: TruthTable, changed: ReadonlySet<string>): void {
    for (const [formula, row] of other.rows) {
      const isSame = isLiteral(formula) ? !changed.has(formula.name) : formula.args.every((arg) => this.rows.has(arg));
      if (isSame) this.rows.set(formula, row);
    }
  }

  private compute(formula: Written, args: TruthRow[]): TruthRow {
    const { size, loop, shape } = this;
    const operands = isLiteral(formula) ? [stretched(this.atomRow(formula.name), size, shape)] : args;
    const row = rowOf(formula, operands, size, loop);
    // The last turn stands for all later ones, which a bound that reaches back can tell apart.
    return formula.bounded?.step && loop !== undefined ? row.fill(UNKNOWN, loop) : row;
  }
}

/** The step of the lasso that stands at a position of its infinite word. */
export function stepAt({ length, loop }: Shape, position: number): number {
  return position < length || loop === undefined ? position : loop + ((position - loop) % (length - loop));
}
