import { FALSE, TRUE } from '../diagrams/bdd';
import type { DeterministicAutomaton } from './automaton';

/** Sends the letters that a Rabin automaton lacks to a rejecting sink. */
export function complete(automaton: DeterministicAutomaton): DeterministicAutomaton {
  const { bdd, edges, stateBased, describe } = automaton;
  const sink = edges[0].length === 0 ? 0 : edges.length;
  const completed = edges.map((own) => {
    const label = own.reduce((missing, edge) => bdd.minus(missing, edge.label), TRUE);
    return label === FALSE ? own : [...own, { label, to: sink, marks: stateBased ? (own[0]?.marks ?? []) : [] }];
  });
  if (sink > 0 && completed.some((own, state) => own !== edges[state]))
    completed.push([{ label: TRUE, to: sink, marks: [] }]);
  return { ...automaton, edges: completed, describe: (state) => (state === sink ? 'false' : describe?.(state)) };
}
