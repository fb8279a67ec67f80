// Comparisons in floating point, with a bound on the error. That settles nearly every row, a hundred times faster than
// exact numbers do, and says which rows it does not settle.
import type { ArithmeticOperator, Comparison, Expression, Relation } from '#core/values/expression';
import { reachOf } from '#core/values/variables';
import type { Cell } from '../../text/trace';
import { notationOf, type Notation } from './cells';

/** In each row the true value is within `errors` of `values`, which is NaN if nothing is known. */
export interface Estimate {
  readonly values: Float64Array;
  /** Zero only for a whole number that a double holds exactly. */
  readonly errors: Float64Array;
}

/** In a row of truths: the estimates do not tell. */
export const UNSETTLED = 2;

/** Eight times the relative error of one rounding, which leaves room for the roundings in the bounds themselves. */
const ROUNDING = 2 ** -50;

/** Covers any underflow. A subnormal number would do, but processors are slow with those. */
const LEAST_ERROR = 2 ** -300;

const errorOf = (value: number): number => Math.abs(value) * ROUNDING + LEAST_ERROR;

/** Any more could overflow the whole numbers that a double holds. */
export const EXACT_DIGITS = 15;

const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, exponent) => Number(`1e${exponent}`));

const DECIMAL = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?\s*$/i;

const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const DIGIT_ZERO = 0x30;

/** `sight` learns of a row in each notation that is read here. What is not read here has the value NaN. */
export function estimateCells(cells: readonly Cell[], sight?: (notation: Notation, row: number) => void): Estimate {
  let shapesSeen = 0;
  const values = new Float64Array(cells.length);
  const errors = new Float64Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    if (typeof cell === 'boolean') {
      values[row] = Number(cell);
      continue;
    }
    const { length } = cell;
    const start = length > 0 && cell.charCodeAt(0) === MINUS ? 1 : 0;
    let digits = 0;
    let point = -1;
    let at = start;
    for (; at < length; at++) {
      const code = cell.charCodeAt(at);
      if (code >= DIGIT_ZERO && code <= DIGIT_ZERO + 9) digits = 10 * digits + (code - DIGIT_ZERO);
      else if ((code === POINT || code === COMMA) && point < 0 && at > start) point = at;
      else break;
    }
    const isComma = point >= 0 && cell.charCodeAt(point) === COMMA;
    // A comma at the end is no part of a number.
    if (at === length && at > start && at - start <= EXACT_DIGITS && !(isComma && at - point === 1)) {
      const mayGroup = at - point === 4 && point - start <= 3 && cell.charCodeAt(start) !== DIGIT_ZERO;
      const shape = point < 0 ? 1 : (isComma ? 8 : 2) << +mayGroup;
      if (!(shapesSeen & shape)) sight?.(notationOf(cell), row);
      shapesSeen |= shape;
      const value = (start ? -digits : digits) / POWERS_OF_TEN[point < 0 ? 0 : at - point - 1];
      values[row] = value;
      errors[row] = Number.isInteger(value) ? 0 : errorOf(value);
    } else {
      values[row] = DECIMAL.test(cell) ? Number(cell) : NaN;
      errors[row] = errorOf(values[row]);
      if (!Number.isNaN(values[row])) sight?.(notationOf(cell), row);
    }
  }
  return { values, errors };
}

/** The error of `result`, given what it inherits. `isExact` says that it is a whole number made of exact ones. */
const after = (result: number, isExact: boolean, inherited: number): number =>
  isExact && Math.abs(result) <= Number.MAX_SAFE_INTEGER ? 0 : inherited * (1 + ROUNDING) + errorOf(result);

/** A constant has one row, which stands for all. `row & maskOf(estimate)` is where a row's value is. */
const maskOf = ({ values }: Estimate): number => (values.length === 1 ? 0 : -1);

function calculate(op: ArithmeticOperator, left: Estimate, right: Estimate, truncates: boolean): Estimate | undefined {
  if (!'+-*/%'.includes(op)) return undefined;
  const length = Math.max(left.values.length, right.values.length);
  const values = new Float64Array(length);
  const errors = new Float64Array(length);
  const [leftMask, rightMask] = [maskOf(left), maskOf(right)];
  const [sign, multiplies, isRemainder] = [op === '+' ? 1 : op === '-' ? -1 : 0, op === '*', op === '%'];
  for (let row = 0; row < length; row++) {
    const a = left.values[row & leftMask];
    const b = right.values[row & rightMask];
    const aError = left.errors[row & leftMask];
    const bError = right.errors[row & rightMask];
    const isExact = aError + bError === 0;
    if (sign !== 0) {
      values[row] = a + sign * b;
      errors[row] = after(values[row], isExact, aError + bError);
    } else if (multiplies) {
      values[row] = a * b;
      errors[row] = after(a * b, isExact, Math.abs(a) * bError + Math.abs(b) * aError + aError * bError);
    } else if (isRemainder || truncates) {
      values[row] = !isExact ? NaN : isRemainder ? a % b : (a - (a % b)) / b;
    } else {
      values[row] = Math.abs(b) > 2 * bError ? a / b : NaN;
      errors[row] = after(a / b, isExact && a % b === 0, (2 * (aError + Math.abs(a / b) * bError)) / Math.abs(b));
    }
  }
  return { values, errors };
}

/** Three bits: whether the relation holds where the left side is larger, equal and smaller. */
const OUTCOMES: Readonly<Record<Relation, number>> = {
  '=': 0b010,
  '!=': 0b101,
  '<': 0b001,
  '<=': 0b011,
  '>': 0b100,
  '>=': 0b110,
};

/** The usual case, and nearly twice as fast as the general one. */
function relateToConstant(outcomes: number, { values, errors }: Estimate, constant: Estimate): Uint8Array {
  const [other, otherError] = [constant.values[0], constant.errors[0]];
  const [ifSmaller, ifEqual, ifLarger] = [outcomes & 1, (outcomes >> 1) & 1, outcomes >> 2];
  const truth = new Uint8Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const difference = values[row] - other;
    const margin = 2 * (errors[row] + otherError);
    if (difference > margin) truth[row] = ifLarger;
    else if (difference < -margin) truth[row] = ifSmaller;
    else truth[row] = difference === 0 && margin === 0 ? ifEqual : UNSETTLED;
  }
  return truth;
}

/** The sign is worked out without a branch, which noisy data would often mispredict. */
function relate(outcomes: number, left: Estimate, right: Estimate, length: number): Uint8Array {
  if (right.values.length === 1 && left.values.length === length) return relateToConstant(outcomes, left, right);
  const leftMask = maskOf(left);
  const rightMask = maskOf(right);
  const { values, errors } = left;
  const { values: others, errors: otherErrors } = right;
  const truth = new Uint8Array(length);
  for (let row = 0; row < length; row++) {
    const difference = values[row & leftMask] - others[row & rightMask];
    const margin = 2 * (errors[row & leftMask] + otherErrors[row & rightMask]);
    const sign = +(difference > margin) - +(difference < -margin);
    truth[row] = sign !== 0 || (difference === 0 && margin === 0) ? (outcomes >> (sign + 1)) & 1 : UNSETTLED;
  }
  return truth;
}

/** Neither strays further from the truth than the worse of its operands. */
function extreme(choose: (a: number, b: number) => number, left: Estimate, right: Estimate): Estimate {
  const [leftMask, rightMask] = [maskOf(left), maskOf(right)];
  const longer = leftMask ? left : right;
  return {
    values: longer.values.map((_, row) => choose(left.values[row & leftMask], right.values[row & rightMask])),
    errors: longer.errors.map((_, row) => Math.max(left.errors[row & leftMask], right.errors[row & rightMask])),
  };
}

/** Each row has the estimate of its neighbour, and the row without one has that of `edge` at `edgeRow`. */
function shifted(kind: 'next' | 'prev', operand: Estimate, edge: Estimate, edgeRow: number | undefined): Estimate {
  const shift = (key: keyof Estimate): Float64Array => {
    const value = edgeRow === undefined ? NaN : edge[key][edgeRow];
    const copy = operand[key].slice();
    return kind === 'next' ? copy.copyWithin(0, 1).fill(value, -1) : copy.copyWithin(1, 0).fill(value, 0, 1);
  };
  return { values: shift('values'), errors: shift('errors') };
}

export interface Columns {
  readonly length: number;
  readonly loop?: number;
  /** Undefined for a name that is no variable. */
  estimate(name: string): Estimate | undefined;
  /** Whether this division drops the remainder of whole numbers. */
  truncates(division: Expression): boolean;
}

/** For each row 1, 0 or `UNSETTLED`. */
export function estimateTruth(comparison: Comparison, columns: Columns): Uint8Array {
  const { length } = columns;

  function estimate(expression: Expression): Estimate | undefined {
    if (expression.kind === 'name') return columns.estimate(expression.name);
    if (expression.kind === 'number' || expression.kind === 'truth') {
      return estimateCells([expression.kind === 'number' ? expression.text : expression.value]);
    }
    if (expression.kind === 'negative' || expression.kind === 'abs') {
      const operand = estimate(expression.operand);
      const change = expression.kind === 'abs' ? Math.abs : (value: number): number => -value;
      return operand && { values: operand.values.map(change), errors: operand.errors };
    }
    if (expression.kind === 'min' || expression.kind === 'max') {
      return expression.operands.map(estimate).reduce((a, b) => a && b && extreme(Math[expression.kind], a, b));
    }
    if (expression.kind === 'next' || expression.kind === 'prev') {
      // The row at the start of a loop is that of its first turn, where `prev` may differ from the later ones.
      if (expression.kind === 'next' && columns.loop !== undefined && reachOf(expression.operand).back > 0)
        return undefined;
      const operand = estimate(expression.operand);
      const edge = expression.kind === 'prev' && expression.first ? estimate(expression.first) : operand;
      if (operand?.values.length !== length || !edge) return undefined;
      return shifted(expression.kind, operand, edge, expression.kind === 'next' ? columns.loop : 0);
    }
    if (expression.kind !== 'arithmetic') return undefined;
    const [left, right] = [estimate(expression.left), estimate(expression.right)];
    return (
      left && right && calculate(expression.op, left, right, expression.op === '/' && columns.truncates(expression))
    );
  }

  // The right side comes first: it is most often where a word is.
  const right = comparison.kind === 'relation' && estimate(comparison.right);
  const left = right && estimate(comparison.left);
  return left ? relate(OUTCOMES[comparison.op], left, right, length) : new Uint8Array(length).fill(UNSETTLED);
}
