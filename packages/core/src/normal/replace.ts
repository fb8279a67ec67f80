import { rebuild } from '../formula/build';
import type { Formula } from '../formula/formula';

/** Replaces every occurrence of `target`, and folds constants. */
export function replace(root: Formula, target: Formula, replacement: Formula): Formula {
  const memo = new Map([[target, replacement]]);
  const visit = (formula: Formula): Formula => {
    let result = memo.get(formula);
    if (result) return result;
    // A formula is created after its operands, so an older one cannot contain the target.
    if (formula.id < target.id) return formula;
    formula.table.budget.spend();
    memo.set(formula, (result = rebuild(formula, formula.args.map(visit))));
    return result;
  };
  return visit(root);
}
