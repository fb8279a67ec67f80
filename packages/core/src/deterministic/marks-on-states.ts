import { Numbering } from '../graphs/numbering';
import type { DeterministicAutomaton, Edge } from './automaton';

/** Moves each edge's marks to the state that it leads to, which is copied for each set of marks that reaches it. */
export function withMarksOnStates(automaton: DeterministicAutomaton): DeterministicAutomaton {
  const { bdd, describe } = automaton;
  const copies = new Numbering<Omit<Edge, 'label'>, string>(({ to, marks }) => `${to} ${marks}`);
  copies.numberOf(automaton.edges.flat().find(({ to }) => to === 0) ?? { to: 0, marks: [] });
  const edges: Edge[][] = [];
  for (const { to: state, marks } of copies.items) {
    bdd.budget.spend(automaton.edges[state].length);
    edges.push(automaton.edges[state].map((edge) => ({ label: edge.label, to: copies.numberOf(edge), marks })));
  }
  return { ...automaton, edges, stateBased: true, describe: describe && ((copy) => describe(copies.items[copy].to)) };
}
