// What past operators remember of the rows so far, so that the rows themselves can be forgotten.
import { isA, isConstant, isPastOperator, type BoundedOperator, type PastFormula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { fold, subformulas } from '../formula/traverse';
import { MOST_LISTED, unknownOf } from './continuations';

/**
 * The coming rows, counted from the next, in which the rows so far make a bounded past operator true, or a weak one
 * false. Each span is its first row and the row after its last.
 */
export type Spans = Int32Array;

/**
 * For each past subformula without a bound, its operand (under `Y` and `Z`) or else itself at the last row. That is `true` or `false`,
 * unless a future operator is inside: then it is what the rest must satisfy. One that is missing could be anything.
 */
export type PastMemory = ReadonlyMap<PastFormula, PastFormula | Spans>;

export const pastSubformulas = (root: PastFormula): PastFormula[] =>
  root.hasPast ? subformulas(root).filter(({ op }) => isPastOperator(op)) : [];

/** Whether a past operator holds where there is no past. */
export const isWeak = ({ op }: PastFormula): boolean => isA(op, 'weakPast');

export const whatIsRemembered = (past: PastFormula): PastFormula => (isA(past.op, 'previous') ? past.args[0] : past);

const withoutHistory = (past: PastFormula): PastFormula => (isWeak(past) ? past.table.true : past.table.false);

export const emptyMemory = (root: PastFormula): PastMemory =>
  new Map(pastSubformulas(root).map((past) => [past, past.bounded ? new Int32Array(0) : withoutHistory(past)]));

/** A formula that a continuation satisfies on its own exactly if it satisfies `root` after the remembered rows. */
export function resumed(root: PastFormula, memory: PastMemory): PastFormula {
  if (!root.hasPast) return root;
  const { table } = root;
  const first = table.make('Z', [table.false]);
  const known = new Map<PastFormula, PastFormula>();
  const resume = (formula: PastFormula): PastFormula => fold(formula, step, known);

  function step(formula: PastFormula, args: PastFormula[]): PastFormula {
    if (!formula.hasPast) return formula;
    const plain = table.remake(formula, args);
    if (!isPastOperator(formula.op)) return plain;
    const remembered = memory.get(formula) ?? unknownOf(table);
    if (formula.bounded || remembered instanceof Int32Array) {
      const spans = remembered instanceof Int32Array ? remembered : undefined;
      return isWeak(formula) ? negate(withSpans(negate(plain), spans)) : withSpans(plain, spans);
    }
    if (remembered === withoutHistory(formula)) return plain;
    if (isWeak(formula)) return negate(withHistory(negate(plain), negate(resume(remembered))));
    return withHistory(plain, resume(remembered));
  }

  /** A formula under `Y`, `O` or `S`, whose memory at the first position is `before` instead of `false`. */
  function withHistory(formula: PastFormula, before: PastFormula): PastFormula {
    const { op, args } = formula;
    if (isConstant(before) && op !== 'S') return op === 'Y' ? table.make('Z', args) : table.true;
    const atFirst = isConstant(before) ? first : table.make('and', [first, before]);
    if (op === 'Y') return table.make('or', [atFirst, formula]);
    if (op === 'O') return table.make(op, [table.make('or', [args[0], atFirst])]);
    return table.make(op, [args[0], table.make('or', [args[1], table.make('and', [args[0], atFirst])])]);
  }

  /** The same for a bounded one. Spans that are missing, or too many to list, are left unknown. */
  function withSpans(formula: PastFormula, spans: Spans | undefined): PastFormula {
    if (spans?.length === 0) return formula;
    const before = (to: number): PastFormula =>
      to === 0 ? table.false : table.bounded({ op: 'X', from: to, to, step: 'Z' }, [table.false]);
    const listed = spans?.subarray(0, 2 * MOST_LISTED) ?? [];
    const cases: PastFormula[] = [];
    for (let index = 0; index < listed.length; index += 2) {
      cases.push(table.make('and', [negate(before(listed[index])), before(listed[index + 1])]));
    }
    if (listed.length !== spans?.length) {
      cases.push(table.make('and', [unknownOf(table), before((formula.bounded as BoundedOperator).to)]));
    }
    const held = formula.args.slice(0, -1).map((hold) => table.make('H', [hold]));
    return table.make('or', [
      formula,
      ...cases.map((span) => (held.length > 0 ? table.make('and', [...held, span]) : span)),
    ]);
  }

  return resume(root);
}
