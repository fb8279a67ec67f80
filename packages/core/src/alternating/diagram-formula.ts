import type { Bdd, BddNode } from '../diagrams/bdd';
import type { Expression } from '../diagrams/expression';
import { Covers } from '../diagrams/sum-of-products';
import { build } from '../formula/build';
import type { Formula } from '../formula/formula';
import type { FormulaTable } from '../formula/table';

/**
 * Finds short formulas for diagrams, or for anything between two, with `literal` in place of the variables. They are
 * sums of prime implicants of the upper one, so a variable in which that is positive, as a state's is, is never negated.
 */
export function diagramsAsFormulas(
  bdd: Bdd,
  table: FormulaTable,
  literal: (variable: number, positive: boolean) => Formula,
): (lower: BddNode, upper?: BddNode) => Formula {
  const covers = new Covers(bdd);
  const known = new Map<Expression, Formula>();
  function convert(expression: Expression): Formula {
    if (expression.op === 'literal') return literal(expression.variable, expression.positive);
    let formula = known.get(expression);
    if (!formula) known.set(expression, (formula = build(table, expression.op, expression.args.map(convert))));
    return formula;
  }
  return (lower, upper = lower) => convert(covers.between(lower, upper).expression);
}
