import { toAlternating } from '../alternating/from-formula';
import type { DeterministicAutomaton } from '../deterministic/automaton';
import { toRabin } from '../deterministic/determinise';
import type { Formula } from '../formula/formula';
import { atomsOf } from '../formula/traverse';
import { primalForm } from '../normal/normal-form';

/** Prop. 34: the normal form of Theorem 23, its A1W[2] by Lemma 28, and that automaton's DRW by Lemma 32. */
export const paperDrw = (formula: Formula): DeterministicAutomaton =>
  toRabin(toAlternating(primalForm(formula), atomsOf(formula)));
