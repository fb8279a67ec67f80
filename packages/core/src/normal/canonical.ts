import { rebuild } from '../formula/build';
import { isA, type Formula } from '../formula/formula';
import { operandsOf } from '../formula/traverse';

/** Folds constants, and flattens and sorts chains: formulas that differ only in those respects become one object. */
export function canonical(formula: Formula): Formula {
  const { op, args, table } = formula;
  const memo = table.memo<Formula>(canonical);
  let result = memo.get(formula);
  if (!result) {
    table.budget.spend();
    const operands = isA(op, 'junction') ? operandsOf(formula, op) : args;
    memo.set(formula, (result = rebuild(formula, operands.map(canonical))));
  }
  return result;
}
