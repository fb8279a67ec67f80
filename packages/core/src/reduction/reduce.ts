import type { Edge } from '../deterministic/automaton';
import { Numbering } from '../graphs/numbering';
import type { Product } from './product';
import { leadersOf } from './residuals';
import { solve, type SolvedState } from './solve';

/** A Rabin automaton without a rejecting sink. */
export interface Reduced {
  readonly edges: readonly (readonly Edge[])[];
  readonly pairs: number;
  /** For each state, a skeleton state with its language. */
  readonly leaders: readonly number[];
}

/**
 * Keeps one component of the product for each component of the automaton of residual languages, and gives it Rabin
 * acceptance with as little memory as it finds. An edge that leaves a component may go to any state of its language.
 */
export function reduce(product: Product, stateBased: boolean): Reduced {
  const { branching, components, componentOf, sink } = product;
  const { bdd } = branching;
  const leaders = leadersOf(product);

  let pairs = 0;
  const entries = new Map<number, SolvedState>();
  const siblings = new Map<SolvedState, readonly SolvedState[]>();
  function entryTo(state: number): SolvedState {
    const leader = leaders[state];
    if (!entries.has(leader)) {
      const solution = solve(product, components[componentOf[leader]], leaders, stateBased);
      pairs = Math.max(pairs, solution.pairs);
      for (const solved of solution.states.toReversed()) {
        entries.set(solved.leader, solved);
        siblings.set(solved, solution.states);
      }
    }
    return entries.get(leader) as SolvedState;
  }

  const states = new Numbering<SolvedState>();
  const markSets = new Numbering<readonly number[], string>(String);
  function edgesOf(state: SolvedState): Edge[] {
    const exitMarks = stateBased ? (state.edges[0]?.marks ?? []) : [];
    const targets = new Numbering<[to: number, marks: number], number>(([to, marks]) => marks * 2 ** 26 + to);
    const merged = branching.renamer((value) => {
      if (value < 0 && leaders[~value] === leaders[sink]) return -1;
      const to = value < 0 ? entryTo(~value) : (siblings.get(state) as SolvedState[])[state.edges[value].to];
      return targets.numberOf([
        states.numberOf(to),
        markSets.numberOf(value < 0 ? exitMarks : state.edges[value].marks),
      ]);
    })(state.moves);
    const edges: Edge[] = [];
    for (const [leaf, label] of branching.labels(merged)) {
      if (bdd.valueOf(leaf) < 0) continue;
      const [to, marks] = targets.items[bdd.valueOf(leaf)];
      edges.push({ label, to, marks: markSets.items[marks] });
    }
    return edges.sort((left, right) => left.to - right.to);
  }

  if (leaders[0] === leaders[sink]) return { edges: [[]], pairs: 0, leaders: [sink] };
  const edges: Edge[][] = [];
  states.numberOf(entryTo(0));
  for (const state of states.items) edges.push(edgesOf(state));
  return { edges, pairs, leaders: states.items.map(({ leader }) => leader) };
}
