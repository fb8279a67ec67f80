import { isMu, isNu, type Formula } from '../formula/formula';
import { subformulas } from '../formula/traverse';
import { survivingChoices, type Theorem } from './choices';
import type { ExplainedPart, Explanation } from './explanation';
import { disjunctionOf, normaliseParts, stableForm } from './normal-form';
import { canonical } from './operand-order';
import { simplify } from './simplify';

/** Records how `primalForm`, `dualForm` or `stableForm` treats a formula. */
export function explainForm(nnf: Formula, theorem: Theorem): Explanation<Formula> {
  if (theorem === 'stable') return { theorem, nnf, parts: [explainPart(nnf, theorem)], normalForm: stableForm(nnf) };
  if (nnf.delta <= 2) return { theorem, nnf, parts: [], normalForm: nnf };
  const parts: ExplainedPart<Formula>[] = [];
  const normalForm = normaliseParts(nnf, (formula) => {
    const part = explainPart(formula, theorem);
    parts.push(part);
    return disjunctionOf(nnf.table, part.choices);
  });
  const simplified = canonical(simplify(nnf)) === canonical(nnf) ? undefined : simplify(nnf);
  return { theorem, nnf, simplified, parts, normalForm };
}

function explainPart(formula: Formula, theorem: Theorem): ExplainedPart<Formula> {
  const choices = survivingChoices(formula, theorem).map(({ assumptions, substituted, disjunct }) => ({
    M: assumptions.filter((member) => isMu(member.formula)),
    N: assumptions.filter((member) => isNu(member.formula)),
    substituted,
    disjunct,
  }));
  const all = subformulas(formula);
  return { formula, mu: all.filter(isMu), nu: all.filter(isNu), choices };
}
