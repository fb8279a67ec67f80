import type { FormulaTable } from '../formula/table';
import { primalForm } from '../normal/normal-form';
import type { WeakAutomaton } from './automaton';
import { toAlternating } from './from-formula';
import { heightOf } from './structure';
import { toFormula } from './to-formula';

/** Lemma 38: a very weak automaton as one of height at most 2, by way of the normal form of its formula. */
export function normaliseAutomaton(automaton: WeakAutomaton, table: FormulaTable): WeakAutomaton {
  if (heightOf(automaton) <= 2) return automaton;
  return toAlternating(primalForm(toFormula(automaton, table)), automaton.atoms);
}
