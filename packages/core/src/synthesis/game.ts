import { Refusal } from '../budget';
import { allOf, always, and, or } from '../formula/build';
import type { Formula, Written } from '../formula/formula';
import { negate, toPastNnf } from '../formula/nnf';
import { futureInPastRefusal } from '../past/obstacles';
import { unfoldPast } from '../past/unfold';
import type { Player, GameRules } from './arena';

/** The question whether a controller can meet a formula. */
export interface Game extends GameRules {
  readonly formula: Written;
  /** All the atoms, also those that the formula lacks. */
  readonly atoms: readonly string[];
  /**
   * A Boolean formula for each player that it can meet at every step, and must: `x < 2` excludes `x > 3`. That of the
   * player who goes second may mention the other's atoms.
   */
  readonly invariants: Readonly<Record<Player, Formula>>;
}

/** The formula in negation normal form, with past atoms. */
function playable(formula: Written): Formula {
  const refusal = futureInPastRefusal(formula, 'the check of realisability');
  if (refusal) throw new Refusal(`cannot decide: ${refusal}`);
  return unfoldPast(toPastNnf(formula));
}

/** What the controller must achieve. A player who breaks its invariant loses, and neither ever has to. */
export const objectiveOf = ({ formula, invariants }: Game): Formula =>
  or(negate(always(invariants.environment)), and(always(invariants.controller), playable(formula)));

/** The behaviours that real values can give, and that meet an assumption. */
export const assuming = ({ invariants }: Game, assumption: Written): Formula =>
  allOf(assumption.table, [always(invariants.environment), always(invariants.controller), playable(assumption)]);
