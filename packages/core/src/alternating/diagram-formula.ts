import type { Bdd, BddNode } from '../diagrams/bdd';
import { expressionFinder } from '../diagrams/cover';
import type { Expression } from '../diagrams/expression';
import { build } from '../formula/build';
import type { Formula } from '../formula/formula';
import type { FormulaTable } from '../formula/table';

/** Turns diagrams into short formulas, with `literal` in place of the variables. A state never occurs negated. */
export function diagramsAsFormulas(
  bdd: Bdd,
  table: FormulaTable,
  literal: (variable: number, positive: boolean) => Formula,
): (node: BddNode) => Formula {
  const find = expressionFinder(bdd);
  const known = new Map<Expression, Formula>();
  function convert(expression: Expression): Formula {
    if (expression.op === 'literal') return literal(expression.variable, expression.positive);
    let formula = known.get(expression);
    if (!formula) known.set(expression, (formula = build(table, expression.op, expression.args.map(convert))));
    return formula;
  }
  return (node) => convert(find(node));
}
