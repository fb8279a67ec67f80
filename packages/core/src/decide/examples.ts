import { STEPS } from '../allowances';
import { allOf, eventually } from '../formula/build';
import type { Written } from '../formula/formula';
import { atomsOf } from '../formula/traverse';
import { overRealAtoms } from '../past/atoms';
import { unlessUndecided } from '../values/smt';
import type { ValuedLasso } from '../values/valued';
import { satisfies } from '../words/evaluate';
import type { Lasso } from '../words/lasso';
import { shorten } from '../words/shorten';
import { toPlain } from './satisfiable';
import { Semantics } from './semantics';
import { triggersOf } from './triggers';

/**
 * An example is not made livelier at the price of growing past this many letters, which one still takes in at a glance.
 */
const GLANCEABLE_LETTERS = 12;

/** The solver makes each search about this much dearer. */
const COST_OF_SOLVER = 4;

const together = (formula: Written, others: readonly Written[]): Written =>
  others.length > 0 ? formula.table.make('and', [formula, ...others]) : formula;

/** Shortens a model of `goal`, which implies `formula`. */
function polished(model: ValuedLasso, goal: Written, formula: Written, semantics: Semantics): ValuedLasso {
  const { table, invariants, refinement } = semantics;
  const shortened = (word: Lasso): ValuedLasso | undefined =>
    semantics.confirmed(shorten(overRealAtoms(table, word), together(goal, invariants), STEPS.polishExample), [goal]);
  let short = shortened(model);
  if (!short) {
    // The letters alone cannot tell which of them the values need.
    const plain = toPlain(goal);
    const found = refinement!.search([plain, ...semantics.backgroundOf([plain])], model.letters.length - 1) ?? model;
    short = shortened(found) ?? { ...found, ...overRealAtoms(table, found) };
  }
  // Evaluating the formula as written keeps any fault in the search or in a rewrite from the user.
  if (!satisfies(short, formula)) throw new Error('internal error: an example failed its check');
  return semantics.withBitsRead(short);
}

/** A short word that satisfies the formula, if any does. */
export function shortExample(formula: Written, semantics = new Semantics(formula.table)): ValuedLasso | undefined {
  const model = semantics.findBehaviour(toPlain(formula));
  return model && polished(model, formula, formula, semantics);
}

/** The same, but one in which things happen where they can: that nobody ever asks satisfies `G(req -> F ack)` too. */
export function livelyExample(formula: Written, semantics = new Semantics(formula.table)): ValuedLasso | undefined {
  const { table } = formula;
  let [goal, plainGoal] = [formula, toPlain(formula)];
  const first = semantics.findBehaviour(plainGoal);
  if (!first) return undefined;

  const triggers = triggersOf(formula);
  const events = triggers.length > 0 ? triggers : atomsOf(formula).map((atom) => table.literal(atom));
  const longest = Math.max(GLANCEABLE_LETTERS, first.letters.length);
  let best = first;
  const include = (event: Written): void => {
    const occurs = table.make('F', [event]);
    const wish = allOf(table, [plainGoal, eventually(toPlain(event))]);
    const model = satisfies(best, occurs) ? best : unlessUndecided(() => semantics.findBehaviour(wish));
    if (model && model.letters.length <= longest) [best, goal, plainGoal] = [model, together(goal, [occurs]), wish];
  };
  table.budget.attempt(STEPS.polishExample * (semantics.refinement ? COST_OF_SOLVER : 1), () =>
    events.forEach(include),
  );
  return polished(best, formula.hasPast ? goal : plainGoal, formula, semantics);
}
