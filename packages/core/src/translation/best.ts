import { describeFormula } from '../alternating/describe';
import { diagramsAsFormulas } from '../alternating/diagram-formula';
import type { DeterministicAutomaton } from '../deterministic/automaton';
import type { Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { atomsOf } from '../formula/traverse';
import { simplify } from '../normal/simplify';
import type { Product } from '../reduction/product';
import { reduce } from '../reduction/reduce';
import { withNormalForm } from './forms';
import { Obligations } from './obligations';
import { productOf } from './product';
import { skeletonOf, type Skeleton } from './skeleton';

/** One symbolic product of a normal form's parts, reduced. */
export function bestDrw(formula: Formula, stateBased: boolean): DeterministicAutomaton {
  const { table } = formula;
  const atoms = atomsOf(formula);
  const { skeleton, product } = unreduced(formula);
  const { edges, pairs, leaders } = reduce(product, stateBased);
  const { obligations } = skeleton;
  function describe(state: number): string | undefined {
    const asFormula = diagramsAsFormulas(obligations.bdd, table, (variable, positive) =>
      positive ? obligations.meaningOf(variable) : negate(obligations.meaningOf(variable)),
    );
    return describeFormula(state === 0 ? formula : simplify(asFormula(skeleton.forms[leaders[state]][0])));
  }
  return { bdd: obligations.bdd, atoms, edges, acceptance: { kind: 'rabin', pairs }, stateBased, describe };
}

/** The product before reduction, which is enough to answer questions about the language. */
export function unreduced(formula: Formula): { skeleton: Skeleton; product: Product } {
  const atoms = atomsOf(formula);
  return withNormalForm(formula, (form) => {
    const skeleton = skeletonOf(new Obligations(form, atoms));
    return { skeleton, product: productOf(skeleton) };
  });
}
