import type { Bdd, BddNode } from '../diagrams/bdd';
import { components } from '../graphs/components';
import { Numbering } from '../graphs/numbering';
import { MarkedGraph } from './cycles';

/**
 * The transitions of one strongly connected component, as a table. States of one `residual` accept the same language
 * and share their columns: the cells, sets of letters that all of them treat alike and that stay in the component.
 */
export interface Machine {
  readonly residual: readonly number[];
  readonly next: readonly (readonly number[])[];
}

/** A machine with its acceptance: the reference against which smaller machines are checked. */
export interface Judge extends Machine {
  readonly bdd: Bdd;
  readonly marks: readonly (readonly number[])[];
  readonly condition: BddNode;
}

/** Explores from `start`, and keeps a part that no edge leaves. Any such part serves: a prefix decides nothing here. */
export function closedPart<State>(
  numbering: Numbering<State, unknown>,
  start: State,
  successorsOf: (state: State) => readonly State[],
): { states: State[]; next: number[][] } {
  numbering.numberOf(start);
  const next: number[][] = [];
  for (const state of numbering.items) next.push(successorsOf(state).map((to) => numbering.numberOf(to)));
  const [closed] = components(next.length, (state) => next[state], [0]);
  if (closed.length === next.length) return { states: numbering.items, next };
  const renumbered = next.map(() => 0);
  closed.forEach((state, index) => (renumbered[state] = index));
  return {
    states: closed.map((state) => numbering.items[state]),
    next: closed.map((state) => next[state].map((to) => renumbered[to])),
  };
}

/** The machine in which every edge into a state goes to its `image` instead, a state of the same residual. */
export function redirect(machine: Machine, image: (state: number) => number): Machine & { states: number[] } {
  const { states, next } = closedPart(new Numbering<number>(), image(0), (state) => machine.next[state].map(image));
  return { states, next, residual: states.map((state) => machine.residual[state]) };
}

/** The machine without memory: one state a residual. */
export function withoutMemory(machine: Machine): Machine {
  const first = new Map<number, number>();
  machine.residual.forEach((residual, state) => first.set(residual, first.get(residual) ?? state));
  return redirect(machine, (state) => first.get(machine.residual[state]) as number);
}

/** Merges the states that the marks on their edges never tell apart. */
export function mergeBisimilar(judge: Judge): Judge {
  const { bdd, next, marks, residual } = judge;
  const leadersBy = (keyOf: (state: number) => string): number[] => {
    const first = new Map<string, number>();
    return next.map((row, state) => {
      bdd.budget.spend(1 + (row.length >> 2));
      const key = keyOf(state);
      return first.get(key) ?? (first.set(key, state), state);
    });
  };
  let leaders = leadersBy((state) => `${residual[state]} ${marks[state]}`);
  for (let stable = false; !stable;) {
    if (leaders.every((leader, state) => leader === state)) return judge;
    const coarser = leaders;
    leaders = leadersBy((state) => `${coarser[state]} ${next[state].map((to) => coarser[to])}`);
    stable = leaders.every((leader, state) => leader === coarser[state]);
  }
  const { states, ...merged } = redirect(judge, (state) => leaders[state]);
  return { ...judge, ...merged, marks: states.map((state) => marks[state]) };
}

/** The judge's edges, state by state and cell by cell. */
export function edgesOf({ bdd, next, marks }: Judge): MarkedGraph {
  const graph = new MarkedGraph(bdd);
  next.forEach((row, state) => row.forEach((to, cell) => graph.addEdge(state, to, marks[state][cell])));
  return graph;
}

/** The number of each state's first edge, when edges are numbered as `edgesOf` does, and last the number of edges. */
export function firstEdges({ next }: Machine): number[] {
  const first = [0];
  for (const row of next) first.push(first[first.length - 1] + row.length);
  return first;
}
