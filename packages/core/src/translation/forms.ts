import { STEPS } from '../allowances';
import { allOf, always, anyOf, eventually, rebuild } from '../formula/build';
import { isJunction, type Formula } from '../formula/formula';
import { dualForm, primalForm } from '../normal/normal-form';
import { rewriteForm } from '../normal/rewrite';
import { simplify } from '../normal/simplify';
import { applyInvariants } from './invariants';
import { withSplitLimits } from './limits';

/** A normal form this many times the size of its formula is worth comparing with those of the other methods. */
const SUSPICIOUS_GROWTH = 4;

/** Does `work` on an equivalent Δ₂ formula. If that drags on it tries the other methods, all with more steps in turn. */
export function withNormalForm<T>(formula: Formula, work: (form: Formula) => T): T {
  const { budget } = formula.table;
  const simplified = applyInvariants(simplify(formula));
  if (simplified.delta <= 2) return work(splitParts(simplified));

  for (let steps = STEPS.translationMethod; ; steps *= 8) {
    const large: Formula[] = [];
    const tryForm = (form: Formula): T | undefined => budget.attempt(steps, () => work(splitParts(form)));
    for (const method of [rewriteForm, primalForm, dualForm]) {
      const form = budget.attempt(steps / 8, () => method(simplified));
      const isSmall = form && form.size <= SUSPICIOUS_GROWTH * simplified.size;
      const result = isSmall ? tryForm(form) : undefined;
      if (result !== undefined) return result;
      if (form && !isSmall) large.push(form);
    }
    for (const form of large.sort((left, right) => left.size - right.size)) {
      const result = tryForm(form);
      if (result !== undefined) return result;
    }
  }
}

/** Ways to further Δ₂ formulas for the same language, whose automata may be smaller. */
export function otherForms(formula: Formula): (() => Formula)[] {
  const simplified = applyInvariants(simplify(formula));
  const methods = [rewriteForm, primalForm, dualForm];
  const inDelta2 = (method: (typeof methods)[number], input: Formula): Formula =>
    input.delta <= 2 ? input : method(input);
  return [
    ...methods.map(
      (method) => () => splitParts(withSplitLimits(inDelta2(method, simplify(withSplitLimits(simplified))))),
    ),
    ...methods.map((method) => () => splitParts(inDelta2(method, simplified))),
  ];
}

/** Splits `G(x & y)` and `F(x | y)` above Δ₁, which gives smaller parts and frees safety formulas from them. */
function splitParts(formula: Formula): Formula {
  const { op, args, table } = formula;
  if (formula.delta <= 1) return formula;
  const memo = table.memo<Formula>(splitParts);
  let result = memo.get(formula);
  if (result) return result;
  if (isJunction(formula) || op === 'X') result = rebuild(formula, args.map(splitParts));
  else if (op === 'G' && args[0].op === 'and') result = allOf(table, args[0].args.map(always).map(splitParts));
  else if (op === 'F' && args[0].op === 'or') result = anyOf(table, args[0].args.map(eventually).map(splitParts));
  else result = formula;
  memo.set(formula, result);
  return result;
}
