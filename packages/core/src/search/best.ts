import { STEPS } from '../allowances';
import type { Formula } from '../formula/formula';
import { SYNTAX_OF } from '../formula/hierarchy';
import { negate } from '../formula/nnf';
import { subformulas } from '../formula/traverse';
import { dualForm, isIndivisible, normaliseParts, primalForm } from '../normal/normal-form';
import { canonical } from '../normal/operand-order';
import { rewriteForm } from '../normal/rewrite';
import { separateResponses } from '../normal/responses';
import { PLAIN, sizeIf, sizeWithPenalty, type Notation } from './cost';
import { minimise, usualEffort, type Effort } from './minimise';
import { Search } from './search';

/** Each method also has a conjunctive version: the negation of what it makes of the negation. */
const METHODS = [rewriteForm, primalForm, dualForm].flatMap((method) => [
  method,
  (formula: Formula): Formula => negate(method(negate(formula))),
]);

/**
 * The operands of a larger chain are first normalised one by one: a search of the whole would spend its effort on one
 * round of the sites.
 */
const LARGEST_CHAIN = 150;

/** So many operands of such a chain get the usual effort each, under a second in all. More have to share it. */
const FULL_SHARES = 8;

/** The effort for shrinking a formula before it is normalised, next to that afterwards, when the formula is larger. */
const SHARE_BEFORE = 0.25;

/** The smallest equivalent formula in Δ₂ that a bounded search finds. What is in Δ₂ already is left alone. */
export const bestForm = (formula: Formula, notation = PLAIN): Formula =>
  formula.delta <= 2 ? formula : searchDelta2(new Search(formula, notation));

/** Shrinks the target first, because a normal form multiplies whatever is redundant in it, and then its normal forms. */
export function searchDelta2(search: Search, share = 1): Formula {
  const { target, notation } = search;
  const start = target.size > LARGEST_CHAIN ? normaliseOperands(target, notation) : target;
  search.trust(start);
  const towardsDelta2 = sizeWithPenalty(notation, SYNTAX_OF.reactivity, 1);
  const shrunk = minimise(search, [start], towardsDelta2, effortTimes(share * SHARE_BEFORE));
  search.borrowFrom(shrunk);
  const inDelta2 = sizeIf(notation, ({ delta }) => delta <= 2);
  const forms = [...formsByMethod(search, shrunk), ...(notation === PLAIN ? [] : separatedForms(search, start))];
  return minimise(
    search,
    forms.sort((left, right) => inDelta2(left) - inDelta2(right)),
    inDelta2,
    effortTimes(share),
  );
}

function separatedForms(search: Search, formula: Formula): Formula[] {
  const separated = search.budget.attempt(STEPS.separateResponses, () => {
    const result = separateResponses(formula);
    return result === formula ? [] : formsByMethod(search, canonical(result));
  });
  return separated ?? [];
}

const effortTimes =
  (share: number): Effort =>
  (best) =>
    share * usualEffort(best);

/** Each outermost fixed point above Δ₂ in its own best form, unless the formula is that fixed point. */
function normaliseOperands(formula: Formula, notation: Notation): Formula {
  if (isIndivisible(formula)) return formula;
  const offending = subformulas(formula).filter((each) => each.delta > 2 && isIndivisible(each));
  const share = Math.min(1, FULL_SHARES / offending.length);
  return canonical(normaliseParts(formula, (part) => searchDelta2(new Search(part, notation), share)));
}

/**
 * What the methods make of a formula that is equivalent to the target, smallest first. They race: one that needs far
 * more steps than another is left out.
 */
export function formsByMethod(search: Search, formula: Formula): Formula[] {
  const forms = new Set<Formula>(formula.delta <= 2 ? [formula] : []);
  for (let steps = STEPS.searchMethod; forms.size === 0; steps *= 4) {
    for (const method of METHODS) search.budget.attempt(steps, () => forms.add(canonical(method(formula))));
  }
  for (const form of forms) search.trust(form);
  const { sizeOf } = search.notation;
  return [...forms].sort((left, right) => sizeOf(left) - sizeOf(right));
}
