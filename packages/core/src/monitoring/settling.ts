// A formula's truth at each position of a log, with the row that settles it, in time that no bound changes.
// It cannot be `rowOf`, which gives only the truth, and takes a row for each step of a bound.
import { EXPANSION_LAWS, MIRROR_IMAGES, type ExpansionLaw } from '../formula/expansion';
import { isA, isLiteral, type BoundedOperator, type Written } from '../formula/formula';
import { subformulas } from '../formula/traverse';
import type { Rows } from './signals';

/**
 * A number for each position: positive where the formula holds, negative where it fails, and 0 while the operators' own
 * rules leave it open. The earlier it was settled, the further it is from 0. So `and` is the minimum and `or` the maximum.
 */
export type Settlements = Int32Array;

/** A log has fewer rows than this. */
export const MOST_ROWS = 2 ** 31 - 1;

const holdsAt = (row: number): number => MOST_ROWS - row;

/** The log's length, if only its end settles it. */
export const settlingRow = (settlement: number): number => MOST_ROWS - Math.abs(settlement);

function negated(row: Settlements): Settlements {
  const result = new Int32Array(row.length);
  for (let at = 0; at < row.length; at++) result[at] = -row[at];
  return result;
}

function both(left: Settlements, right: Settlements): Settlements {
  const result = new Int32Array(left.length);
  for (let at = 0; at < left.length; at++) result[at] = Math.min(left[at], right[at]);
  return result;
}

function either(left: Settlements, right: Settlements): Settlements {
  const result = new Int32Array(left.length);
  for (let at = 0; at < left.length; at++) result[at] = Math.max(left[at], right[at]);
  return result;
}

const iff = ([left, right]: Settlements[]): Settlements => either(both(left, right), negated(either(left, right)));

/** Here and below, `beyond` is the formula's value after the last position. */
function shifted(row: Settlements, steps: number, beyond: number): Settlements {
  const result = new Int32Array(row.length).fill(beyond, Math.max(0, row.length - steps));
  result.set(row.subarray(steps));
  return result;
}

/** `F[0..width]`: a sliding maximum, with a queue of the positions that nothing nearer outdoes. */
function within(row: Settlements, width: number, beyond: number): Settlements {
  const { length } = row;
  const [result, queue] = [new Int32Array(length), new Int32Array(length)];
  for (let at = length - 1, head = 0, tail = 0; at >= 0; at--) {
    while (tail > head && row[queue[tail - 1]] <= row[at]) tail--;
    queue[tail++] = at;
    if (queue[head] > at + width) head++;
    result[at] = at + width < length ? row[queue[head]] : Math.max(row[queue[head]], beyond);
  }
  return result;
}

function fixedPoint({ outer, isUnary }: ExpansionLaw, args: Settlements[], beyond: number): Settlements {
  const [x, y] = [args[0], args[args.length - 1]];
  const result = new Int32Array(y.length);
  const isOr = outer === 'or';
  for (let at = y.length - 1, value = beyond; at >= 0; at--) {
    if (!isUnary) value = isOr ? Math.min(x[at], value) : Math.max(x[at], value);
    result[at] = value = isOr ? Math.max(y[at], value) : Math.min(y[at], value);
  }
  return result;
}

/** `unmet` is the value of what is wanted beyond the last position. `x U[0..n] y` is `(x U y) & F[0..n] y`. */
function bounded({ from, to }: BoundedOperator, isWeak: boolean, args: Settlements[], unmet: number): Settlements {
  const operands = isWeak ? args.map(negated) : args;
  const [x, y] = [operands[0], operands[operands.length - 1]];
  let result = from === to ? y : within(y, to - from, unmet);
  if (args.length > 1) result = both(result, fixedPoint(EXPANSION_LAWS.U, operands, unmet));
  if (from > 0) result = shifted(result, from, unmet);
  if (from > 0 && args.length > 1) result = both(result, negated(within(negated(x), from - 1, unmet)));
  return isWeak ? negated(result) : result;
}

const ONE_STEP: BoundedOperator = { op: 'X', from: 1, to: 1 };

/** How a log ends. */
export interface Ending {
  /** The run is over: what is still wanted fails, and what is only forbidden does not happen. */
  readonly isFinished: boolean;
  /** The atoms that have no value in the last row. */
  readonly lacking?: readonly string[];
}

/** Evaluates some formulas on one stretch of a log after another. Between two it keeps what the past operators need. */
export class Settling {
  private readonly order: readonly Written[];
  private readonly uses = new Map<Written, number>();
  /** Of a bounded past operator its operands' last values, and of any other its own last value. */
  private memory = new Map<Written, Settlements[]>();
  private readonly before: number;

  /** If the first `position` is not 0, the past before it is unknown. Row `i + delayOf(atom)` has an atom's truth at `i`. */
  constructor(
    private readonly roots: readonly Written[],
    private readonly delayOf: (atom: string) => number,
    public position = 0,
  ) {
    this.order = [...new Set(roots.flatMap((root) => subformulas(root)))];
    for (const used of [...roots, ...this.order.flatMap(({ args }) => args)]) {
      this.uses.set(used, (this.uses.get(used) ?? 0) + 1);
    }
    this.before = position === 0 ? -holdsAt(0) : 0;
  }

  /** How many positions the longest memory has. */
  get remembered(): number {
    return [...this.memory.values()].reduce((most, [{ length }]) => Math.max(most, length), 0);
  }

  /**
   * Each root's values on `rows`, which start at `position`. That moves on to the first position which is not settled,
   * and the next call must bring the rows from there on again. With an `ending` there is no next call.
   */
  advance(rows: Rows, ending?: Ending): Settlements[] {
    const values = new Map<Written, Settlements>();
    const uses = new Map(this.uses);
    const histories = new Map<Written, Settlements[]>();
    for (const formula of this.order) {
      const args = formula.args.map((arg) => values.get(arg)!);
      const row = isLiteral(formula) ? this.literal(formula, rows, ending) : this.apply(formula, args, rows, ending);
      values.set(formula, row);
      if (isA(formula.op, 'past')) histories.set(formula, isA(formula.op, 'previous') ? args : [row]);
      for (const arg of formula.args) {
        uses.set(arg, uses.get(arg)! - 1);
        if (uses.get(arg) === 0) values.delete(arg);
      }
    }
    const results = this.roots.map((root) => values.get(root)!);
    const firstOpen = (count: number, row: Settlements): number =>
      (row.subarray(0, count).indexOf(0) + 1 || count + 1) - 1;
    const settled = [...results, ...[...histories.values()].flat()].reduce(firstOpen, rows.length);
    for (const [formula, latest] of settled > 0 && !ending ? histories : []) {
      const count = formula.bounded?.to ?? 1;
      const kept = this.afterMemory(
        formula,
        latest.map((row) => row.subarray(0, settled)),
      );
      this.memory.set(
        formula,
        kept.map((row) => row.slice(Math.max(0, row.length - count))),
      );
    }
    this.position += settled;
    return results;
  }

  private afterMemory(formula: Written, rows: Settlements[]): Settlements[] {
    return rows.map((row, index) => {
      const earlier = this.memory.get(formula)?.[index] ?? [];
      const whole = new Int32Array(earlier.length + row.length);
      whole.set(earlier);
      whole.set(row, earlier.length);
      return whole;
    });
  }

  private literal({ op, name }: Written, { length, truths }: Rows, ending?: Ending): Settlements {
    const [truth, delay, sign] = [truths.get(name)!, this.delayOf(name), op === 'atom' ? 1 : -1];
    const known = length - Number(ending?.lacking?.includes(name) ?? false);
    const first = holdsAt(this.position);
    const row = new Int32Array(length);
    for (let at = delay; at < known; at++) row[at - delay] = sign * (2 * truth[at] - 1) * (first - at);
    return row;
  }

  private apply(formula: Written, args: Settlements[], { length }: Rows, ending?: Ending): Settlements {
    const { op } = formula;
    const operator = formula.bounded ?? ONE_STEP;
    const isWeak = op === 'Z' || isA(operator.op, 'greatest');
    const unmet = ending?.isFinished ? -holdsAt(this.position + length) : 0;
    switch (op) {
      case 'atom':
      case 'notAtom':
        throw new Error('internal error: a literal has no operator');
      case 'true':
      case 'false':
        return new Int32Array(length).fill(op === 'true' ? holdsAt(0) : -holdsAt(0));
      case 'not':
        return negated(args[0]);
      case 'and':
        return args.reduce(both);
      case 'or':
        return args.reduce(either);
      case 'implies':
        return either(negated(args[0]), args[1]);
      case 'iff':
        return iff(args);
      case 'xor':
        return negated(iff(args));
      case 'X':
        return bounded(operator, isWeak, args, unmet);
      case 'F':
      case 'G':
      case 'U':
      case 'W':
      case 'R':
      case 'M':
        return fixedPoint(EXPANSION_LAWS[op], args, EXPANSION_LAWS[op].isLeast ? unmet : -unmet);
      case 'Y':
      case 'Z': {
        const mirrored = this.afterMemory(formula, args).map((row) => row.reverse());
        return bounded(operator, isWeak, mirrored, this.before).slice(0, length).reverse();
      }
      case 'O':
      case 'H':
      case 'S':
      case 'T': {
        const law = EXPANSION_LAWS[MIRROR_IMAGES[op]];
        const before = this.memory.get(formula)?.[0][0] ?? (law.isLeast ? this.before : -this.before);
        return fixedPoint(
          law,
          args.map((row) => row.toReversed()),
          before,
        ).reverse();
      }
    }
  }
}
