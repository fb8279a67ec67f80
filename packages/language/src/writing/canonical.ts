import { isLiteral, type PastFormula, type Written } from '#core/formula/formula';
import { toPastNnf } from '#core/formula/nnf';
import { FormulaTable } from '#core/formula/table';
import { operandsOf } from '#core/formula/traverse';
import { foldTree } from './tree';

/** The operands of a formula, with a chain of `&` or of `|` flattened. */
function flatOperands<F extends Written>(formula: F): readonly F[] {
  const { op } = formula;
  return (op === 'and' || op === 'or' ? operandsOf(formula, op) : formula.args) as readonly F[];
}

/**
 * Gives one object for all formulas, of any table, that differ only in where their negations stand and in the order,
 * brackets and repeats of a chain. Such formulas mean the same and are in the same classes.
 */
export type Canonical = (formula: Written) => PastFormula;

/** Atoms are the same if they have the same `keyOf` their name. */
export function canonicalForms(keyOf = (name: string): string => name): Canonical {
  const table = new FormulaTable();
  const known = new Map<PastFormula, PastFormula>();
  function combine(formula: PastFormula, args: PastFormula[]): PastFormula {
    const { op } = formula;
    if (isLiteral(formula)) return table.literal(keyOf(formula.name), op === 'atom');
    if (op !== 'and' && op !== 'or')
      return formula.bounded ? table.bounded(formula.bounded, args) : table.make(op, args);
    const distinct = new Set(args.flatMap((arg) => (arg.op === op ? arg.args : [arg])));
    const sorted = [...distinct].sort((left, right) => left.id - right.id);
    return sorted.length === 1 ? sorted[0] : table.make(op, sorted);
  }
  return (formula) => foldTree(toPastNnf(formula), flatOperands, combine, known);
}
