// Past subformulas as atoms, which is how the paper's constructions see them.
import { AuxiliaryAtoms } from '../formula/auxiliary';
import { isLiteral, isPastOperator, type Formula, type Written, type WrittenOperator } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { fold } from '../formula/traverse';
import { restricted, type Lasso } from '../words/lasso';

const PAST = new AuxiliaryAtoms<Written>('past');

export const isPastAtom = (table: FormulaTable, name: string): boolean => PAST.meaningOf(table, name) !== undefined;

/** The atom that stands for a formula with a past operator at its root. */
export const pastAtom = (formula: Written): Formula => PAST.atomFor(formula.table, formula.id, formula);

export const hasPastAtoms = (table: FormulaTable): boolean => PAST.occurIn(table);

/** What an atom or its negation stands for, if it stands for a past formula. */
export const pastBehind = ({ table, name }: Written): Written | undefined => PAST.meaningOf(table, name);

/** A word without its past atoms, which mean nothing to a user or to another table. */
export const overRealAtoms = (table: FormulaTable, word: Lasso): Lasso =>
  hasPastAtoms(table) ? restricted(word, (atom) => !isPastAtom(table, atom)) : word;

/** The same formula with an atom for each outermost past subformula. Different subformulas stay different. */
export function withPastAtoms(root: Written): Written {
  if (!root.hasPast) return root;
  const step = (formula: Written, args: Written[]): Written => {
    if (isPastOperator(formula.op)) return pastAtom(formula);
    return formula.hasPast ? root.table.make(formula.op, args) : formula;
  };
  return fold(root, step, root.table.memo<Written>(withPastAtoms));
}

/** Undoes `withPastAtoms`, also in a formula that was computed from its result. */
export function withPastRestored(root: Written): Written {
  const { table } = root;
  if (!hasPastAtoms(table)) return root;
  const step = (formula: Written, args: Written[]): Written => {
    if (!isLiteral(formula)) return table.make(formula.op, args);
    const past = pastBehind(formula);
    if (!past) return formula;
    return formula.op === 'atom' ? past : table.make('not', [past]);
  };
  return fold<WrittenOperator, Written>(root, step, table.memo(withPastRestored));
}
