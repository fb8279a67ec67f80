import { allOf, eventually } from '../formula/build';
import type { Formula, Written } from '../formula/formula';
import { toNnf } from '../formula/nnf';
import { atomsOf } from '../formula/traverse';
import { satisfies } from '../words/evaluate';
import type { Lasso } from '../words/lasso';
import { shorten } from '../words/shorten';
import { findModel } from './satisfiable';
import { triggersOf } from './triggers';

/** What may be spent on making one example shorter, and on making it livelier. */
const POLISHING_STEPS = 200_000;

/** An example is not made livelier at the price of growing past this many letters. */
const GLANCEABLE_LETTERS = 12;

/** Evaluates the formula as written, so that no fault in the search or in a rewrite can reach the user. */
function verified(model: Lasso, formula: Written): Lasso {
  if (!satisfies(model, formula)) throw new Error('internal error: an example failed its check');
  return model;
}

/** A short word that satisfies the formula, if any does. */
export function shortExample(formula: Written): Lasso | undefined {
  const model = findModel(toNnf(formula));
  return model && verified(shorten(model, formula, POLISHING_STEPS), formula);
}

/** The same, but one in which things happen where they can: that nobody ever asks satisfies `G(req -> F ack)` too. */
export function livelyExample(formula: Written): Lasso | undefined {
  const { table } = formula;
  let goal = toNnf(formula);
  const plain = findModel(goal);
  if (!plain) return undefined;

  const triggers = triggersOf(formula).map(toNnf);
  const events = triggers.length > 0 ? triggers : atomsOf(formula).map((atom) => table.literal(atom));
  const longest = Math.max(GLANCEABLE_LETTERS, plain.letters.length);
  let best = plain;
  const include = (event: Formula): void => {
    const wish = allOf(table, [goal, eventually(event)]);
    const model = satisfies(best, wish) ? best : findModel(wish);
    if (model && model.letters.length <= longest) [best, goal] = [model, wish];
  };
  table.budget.attempt(POLISHING_STEPS, () => events.forEach(include));
  return verified(shorten(best, goal, POLISHING_STEPS), formula);
}
