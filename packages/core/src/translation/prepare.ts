import { allOf, always, anyOf, eventually, rebuild } from '../formula/build';
import { isJunction, type Formula } from '../formula/formula';

/** Splits `G(x & y)` and `F(x | y)` where that gives smaller parts, or frees a safety formula from a part. */
export function prepare(root: Formula): Formula {
  const { table } = root;
  const memo = new Map<Formula, Formula>();
  const visit = (formula: Formula): Formula => {
    let result = memo.get(formula);
    if (!result) memo.set(formula, (result = split(formula)));
    return result;
  };
  function split(formula: Formula): Formula {
    const { op, args } = formula;
    if (formula.delta <= 1) return formula;
    if (isJunction(formula) || op === 'X') return rebuild(formula, args.map(visit));
    if (op === 'G' && args[0].op === 'and') return allOf(table, args[0].args.map(always).map(visit));
    if (op === 'F' && args[0].op === 'or') return anyOf(table, args[0].args.map(eventually).map(visit));
    return formula;
  }
  return visit(root);
}
