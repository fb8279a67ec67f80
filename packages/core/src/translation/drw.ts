import { STEPS } from '../allowances';
import { toAlternating } from '../alternating/from-formula';
import type { DeterministicAutomaton } from '../deterministic/automaton';
import { toRabin } from '../deterministic/determinise';
import { complete, withMarksOnStates } from '../deterministic/variants';
import type { Formula, Written } from '../formula/formula';
import { toNnf } from '../formula/nnf';
import { atomsOf } from '../formula/traverse';
import { dualForm, primalForm } from '../normal/normal-form';
import { withPastAtoms } from '../past/atoms';
import { refuseFutureInPast } from '../past/obstacles';
import { bestDrw } from './best';
import { automatonWithHistory, realAtomsFirst } from './past';

export interface DrwOptions {
  readonly method?: 'best' | 'paper';
  /** Marks on states instead of edges. */
  readonly stateBased?: boolean;
  /** An edge for every letter, with a rejecting sink where one is needed. */
  readonly complete?: boolean;
}

/** A deterministic Rabin automaton for the formula, over its atoms. */
export function toDrw(formula: Written, options: DrwOptions = {}): DeterministicAutomaton {
  refuseFutureInPast(formula, 'the translation into a DRW');
  const { method = 'best', stateBased = false } = options;
  const built = method === 'best' ? bestDrw(formula, stateBased) : paperDrw(formula);
  const marked = stateBased && !built.stateBased ? withMarksOnStates(built) : built;
  return options.complete ? complete(marked) : marked;
}

/** The normal form of Theorem 23, or that of Theorem 27 if it is smaller. */
function normalForm(formula: Formula): Formula {
  const primal = primalForm(formula);
  const dual = formula.table.budget.attempt(STEPS.dualForm, () => dualForm(formula));
  return dual && dual.size < primal.size ? dual : primal;
}

/** Prop. 34: the normal form, its A1W[2] by Lemma 28, and that automaton's DRW by Lemma 32. */
export function paperDrw(written: Written): DeterministicAutomaton {
  const formula = toNnf(withPastAtoms(written));
  const drw = toRabin(toAlternating(normalForm(formula), realAtomsFirst(formula, atomsOf(formula))));
  return written.hasPast ? automatonWithHistory(formula.table, drw) : drw;
}
