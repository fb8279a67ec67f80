import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { substitution } from '../diagrams/substitute';
import { components } from '../graphs/components';
import { statesIn, stateVariable, type WeakAutomaton } from './automaton';

/** The graph q → q′ of the states that the start reaches. */
export interface StateGraph {
  readonly successors: readonly (readonly number[])[];
  /** The finest partition Q₁ … Qₘ, each class before those that reach it. */
  readonly classes: readonly (readonly number[])[];
}

export function stateGraphOf(automaton: WeakAutomaton): StateGraph {
  const successors = automaton.states.map(({ delta }) => statesIn(automaton, delta));
  const starts = statesIn(automaton, automaton.initial);
  return { successors, classes: components(successors.length, (state) => successors[state], starts) };
}

export const isVeryWeak = ({ classes }: StateGraph): boolean => classes.every((members) => members.length === 1);

/** For each state, one more than the most alternations between α and the rest on a path from it. */
export function heightsOf({ states }: WeakAutomaton, { successors, classes }: StateGraph): number[] {
  const heights = states.map(() => 0);
  for (const members of classes) {
    let height = 1;
    for (const state of members) {
      for (const successor of successors[state]) {
        height = Math.max(height, heights[successor] + Number(states[successor].accepting !== states[state].accepting));
      }
    }
    for (const state of members) heights[state] = height;
  }
  return heights;
}

/** The least n with the automaton in AWW[n]. It is 0 when θ₀ is a constant. */
export function heightOf(automaton: WeakAutomaton): number {
  return heightsOf(automaton, stateGraphOf(automaton)).reduce((most, height) => Math.max(most, height), 0);
}

/** `accepting` for AWW[n,A] and `rejecting` for AWW[n,R]. A constant θ₀ is in both, and is named after its value. */
export type StartKind = 'accepting' | 'rejecting' | 'mixed';

export function startKindOf(automaton: WeakAutomaton): StartKind {
  const starts = statesIn(automaton, automaton.initial).map((state) => automaton.states[state].accepting);
  if (starts.length === 0) starts.push(automaton.initial === TRUE);
  if (!starts.includes(false)) return 'accepting';
  return starts.includes(true) ? 'mixed' : 'rejecting';
}

/** In which directions a path can cross between α and the other states. */
export function alternationsOf(automaton: WeakAutomaton): { intoAccepting: boolean; intoRejecting: boolean } {
  const { states } = automaton;
  const { successors, classes } = stateGraphOf(automaton);
  const crossesInto = (accepting: boolean): boolean =>
    classes
      .flat()
      .some(
        (state) =>
          states[state].accepting !== accepting && successors[state].some((to) => states[to].accepting === accepting),
      );
  return { intoAccepting: crossesInto(true), intoRejecting: crossesInto(false) };
}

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
