import { TRUE, type Bdd, type BddNode } from '../diagrams/bdd';
import type { BooleanExpression } from '../diagrams/expression';
import { Covers } from '../diagrams/sum-of-products';
import { build } from '../formula/build';
import type { Formula, Written } from '../formula/formula';
import { printAtom, printFormula } from '../formula/print';
import type { FormulaTable } from '../formula/table';
import { simplify } from '../normal/simplify';
import { statesIn, type WeakAutomaton } from './automaton';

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
  const known = new Map<BooleanExpression, Formula>();
  function convert(expression: BooleanExpression): Formula {
    if (expression.op === 'literal') return literal(expression.variable, expression.positive);
    let formula = known.get(expression);
    if (!formula) known.set(expression, (formula = build(table, expression.op, expression.args.map(convert))));
    return formula;
  }
  return (lower, upper = lower) => convert(covers.between(lower, upper).expression);
}

/** About ten lines of text. Nobody reads a larger formula in a state's name or tooltip. */
const MAX_DESCRIBED_SIZE = 250;

export const describeFormula = (formula: Written, atom = printAtom): string | undefined =>
  formula.size <= MAX_DESCRIBED_SIZE ? printFormula(formula, atom) : undefined;

/** The formula that θ stands for, if the states were made from formulas and it is of readable size. */
export function describeLanguage(automaton: WeakAutomaton, theta: BddNode): string | undefined {
  const { bdd, atoms, states } = automaton;
  if (theta <= TRUE) return String(theta === TRUE);
  const table = states[statesIn(automaton, theta)[0]].formula?.table;
  if (!table) return undefined;
  const asFormula = diagramsAsFormulas(bdd, table, (variable) => states[variable - atoms.length].formula!);
  return describeFormula(simplify(asFormula(theta)));
}
