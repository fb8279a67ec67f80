import { allOf, anyOf, next, rebuild } from '../formula/build';
import { isJunction, type Formula } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { operandsOf } from '../formula/traverse';
import { survivingChoices, type Choice, type Theorem } from './choices';
import { simplify } from './simplify';

/** X φ for φ in Δ₂. Unlike Σ₂ and Π₂, Δ₂ is not closed under X, so the X moves in as far as it must. */
function delay(formula: Formula): Formula {
  if (formula.sigma <= 2 || formula.pi <= 2) return next(formula);
  const memo = formula.table.memo<Formula>(delay);
  if (!memo.has(formula)) memo.set(formula, rebuild(formula, formula.args.map(delay)));
  return memo.get(formula)!;
}

/** Simplifies, and replaces each maximal fixed point above Δ₂ by its normal form. The rest is left alone. */
export function normaliseParts(root: Formula, normalise: (part: Formula) => Formula): Formula {
  const memo = new Map<Formula, Formula>();
  const visit = (formula: Formula): Formula => {
    if (formula.delta <= 2) return formula;
    let result = memo.get(formula);
    if (!result) {
      if (isJunction(formula)) result = rebuild(formula, formula.args.map(visit));
      else result = formula.op === 'X' ? delay(visit(formula.args[0])) : normalise(formula);
      memo.set(formula, result);
    }
    return result;
  };
  return simplify(visit(simplify(root)));
}

export function disjunctionOf(table: FormulaTable, choices: readonly Pick<Choice, 'disjunct'>[]): Formula {
  const disjuncts = choices.map(({ disjunct }) => disjunct);
  return simplify(anyOf(table, disjuncts));
}

/** A theorem's right-hand side for the whole of `formula`. */
export function applyTheorem(formula: Formula, theorem: Theorem): Formula {
  return disjunctionOf(formula.table, survivingChoices(formula, theorem));
}

/** Theorem 23: an equivalent formula in Δ₂. */
export const primalForm = (formula: Formula): Formula =>
  normaliseParts(formula, (part) => applyTheorem(part, 'primal'));

/** Theorem 27: an equivalent formula in Δ₂. */
export const dualForm = (formula: Formula): Formula => normaliseParts(formula, (part) => applyTheorem(part, 'dual'));

/** Prop. 15: a formula in Δ₂ that agrees with `formula` on its stable words. It is not an equivalence. */
export function stableForm(formula: Formula): Formula {
  const { table } = formula;
  const disjuncts = operandsOf(applyTheorem(formula, 'stable'), 'or').map((disjunct) => operandsOf(disjunct, 'and'));
  const common = disjuncts[0].filter((conjunct) => disjuncts.every((conjuncts) => conjuncts.includes(conjunct)));
  const isOwn = (conjunct: Formula): boolean => !common.includes(conjunct);
  const rests = disjuncts.map((conjuncts) => allOf(table, conjuncts.filter(isOwn)));
  return allOf(table, [...common, anyOf(table, rests)]);
}
