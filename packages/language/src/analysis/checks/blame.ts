import { rulesOf } from '#core/decide/triggers';
import type { Written } from '#core/formula/formula';
import { operandsOf, subformulas } from '#core/formula/traverse';
import type { Term } from '../../model/specification';

/** The operands of a chain of `&`, however it is bracketed. Anything else is its own. */
function conjunctsOf(root: Term): Term[] {
  const conjuncts: Term[] = [];
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (term.op !== 'and') conjuncts.push(term);
    else for (const operand of term.operands.toReversed()) pending.push(operand);
  }
  return conjuncts;
}

/** For each formula, the first conjunct of `term` that holds it. One name or bounded operator can hold several. */
function conjunctsHolding(term: Term, formulas: readonly Written[]): Term[] {
  const missing = new Set(formulas);
  return conjunctsOf(term).filter(
    ({ formula }) => operandsOf(formula, 'and').filter((part) => missing.delete(part)).length > 0,
  );
}

/** Follows a judgement's way down in the text, as far as it is written out there: not into a name, a call or a bound. */
export function blamedTerms(root: Term, steps: readonly (readonly number[])[]): Term[] {
  const packed = subformulas(root.formula);
  let term = root;
  for (const step of steps) {
    if (term.operands.length === 0 || term.kind === 'call' || term.tokens[0].bound) break;
    const formulas = step.map((position) => packed[position]);
    const parts =
      term.op === 'and'
        ? conjunctsHolding(term, formulas)
        : term.operands.filter(({ formula }) => formula === formulas[0]).slice(0, 1);
    if (parts.length > 1) return parts;
    [term] = parts;
  }
  return [term];
}

/** Whether only `&` stands above a term, so that it speaks of the first step. */
export function isConjunct(term: Term): boolean {
  let above = term.parent;
  while (above?.op === 'and') above = above.parent;
  return above === undefined;
}

/** Where the trigger of a rule `p -> q` is written: in the property, or else in a definition that it uses. */
export function triggerTerm(property: Term, rule: Written): { term: Term; isOwn: boolean } | undefined {
  const pending = [{ term: property, isOwn: true }];
  const seen = new Set<Term>();
  for (const { term, isOwn } of pending) {
    if (term.op === 'implies' && term.formula === rule) return { term: term.operands[0], isOwn };
    const argument = term.kind === 'call' && term.operands.find(({ formula }) => formula === rule.args[0]);
    if (argument && rulesOf(term.formula).includes(rule)) return { term: argument, isOwn };
    const defined = term.kind === 'name' ? term.definition?.term : undefined;
    if (defined && !seen.has(defined)) pending.push({ term: defined, isOwn: false });
    if (defined) seen.add(defined);
    if (term.op === 'and' || term.op === 'G')
      for (const operand of term.operands) pending.push({ term: operand, isOwn });
  }
  return undefined;
}
