import { rebuild } from '../formula/build';
import type { Formula } from '../formula/formula';
import { SYNTAX_OF } from '../formula/hierarchy';
import { negate } from '../formula/nnf';
import { operandsOf } from '../formula/traverse';
import { canonical } from '../normal/canonical';
import { dualForm, primalForm } from '../normal/normal-form';
import { rewriteForm } from '../normal/rewrite';
import { excessOver } from './cost';
import { Minimiser } from './minimise';
import { Search } from './search';

/** Each method also has a conjunctive version: the negation of what it makes of the negation. */
const METHODS = [rewriteForm, primalForm, dualForm].flatMap((method) => [
  method,
  (formula: Formula): Formula => negate(method(negate(formula))),
]);
const CAP = 450000;
const E = 600;
const W1 = 1;
const E1 = 0;
const NS = 6;
const BOTH = 1;
const DS = 0.5;
const STEPS_PER_METHOD = 3000;

const effortFor = ({ size }: Formula): number => Math.min(CAP, E * size ** 2);

/** The methods' results, smallest first. The methods race: one that needs far more steps than another is left out. */
export function normalForms(search: Search, sources: readonly Formula[]): Formula[] {
  const forms = new Set<Formula>();
  for (let steps = STEPS_PER_METHOD; forms.size === 0; steps *= 4) {
    for (const source of new Set(sources)) {
      for (const method of METHODS) search.budget.attempt(steps, () => forms.add(canonical(method(source))));
    }
  }
  for (const form of forms) search.trust(form);
  return [...forms].sort((left, right) => left.size - right.size);
}

export function searchDelta2(search: Search): Formula {
  const { budget, target } = search;
  const excess = excessOver(SYNTAX_OF.reactivity);
  const before = new Minimiser(search, (f) => f.size + W1 * excess(f), target);
  let s0 = budget.steps;
  budget.attempt(CAP / 3, () => {
    before.descend(target);
    before.explore(() => before.best.delta > 2 && budget.steps - s0 < E1 * effortFor(before.best));
  });
  search.borrowFrom(before.best);
  const starts = normalForms(search, BOTH ? [before.best, target] : [before.best]);
  const after = new Minimiser(search, (f) => (f.delta <= 2 ? f.size : Infinity), starts[0]);
  s0 = budget.steps;
  budget.attempt(CAP, () => {
    for (const s of starts.slice(0, NS)) if (budget.steps - s0 < DS * effortFor(after.best)) after.descend(s);
    after.explore(() => budget.steps - s0 < effortFor(after.best));
  });
  return after.best;
}

/** A larger Boolean combination is a specification, not one property: each part keeps its place. */
const LARGEST_SEARCHED_WHOLE = 100;

/** The smallest equivalent formula in Δ₂ that a bounded search finds. What is in Δ₂ already is left alone. */
export function bestForm(formula: Formula): Formula {
  if (formula.delta <= 2) return formula;
  const { op, table } = formula;
  const memo = table.memo<Formula>(bestForm);
  let best = memo.get(formula);
  if (!best) {
    const inParts = (op === 'and' || op === 'or') && formula.size > LARGEST_SEARCHED_WHOLE;
    best = inParts ? rebuild(formula, operandsOf(formula, op).map(bestForm)) : searchDelta2(new Search(formula));
    memo.set(formula, best);
  }
  return best;
}
