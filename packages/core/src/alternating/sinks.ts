import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { substitution } from '../diagrams/substitute';
import { stateVariable, type WeakAutomaton } from './automaton';
import { stateGraphOf } from './structure';

/** Writes `true` for an accepting sink and `false` for a state without successors, as the paper would. */
export function withoutSinks(automaton: WeakAutomaton): WeakAutomaton {
  const { bdd, atoms } = automaton;
  const constants = new Map<number, BddNode>();
  const replace = (theta: BddNode): BddNode =>
    constants.size === 0 ? theta : substitution(bdd, (variable) => constants.get(variable - atoms.length))(theta);

  for (const [state] of stateGraphOf(automaton).classes.filter((members) => members.length === 1)) {
    const { delta, accepting } = automaton.states[state];
    const replaced = replace(delta);
    if (replaced === FALSE) constants.set(state, FALSE);
    else if (accepting && replaced === stateVariable(automaton, state)) constants.set(state, TRUE);
  }
  const states = automaton.states.map((state) => ({ ...state, delta: replace(state.delta) }));
  return { ...automaton, initial: replace(automaton.initial), states };
}
