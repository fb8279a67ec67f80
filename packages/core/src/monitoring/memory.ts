// What past operators remember of the rows so far, so that the rows themselves can be forgotten.
import { isA, isConstant, isPastOperator, type PastFormula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { fold, subformulas } from '../formula/traverse';

/**
 * For each past subformula, its operand (under `Y` and `Z`) or else itself at the last row. That is `true` or `false`,
 * unless a future operator is inside: then it is what the rest must satisfy.
 */
export type PastMemory = ReadonlyMap<PastFormula, PastFormula>;

export const pastSubformulas = (root: PastFormula): PastFormula[] =>
  root.hasPast ? subformulas(root).filter(({ op }) => isPastOperator(op)) : [];

/** Whether a past operator holds where there is no past. */
const isWeak = ({ op }: PastFormula): boolean => isA(op, 'weakPast');

export const emptyMemory = (root: PastFormula): PastMemory =>
  new Map(pastSubformulas(root).map((past) => [past, isWeak(past) ? root.table.true : root.table.false]));

/** A formula that a continuation satisfies on its own exactly if it satisfies `root` after the remembered rows. */
export function resumed(root: PastFormula, memory: PastMemory): PastFormula {
  if (!root.hasPast) return root;
  const { table } = root;
  const first = table.make('Z', [table.false]);
  const known = new Map<PastFormula, PastFormula>();
  const resume = (formula: PastFormula): PastFormula => fold(formula, step, known);

  function step(formula: PastFormula, args: PastFormula[]): PastFormula {
    if (!formula.hasPast) return formula;
    const remembered = memory.get(formula);
    const plain = table.make(formula.op, args);
    if (!remembered || remembered === (isWeak(formula) ? table.true : table.false)) return plain;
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

  return resume(root);
}
