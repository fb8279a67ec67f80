import type { ExplicitAutomaton } from '../alternating/explicit';
import type { Acceptance, DeterministicAutomaton } from '../deterministic/automaton';

/** What the writers take. An explicit automaton is written as a weak alternating one. */
export type Writable = DeterministicAutomaton | ExplicitAutomaton<Acceptance>;

export const isDeterministicAutomaton = (automaton: Writable): automaton is DeterministicAutomaton =>
  !('starts' in automaton);

export function asExplicit(automaton: Writable): ExplicitAutomaton<Acceptance> {
  if (!isDeterministicAutomaton(automaton)) return automaton;
  const targets = automaton.edges.map((_, state) => [state]);
  const edges = automaton.edges.map((own) => own.map(({ label, to, marks }) => ({ label, to: targets[to], marks })));
  return { ...automaton, starts: [[0]], edges };
}

export const pairNumbers = (pairs: number): number[] => Array.from({ length: pairs }, (_, pair) => pair);

/** A Büchi or co-Büchi condition is one Rabin pair. */
export const pairsOf = (acceptance: Acceptance): number => (acceptance.kind === 'rabin' ? acceptance.pairs : 1);
