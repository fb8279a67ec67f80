import { STEPS } from '../allowances';
import { describeFormula, diagramsAsFormulas } from '../alternating/describe';
import type { Describe } from '../alternating/explicit';
import type { DeterministicAutomaton } from '../deterministic/automaton';
import { next } from '../formula/build';
import type { Formula, Written } from '../formula/formula';
import { negate, toNnf, toPastNnf } from '../formula/nnf';
import type { FormulaTable } from '../formula/table';
import { simplify } from '../normal/simplify';
import { isPastAtom, withPastAtoms } from '../past/atoms';
import type { Product } from '../reduction/product';
import { reduce, type Reduced } from '../reduction/reduce';
import { orderedAtoms } from './atom-order';
import { otherForms, withNormalForm } from './forms';
import { Obligations } from './obligations';
import { productWithHistory, realAtomsFirst } from './past';
import { productOf } from './product';
import { skeletonOf, type Skeleton } from './skeleton';

/** The product for one normal form. */
interface Unreduced {
  readonly form: Formula;
  readonly skeleton: Skeleton;
  readonly product: Product;
}

/** No automaton has fewer states than languages, so with at most twice as many, little is left to win. */
const STATES_PER_LANGUAGE = 2;
/** Nor is it with this few states. */
const FEW_STATES = 6;

const isWasteful = ({ edges, representatives }: Reduced): boolean =>
  edges.length > Math.max(FEW_STATES, STATES_PER_LANGUAGE * new Set(representatives).size);

/** The parts of a normal form are watched side by side, so one with many similar parts multiplies their memory. */
function smallest(written: Written, stateBased: boolean): Unreduced & Reduced {
  const { budget } = written.table;
  const before = budget.steps;
  const reduced = (built: Unreduced): Unreduced & Reduced => ({ ...built, ...reduce(built.product, stateBased) });
  let best = reduced(unreduced(written));
  const allowance = STEPS.otherForm + budget.steps - before;
  const tried = new Set([best.form]);
  function tryForm(formOf: () => Formula): void {
    const form = formOf();
    if (tried.has(form)) return;
    tried.add(form);
    const other = reduced(productFor(written, form, best.skeleton.obligations.atoms));
    if (other.edges.length < best.edges.length) best = other;
  }
  if (!isWasteful(best)) return best;
  budget.attempt(STEPS.allOtherForms, () => {
    for (const formOf of otherForms(toNnf(withPastAtoms(written)))) {
      if (isWasteful(best)) budget.attempt(allowance, () => tryForm(formOf));
    }
  });
  return best;
}

/** One symbolic product of a normal form's parts, reduced. */
export function bestDrw(formula: Written, stateBased: boolean): DeterministicAutomaton {
  const { skeleton, edges, pairs, representatives } = smallest(formula, stateBased);
  const { bdd } = skeleton.obligations;
  const atoms = skeleton.obligations.atoms.filter((atom) => !isPastAtom(formula.table, atom));
  const describe: Describe = (state, print = describeFormula) => {
    if (state === 0) return print(toPastNnf(formula));
    // What is left of a formula with past operators also depends on what has been.
    return formula.hasPast ? undefined : print(formulaOf(skeleton, representatives[state], formula.table));
  };
  return { bdd, atoms, edges, acceptance: { kind: 'rabin', pairs }, stateBased, describe };
}

function formulaOf({ obligations, forms }: Skeleton, state: number, table: FormulaTable): Formula {
  const asFormula = diagramsAsFormulas(obligations.bdd, table, (variable, positive) => {
    const { formula, delay } = obligations.meaningOf(variable);
    let delayed = positive ? formula : negate(formula);
    for (let step = 0; step < delay; step++) delayed = next(delayed);
    return delayed;
  });
  return simplify(asFormula(forms[state][0]));
}

/**
 * The product before reduction, which is enough to answer questions about the language. No future operator may be
 * inside a past one. With past operators, the product has other states than the skeleton.
 */
export function unreduced(written: Written): Unreduced {
  const formula = toNnf(withPastAtoms(written));
  const atoms = written.hasPast ? realAtomsFirst(formula, orderedAtoms(formula)) : orderedAtoms(formula);
  return withNormalForm(formula, (form) => productFor(written, form, atoms));
}

function productFor({ table, hasPast }: Written, form: Formula, atoms: readonly string[]): Unreduced {
  const skeleton = skeletonOf(new Obligations(form, atoms));
  const product = productOf(skeleton);
  return { form, skeleton, product: hasPast ? productWithHistory(table, product, atoms) : product };
}
