import { and } from '../formula/build';
import type { Formula, Written } from '../formula/formula';
import { negate, toPastNnf } from '../formula/nnf';
import { operandsOf } from '../formula/traverse';
import { unfoldPast } from '../past/unfold';
import type { Lasso } from '../words/lasso';
import { decide } from './prover';

/** A word that satisfies the formula, if there is one. */
export function findModel(formula: Formula): Lasso | undefined {
  const { table } = formula;
  const known = table.memo<Lasso | undefined>(findModel);
  if (!known.has(formula)) known.set(formula, decide(table, operandsOf(formula, 'and')).model);
  return known.get(formula);
}

/** A word that satisfies `premise` and violates `conclusion`. There is none exactly if the one implies the other. */
export function findCounterexample(premise: Formula, conclusion: Formula): Lasso | undefined {
  return premise === conclusion ? undefined : findModel(and(premise, negate(conclusion)));
}

/** In negation normal form, with atoms for the past. It means what was written only against its background. */
export const toPlain = (formula: Written): Formula => unfoldPast(toPastNnf(formula));
