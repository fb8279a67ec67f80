// Takes the past out of a question of satisfiability, however it is nested.
import { allOf, always, next, or } from '../formula/build';
import { isA, type Formula, type PastFormula, type Written } from '../formula/formula';
import { negate, toPastNnf } from '../formula/nnf';
import { fold } from '../formula/traverse';
import { hasPastAtoms, pastBehind } from './atoms';
import { unfoldPast } from './unfold';

/** Safety formulas under which `literal` holds only where `meaning` does. */
function definitionOf(literal: Formula, meaning: PastFormula): Formula[] {
  const { op, args } = meaning;
  const isMemory = isA(op, 'previous') && unfoldPast(meaning) === literal;
  if (!isMemory) return [always(or(negate(literal), unfoldPast(meaning)))];
  const step = always(or(next(negate(literal)), unfoldPast(args[0])));
  return op === 'Y' ? [negate(literal), step] : [step];
}

/**
 * What the past atoms in some formulas mean, as formulas to be assumed at the first position. Every word meets them
 * if its past atoms have their true values. Each literal is defined only if it occurs, and only as an implication, so
 * they say nothing about the formulas' negations: list those too if they are asked about.
 */
export function pastDefinitions(formulas: readonly Formula[]): Formula[] {
  if (formulas.length === 0 || !hasPastAtoms(formulas[0].table)) return [];
  const all = [...formulas];
  const visited = new Map<Written, void>();
  function define(literal: Formula): void {
    const past = pastBehind(literal);
    if (past) all.push(...definitionOf(literal, literal.op === 'atom' ? toPastNnf(past) : negate(toPastNnf(past))));
  }
  for (const formula of all) fold(formula, define, visited);
  return all.slice(formulas.length);
}

/**
 * A formula without past operators whose models are those of `root`, but for some past atoms. Where no future operator
 * is inside a past one, the earlier steps alone tell right values for those atoms, so in a game they can be outputs.
 */
export function withoutPast(root: Written): Formula {
  const unfolded = unfoldPast(toPastNnf(root));
  return root.hasPast ? allOf(root.table, [unfolded, ...pastDefinitions([unfolded])]) : unfolded;
}
