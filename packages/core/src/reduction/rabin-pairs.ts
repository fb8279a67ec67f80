import type { BddNode } from '../diagrams/bdd';
import { primeCubes } from '../diagrams/cubes';
import { Numbering } from '../graphs/numbering';
import type { MarkedGraph } from './cycles';
import { closedPart, edgesOf, firstEdges, type Judge, type Machine } from './machine';

/** Accepts the runs that end up `within` some places and visit `good` ones forever. Both hold 0 or 1 for each place. */
export interface RabinPair {
  readonly within: Uint8Array;
  readonly good: Uint8Array;
}

/** A condition in the two forms that the search needs. */
export interface Verdict {
  readonly accepting: readonly BddNode[];
  readonly rejecting: BddNode;
}

export const verdictOf = ({ bdd, condition }: Judge): Verdict => ({
  accepting: primeCubes(bdd, condition),
  rejecting: bdd.not(condition),
});

/** A judge's edges, each with the place of the machine beside it where marks can go: an edge, or a state. */
export interface Overlay {
  readonly graph: MarkedGraph;
  readonly edges: readonly number[];
  readonly placeOf: readonly number[];
  readonly places: number;
  readonly verdict: Verdict;
}

/** Runs `machine` beside the judge. Its places are its edges, numbered by `firstEdges`, or else its states. */
export function overlayOf(judge: Judge, verdict: Verdict, machine: Machine, stateBased: boolean): Overlay {
  const size = machine.next.length;
  const { states, next } = closedPart(new Numbering<number>(), machine.residual.indexOf(judge.residual[0]), (pair) => {
    const row = machine.next[pair % size];
    judge.bdd.budget.spend(1 + (row.length >> 1));
    return judge.next[Math.floor(pair / size)].map((to, cell) => to * size + row[cell]);
  });
  const graph = edgesOf({ ...judge, next, marks: states.map((pair) => judge.marks[Math.floor(pair / size)]) });
  const first = firstEdges(machine);
  const placeOf: number[] = [];
  states.forEach((pair, index) => {
    const state = pair % size;
    for (let cell = 0; cell < next[index].length; cell++) placeOf.push(stateBased ? state : first[state] + cell);
  });
  return { graph, edges: graph.edges(), placeOf, places: stateBased ? size : first[size], verdict };
}

export function placesOf({ placeOf, places }: Overlay, edges: readonly number[]): Uint8Array {
  const within = new Uint8Array(places);
  for (const edge of edges) within[placeOf[edge]] = 1;
  return within;
}

/** Whether the pair accepts a run that goes round all of `cycle`. */
export function accepts({ placeOf }: Overlay, { within, good }: RabinPair, cycle: readonly number[]): boolean {
  return cycle.every((edge) => within[placeOf[edge]] === 1) && cycle.some((edge) => good[placeOf[edge]] === 1);
}

/** The largest pair with these places that accepts no rejecting run. */
export function pairWithin({ graph, edges, placeOf, verdict }: Overlay, within: Uint8Array): RabinPair {
  const good = within.slice();
  const inside = edges.filter((edge) => within[placeOf[edge]] === 1);
  for (const cycle of graph.cyclesWhere(inside, verdict.rejecting)) for (const edge of cycle) good[placeOf[edge]] = 0;
  return { within, good };
}

/**
 * Rabin pairs that give the machine the judge's language, if there are any. An accepting cycle needs a place that no
 * rejecting cycle among its places visits; those places make a pair, and what avoids them is searched in turn.
 */
export function findPairs(overlay: Overlay): RabinPair[] | undefined {
  const { graph, edges, placeOf, verdict } = overlay;
  const pairs: RabinPair[] = [];

  for (const term of verdict.accepting) {
    const cycles = graph.cyclesWhere(edges, term);
    for (const cycle of cycles) {
      let pair = pairs.find((known) => accepts(overlay, known, cycle));
      if (!pair) {
        pair = pairWithin(overlay, placesOf(overlay, cycle));
        if (!accepts(overlay, pair, cycle)) return undefined;
        pairs.push(pair);
      }
      const { good } = pair;
      const rest = cycle.filter((edge) => good[placeOf[edge]] === 0);
      for (const smaller of graph.cyclesWhere(rest, term)) cycles.push(smaller);
    }
  }
  return pairs;
}
