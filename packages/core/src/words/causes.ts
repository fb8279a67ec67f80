// Why a formula has its truth value on a lasso or a log.
import { EXPANSION_LAWS, MIRROR_IMAGES, type ExpansionLaw } from '../formula/expansion';
import { isA, type BoundedOperator, type Written } from '../formula/formula';
import { subformulas } from '../formula/traverse';
import { NO, opposite, stepAt, UNKNOWN, YES, type TruthTable } from './truth-table';

/** For each subformula that plays a part, 1 at the positions where it does. */
export type Causes = ReadonlyMap<Written, Uint8Array>;

type Cell = readonly [formula: Written, position: number];

/**
 * The cells that give a formula its value at the first position. They suffice: it keeps that value however the atoms'
 * other cells are changed, and however a log goes on. Of several reasons the nearest, and then the leftmost, is taken.
 */
export function causesOf(root: Written, table: TruthTable): Causes {
  const { size, loop } = table;
  const causes = new Map<Written, Uint8Array>();
  const truth = (formula: Written, position: number): number => table.of(formula)[position];

  function blame(formula: Written, position: number): void {
    let marks = causes.get(formula);
    if (!marks) causes.set(formula, (marks = new Uint8Array(size)));
    marks[position] = 1;
  }

  const after = (position: number): number[] => [position + 1 < size ? position + 1 : (loop as number)];

  /** A position of the last turn stands for all the later turns too, so two positions come before the turn's first. */
  const before = (position: number): number[] => [
    ...(position > 0 ? [position - 1] : []),
    ...(position === loop ? [size - 1] : []),
  ];

  /** Follows the expansion law from a position, for as long as the formula is passed on. */
  function* unroll(
    formula: Written,
    law: ExpansionLaw,
    onwards: typeof after,
    start: number,
    seen: Uint8Array,
  ): Generator<Cell> {
    const [x, y] = [formula.args[0], formula.args[formula.args.length - 1]];
    const decisive = law.outer === 'or' ? YES : NO;
    const pending = [start];
    for (let position = pending.pop(); position !== undefined; position = pending.pop()) {
      if (seen[position]) continue;
      seen[position] = 1;
      if (truth(y, position) === decisive) {
        yield [y, position];
        continue;
      }
      const isPostponed = truth(formula, position) === decisive;
      const isCutOff = !law.isUnary && !isPostponed && truth(x, position) === opposite(decisive);
      if (!isPostponed) yield [y, position];
      if (!law.isUnary && (isPostponed || isCutOff)) yield [x, position];
      if (!isCutOff) pending.push(...onwards(position));
    }
  }

  /** The same within a bound. One turn of a loop shows all that further turns would. */
  function* within(formula: Written, { op, from, to, step }: BoundedOperator, start: number): Generator<Cell> {
    const [hold, goal] = formula.args.length > 1 ? formula.args : [undefined, formula.args[0]];
    const decisive = (step ? step === 'Z' : isA(op, 'greatest')) ? NO : YES;
    const isReached = truth(formula, start) === decisive;
    for (let distance = hold ? 0 : from; distance <= Math.min(to, from + size); distance++) {
      if (distance > size && distance < from) distance = from;
      const position = step ? start - distance : stepAt({ length: size, loop }, start + distance);
      if (position < 0 || position >= size) return;
      const isGoal = distance >= from && truth(goal, position) === decisive;
      if (isGoal || (distance >= from && !isReached)) yield [goal, position];
      if (isGoal) return;
      const isCutOff = hold && truth(hold, position) === opposite(decisive);
      if (hold && (isReached || isCutOff)) yield [hold, position];
      if (isCutOff) return;
    }
  }

  /** The cells of its operands that give a formula its value at a position. `seen` has where it was unrolled already. */
  function reasonsFor(formula: Written, position: number, seen: Uint8Array): Iterable<Cell> {
    const { op, args, bounded } = formula;
    if (bounded) return within(formula, bounded, position);
    const all = args.map((arg): Cell => [arg, position]);
    /** One operand with its decisive value is reason enough. */
    const oneOrAll = (decisive: (index: number) => number): Cell[] => {
      const reason = all.find(([arg], index) => truth(arg, position) === decisive(index));
      return reason ? [reason] : all;
    };
    switch (op) {
      case 'true':
      case 'false':
      case 'atom':
      case 'notAtom':
      case 'not':
      case 'iff':
      case 'xor':
        return all;
      case 'and':
      case 'or':
        return oneOrAll(() => (op === 'or' ? YES : NO));
      case 'implies':
        return oneOrAll((index) => (index === 0 ? NO : YES));
      case 'X':
      case 'Y':
      case 'Z':
        return (op === 'X' ? after : before)(position).map((other): Cell => [args[0], other]);
      case 'F':
      case 'G':
      case 'U':
      case 'W':
      case 'R':
      case 'M':
        return unroll(formula, EXPANSION_LAWS[op], after, position, seen);
      case 'O':
      case 'H':
      case 'S':
      case 'T':
        return unroll(formula, EXPANSION_LAWS[MIRROR_IMAGES[op]], before, position, seen);
    }
  }

  if (truth(root, 0) !== UNKNOWN) blame(root, 0);
  for (const formula of subformulas(root).reverse()) {
    const marks = causes.get(formula);
    if (!marks || formula.args.length === 0) continue;
    const seen = new Uint8Array(size);
    for (let at = marks.indexOf(1); at >= 0; at = marks.indexOf(1, at + 1)) {
      for (const cell of reasonsFor(formula, at, seen)) blame(...cell);
    }
  }
  return causes;
}
