import type { BddNode } from '../diagrams/bdd';
import type { Branching } from '../diagrams/branching';
import { MarkedGraph } from './cycles';
import type { Marks } from './marks';

/**
 * A complete deterministic automaton in two layers. The skeleton tracks what is left of the language, and starts in
 * state 0. Each of its components that has a cycle has a monitor, an Emerson-Lei automaton for the runs
 * that stay there.
 */
export interface Product {
  readonly branching: Branching;
  /** For each skeleton state, its successor as a leaf. */
  readonly moves: readonly BddNode[];
  /** The state that accepts nothing. It exists even if no run reaches it. */
  readonly sink: number;
  /** The skeleton's strongly connected components, each before those that reach it. */
  readonly components: readonly Component[];
  readonly componentOf: readonly number[];
}

export interface Component {
  readonly states: readonly number[];
  readonly monitor: Monitor | undefined;
  /** Builds other monitors of the same runs, which may lead to a smaller automaton. */
  readonly alternatives: readonly (() => Monitor)[];
}

/** A strongly connected automaton that follows a component of the skeleton, with some memory of its own. */
export interface Monitor {
  /** The skeleton state that each state follows. Every state of the component occurs. */
  readonly follows: readonly number[];
  /** For each state, a leaf that is an index into `edges`, or `~s` for a move out of the component to state `s`. */
  readonly moves: readonly BddNode[];
  readonly edges: readonly { readonly to: number; readonly marks: Marks }[];
  /** Variable i says that mark i recurs. It is a constant whenever all cycles agree. */
  readonly condition: BddNode;
}

export function graphOf(branching: Branching, { moves, edges }: Pick<Monitor, 'moves' | 'edges'>): MarkedGraph {
  const graph = new MarkedGraph(branching.bdd);
  moves.forEach((move, state) => {
    for (const edge of branching.values(move)) if (edge >= 0) graph.addEdge(state, edges[edge].to, edges[edge].marks);
  });
  return graph;
}

/** For each skeleton state on a cycle, a state of its component's monitor that follows it. */
export function entryStates({ components, moves }: Product): number[] {
  const entries = moves.map(() => 0);
  for (const { monitor } of components) monitor?.follows.forEach((followed, state) => (entries[followed] = state));
  return entries;
}
