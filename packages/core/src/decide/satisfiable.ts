import { and } from '../formula/build';
import type { Formula, Written } from '../formula/formula';
import { negate, toPastNnf } from '../formula/nnf';
import { operandsOf } from '../formula/traverse';
import { pastDefinitions } from '../past/definitions';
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

// The prover knows plain LTL. The past and comparisons reach it as atoms, with formulas that are assumed and never blamed.

/** In negation normal form, with atoms for the past. It means what was written only against its background. */
export const toPlain = (formula: Written): Formula => unfoldPast(toPastNnf(formula));

/** What to assume in a question about some plain formulas. `invariants` are those of a `Theory` of their atoms. */
export const backgroundOf = (formulas: readonly Formula[], invariants: readonly Formula[]): Formula[] => [
  ...pastDefinitions(formulas),
  ...invariants,
];

/** A word that satisfies a plain formula against its background. Its letters may hold past atoms. */
export function findBehaviour(formula: Formula, invariants: readonly Formula[]): Lasso | undefined {
  const background = backgroundOf([formula], invariants);
  return findModel(background.length > 0 ? formula.table.make('and', [formula, ...background]) : formula);
}
