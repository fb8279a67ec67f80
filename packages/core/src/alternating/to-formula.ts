import { FALSE, TRUE } from '../diagrams/bdd';
import { cofactor } from '../diagrams/substitute';
import { next, until, weakUntil } from '../formula/build';
import type { Formula } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { primalForm } from '../normal/normal-form';
import { simplify } from '../normal/simplify';
import type { WeakAutomaton } from './automaton';
import { diagramsAsFormulas } from './describe';
import { toAlternating } from './from-formula';
import { heightOf, stateGraphOf } from './structure';

/**
 * χ_A of Prop. 37: a very weak automaton as a formula. That of an A1W[i] is in Δi, that of an A1W[i,R] in Σi and that
 * of an A1W[i,A] in Πi. The disjunctions over σ ∈ Σ are read off the diagrams, without listing letters.
 */
export function toFormula(automaton: WeakAutomaton, table: FormulaTable): Formula {
  const { bdd, atoms, states, initial } = automaton;
  /** χ(q), by the variable of q. */
  const chi = new Map<number, Formula>();
  const oneStep = diagramsAsFormulas(bdd, table, (variable, positive) =>
    variable < atoms.length ? table.literal(atoms[variable], positive) : next(chi.get(variable)!),
  );
  for (const [state] of stateGraphOf(automaton).classes) {
    const { delta, accepting } = states[state];
    const variable = atoms.length + state;
    // δ(q, σ) ≡ (q ∧ θ) ∨ θ′
    const [withSelf, withoutSelf] = [TRUE, FALSE].map((value) => cofactor(bdd, delta, variable, value));
    const staying = oneStep(bdd.minus(withSelf, withoutSelf), withSelf);
    const leaving = oneStep(withoutSelf);
    chi.set(variable, accepting ? weakUntil(staying, leaving) : until(staying, leaving));
  }
  return simplify(diagramsAsFormulas(bdd, table, (variable) => chi.get(variable)!)(initial));
}

/** Lemma 38: a very weak automaton as one of height at most 2, by way of the normal form of its formula. */
export function normaliseAutomaton(automaton: WeakAutomaton, table: FormulaTable): WeakAutomaton {
  if (heightOf(automaton) <= 2) return automaton;
  return toAlternating(primalForm(toFormula(automaton, table)), automaton.atoms);
}
