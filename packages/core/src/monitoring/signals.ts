// Subformulas without a future operator. The rows so far tell their truth, so they are worked out a column at a time.
// `rowOf` cannot do it: these columns resume from the rows before, and have two values, so four rows fit one operation.
import { EXPANSION_LAWS, MIRROR_IMAGES } from '../formula/expansion';
import { isConstant, isMu, isNu, type BoundedOperator, type PastFormula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { fold, subformulas } from '../formula/traverse';
import { isWeak, type PastMemory, type Spans } from './memory';

/** Consecutive rows of a log: for each atom, 1 in the rows where it holds and 0 elsewhere. */
export interface Rows {
  readonly length: number;
  readonly truths: ReadonlyMap<string, Uint8Array>;
}

export function sliceOf({ truths }: Rows, from: number, to: number): Rows {
  return { length: to - from, truths: new Map([...truths].map(([atom, truth]) => [atom, truth.subarray(from, to)])) };
}

export function isSignal(root: PastFormula): boolean {
  const step = (formula: PastFormula, args: boolean[]): boolean =>
    formula.op !== 'X' && !isMu(formula) && !isNu(formula) && args.every(Boolean);
  const memo = root.table.memo<boolean>(isSignal);
  return memo.get(root) ?? fold(root, step, memo);
}

/** The signals that are in no other, without constants, and of a signal and its negation only one. */
export function outermostSignals(root: PastFormula): PastFormula[] {
  const operands = subformulas(root).flatMap((formula) => (isSignal(formula) ? [] : formula.args));
  const outermost = new Set<PastFormula>();
  for (const formula of [root, ...operands]) {
    if (isSignal(formula) && !isConstant(formula) && !outermost.has(negate(formula))) outermost.add(formula);
  }
  return [...outermost];
}

/** A byte for each row, padded so that `wordsOf` can take four rows at a time. */
export const newColumn = (length: number): Uint8Array =>
  new Uint8Array(new ArrayBuffer(4 * Math.ceil(length / 4)), 0, length);

export const wordsOf = (column: Uint8Array): Int32Array => new Int32Array(column.buffer);

/** The truth of a signal in each row, given that of its operands. */
export function columnOf(
  formula: PastFormula,
  args: readonly Uint8Array[],
  rows: Rows,
  memory: PastMemory,
): Uint8Array {
  const { op, name, table } = formula;
  const { length } = rows;
  table.budget.spend(1 + (length >> 6));
  const truth = newColumn(length);
  if (formula.bounded) return boundedColumn(truth, formula, args, memory.get(formula) as Spans);
  const before = Number(memory.get(formula) === table.true);
  switch (op) {
    case 'true':
    case 'false':
      return truth.fill(Number(op === 'true'));
    case 'atom':
    case 'notAtom':
      truth.set(rows.truths.get(name) as Uint8Array);
      return op === 'atom' ? truth : complement(truth);
    case 'and':
      return args.reduce(intersect, truth.fill(1));
    case 'or':
      return args.reduce(unite, truth);
    case 'Y':
    case 'Z':
      truth.set(args[0].subarray(0, length - 1), 1);
      truth[0] = before;
      return truth;
    case 'O':
    case 'H':
    case 'S':
    case 'T': {
      const { outer, isUnary } = EXPANSION_LAWS[MIRROR_IMAGES[op]];
      const [left, right] = isUnary ? [new Uint8Array(length).fill(Number(outer === 'or')), args[0]] : args;
      return outer === 'or' ? since(truth, left, right, before) : triggered(truth, left, right, before);
    }
    case 'X':
    case 'F':
    case 'G':
    case 'U':
    case 'W':
    case 'R':
    case 'M':
      throw new Error('internal error: a signal has a future operator');
  }
}

/** For `O[0..n]`, `S[0..n]` and their duals: in how many rows after the last the latest goal still counts. */
function countDown(truth: Uint8Array, formula: PastFormula, args: readonly Uint8Array[], spans: Spans): number {
  const { to } = formula.bounded as BoundedOperator;
  const [hold, goal] = args.length > 1 ? args : [undefined, args[0]];
  const weak = Number(isWeak(formula));
  let left = spans.length > 0 ? spans[1] + 1 : 0;
  for (let row = 0; row < truth.length; row++) {
    if (goal[row] !== weak) left = to + 1;
    else if (left > 0) left = hold?.[row] === weak ? 0 : left - 1;
    truth[row] = Number(left > 0) ^ weak;
  }
  return left - 1;
}

function boundedColumn(truth: Uint8Array, formula: PastFormula, args: readonly Uint8Array[], spans: Spans): Uint8Array {
  const { op, to } = formula.bounded as BoundedOperator;
  if (op !== 'X') {
    countDown(truth, formula, args, spans);
    return truth;
  }
  const weak = Number(isWeak(formula));
  truth.fill(weak);
  for (let index = 0; spans[index] < truth.length; index += 2) truth.fill(1 - weak, spans[index], spans[index + 1]);
  if (to < truth.length) truth.set(args[0].subarray(0, truth.length - to), to);
  return truth;
}

/** The memory of a bounded past operator after `length` rows of its operands. */
export function spansAfter(formula: PastFormula, args: readonly Uint8Array[], spans: Spans, length: number): Spans {
  const { op, to } = formula.bounded as BoundedOperator;
  if (op !== 'X') {
    const left = countDown(new Uint8Array(length), formula, args, spans);
    return Int32Array.from(left > 0 ? [0, left] : []);
  }
  let first = 0;
  while (spans[first + 1] <= length) first += 2;
  const weak = Number(isWeak(formula));
  const edges: number[] = [];
  for (let row = Math.max(0, length - to); row < length; row++) {
    if ((args[0][row] ^ weak) !== edges.length % 2) edges.push(row + to - length);
  }
  if (edges.length % 2 === 1) edges.push(to);
  const goesOn = first < spans.length && spans[spans.length - 1] - length === edges[0];
  const kept = spans.subarray(first, spans.length - Number(goesOn));
  const after = new Int32Array(kept.length + edges.length - Number(goesOn));
  for (let index = 0; index < kept.length; index++) after[index] = Math.max(0, kept[index] - length);
  after.set(edges.slice(Number(goesOn)), kept.length);
  return after;
}

function complement(truth: Uint8Array): Uint8Array {
  const words = wordsOf(truth);
  for (let index = 0; index < words.length; index++) words[index] ^= 0x01010101;
  return truth;
}

function intersect(truth: Uint8Array, other: Uint8Array): Uint8Array {
  const [words, others] = [wordsOf(truth), wordsOf(other)];
  for (let index = 0; index < words.length; index++) words[index] &= others[index];
  return truth;
}

function unite(truth: Uint8Array, other: Uint8Array): Uint8Array {
  const [words, others] = [wordsOf(truth), wordsOf(other)];
  for (let index = 0; index < words.length; index++) words[index] |= others[index];
  return truth;
}

function since(truth: Uint8Array, left: Uint8Array, right: Uint8Array, earlier: number): Uint8Array {
  for (let row = 0; row < truth.length; row++) truth[row] = earlier = right[row] | (left[row] & earlier);
  return truth;
}

function triggered(truth: Uint8Array, left: Uint8Array, right: Uint8Array, earlier: number): Uint8Array {
  for (let row = 0; row < truth.length; row++) truth[row] = earlier = right[row] & (left[row] | earlier);
  return truth;
}
