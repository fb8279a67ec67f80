import { STEPS } from '../allowances';
import { allOf, eventually } from '../formula/build';
import type { Formula, Written } from '../formula/formula';
import { atomsOf } from '../formula/traverse';
import { overRealAtoms } from '../past/atoms';
import { satisfies } from '../words/evaluate';
import type { Lasso } from '../words/lasso';
import { shorten } from '../words/shorten';
import { findBehaviour, toPlain } from './satisfiable';
import { triggersOf } from './triggers';

/**
 * An example is not made livelier at the price of growing past this many letters, which one still takes in at a glance.
 */
const GLANCEABLE_LETTERS = 12;

const together = (formula: Written, others: readonly Written[]): Written =>
  others.length > 0 ? formula.table.make('and', [formula, ...others]) : formula;

/** Shortens a model of `goal`, which implies `formula`. */
function polished(model: Lasso, goal: Written, formula: Written, invariants: readonly Formula[]): Lasso {
  const short = shorten(overRealAtoms(formula.table, model), together(goal, invariants), STEPS.polishExample);
  // Evaluating the formula as written keeps any fault in the search or in a rewrite from the user.
  if (!satisfies(short, together(formula, invariants))) throw new Error('internal error: an example failed its check');
  return short;
}

/** A short word that satisfies the formula and the invariants, if any does. */
export function shortExample(formula: Written, invariants: readonly Formula[] = []): Lasso | undefined {
  const model = findBehaviour(toPlain(formula), invariants);
  return model && polished(model, formula, formula, invariants);
}

/** The same, but one in which things happen where they can: that nobody ever asks satisfies `G(req -> F ack)` too. */
export function livelyExample(formula: Written, invariants: readonly Formula[] = []): Lasso | undefined {
  const { table } = formula;
  let [goal, plainGoal] = [formula, toPlain(formula)];
  const first = findBehaviour(plainGoal, invariants);
  if (!first) return undefined;

  const triggers = triggersOf(formula);
  const events = triggers.length > 0 ? triggers : atomsOf(formula).map((atom) => table.literal(atom));
  const longest = Math.max(GLANCEABLE_LETTERS, first.letters.length);
  let best = first;
  const include = (event: Written): void => {
    const occurs = table.make('F', [event]);
    const wish = allOf(table, [plainGoal, eventually(toPlain(event))]);
    const model = satisfies(best, occurs) ? best : findBehaviour(wish, invariants);
    if (model && model.letters.length <= longest) [best, goal, plainGoal] = [model, together(goal, [occurs]), wish];
  };
  table.budget.attempt(STEPS.polishExample, () => events.forEach(include));
  return polished(best, formula.hasPast ? goal : plainGoal, formula, invariants);
}
