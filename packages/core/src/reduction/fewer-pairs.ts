import { accepts, pairWithin, placesOf, type Overlay, type RabinPair } from './rabin-pairs';

const STEPS = 2_000_000;

/** Pairs for the same language as `pairs`, and as few as a short search finds. */
export function fewerPairs(overlay: Overlay, pairs: readonly RabinPair[]): readonly RabinPair[] {
  if (pairs.length <= 1) return pairs;
  return overlay.graph.bdd.budget.attempt(STEPS, () => parityPairs(overlay)) ?? mergePairs(overlay, pairs);
}

/** Pairs of which each lies within the one before, if there are such: the condition is then a parity condition. */
function parityPairs(overlay: Overlay): RabinPair[] | undefined {
  const { graph, placeOf, verdict } = overlay;
  const pairs: RabinPair[] = [];
  for (let { edges } = overlay; ;) {
    const cycles = verdict.accepting.flatMap((term) => graph.cyclesWhere(edges, term));
    if (cycles.length === 0) return pairs;
    const pair = pairWithin(overlay, placesOf(overlay, cycles.flat()));
    if (!cycles.some((cycle) => accepts(overlay, pair, cycle))) return undefined;
    pairs.push(pair);
    edges = edges.filter((edge) => pair.within[placeOf[edge]] > pair.good[placeOf[edge]]);
  }
}

/** Replaces two pairs by one over the places of both, wherever that one keeps all their good places. */
function mergePairs(overlay: Overlay, pairs: readonly RabinPair[]): RabinPair[] {
  const merged: RabinPair[] = [];
  const pending = pairs.toReversed();
  const union = (left: RabinPair, right: RabinPair): RabinPair | undefined => {
    const pair = pairWithin(
      overlay,
      left.within.map((inside, place) => inside | right.within[place]),
    );
    return pair.good.every((good, place) => good >= (left.good[place] | right.good[place])) ? pair : undefined;
  };
  overlay.graph.bdd.budget.attempt(STEPS, () => {
    for (; pending.length > 0; pending.pop()) {
      const pair = pending[pending.length - 1];
      const absorbed = merged.some((known, index) => (merged[index] = union(known, pair) ?? known) !== known);
      if (!absorbed) merged.push(pair);
    }
  });
  return [...merged, ...pending];
}
