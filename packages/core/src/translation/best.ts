import type { DeterministicAutomaton } from '../deterministic/automaton';
import type { Formula } from '../formula/formula';
import { atomsOf } from '../formula/traverse';
import { dualForm, primalForm } from '../normal/normal-form';
import { reduce } from '../reduction/reduce';
import { Obligations } from './obligations';
import { prepare } from './prepare';
import { productOf } from './product';
import { skeletonOf } from './skeleton';

export function bestDrw(formula: Formula, stateBased = false): DeterministicAutomaton {
  const atoms = atomsOf(formula);
  const forms = [primalForm(formula), dualForm(formula)].sort((left, right) => left.size - right.size);
  const obligations = new Obligations(prepare(forms[0]), atoms);
  const { edges, pairs } = reduce(productOf(skeletonOf(obligations)), stateBased);
  return { bdd: obligations.bdd, atoms, edges, acceptance: { kind: 'rabin', pairs }, stateBased };
}
export function firstProduct(formula: Formula): ReturnType<typeof productOf> {
  const forms = [primalForm(formula), dualForm(formula)].sort((left, right) => left.size - right.size);
  return productOf(skeletonOf(new Obligations(prepare(forms[0]), atomsOf(formula))));
}
