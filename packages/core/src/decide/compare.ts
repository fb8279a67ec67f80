import { and } from '../formula/build';
import type { Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import type { Lasso } from '../words/lasso';
import { findModel } from './satisfiable';

/** A word that satisfies `premise` and violates `conclusion`. There is none exactly if the one implies the other. */
export function findCounterexample(premise: Formula, conclusion: Formula): Lasso | undefined {
  return premise === conclusion ? undefined : findModel(and(premise, negate(conclusion)));
}
