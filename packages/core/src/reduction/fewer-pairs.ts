import { STEPS } from '../allowances';
import { accepts, pairWithin, placesOf, type Overlay, type RabinPair } from './rabin-pairs';

/** Pairs for the same language as `pairs`, and as few as a short search finds. */
export function fewerPairs(overlay: Overlay, pairs: readonly RabinPair[]): readonly RabinPair[] {
  if (pairs.length <= 1) return pairs;
  return overlay.graph.bdd.budget.attempt(STEPS.fewerPairs, () => parityPairs(overlay)) ?? mergePairs(overlay, pairs);
}

/** Pairs of which each lies within the one before, if there are such: the condition is then a parity condition. */
function parityPairs(overlay: Overlay): RabinPair[] | undefined {
  const { graph, placeOf, acceptance } = overlay;
  const pairs: RabinPair[] = [];
  for (let { edges } = overlay; ;) {
    const cycles = acceptance.accepting.flatMap((term) => graph.cyclesWhere(edges, term));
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
  const absorb = (pair: RabinPair): boolean => {
    for (const [index, known] of merged.entries()) {
      const both = union(known, pair);
      if (!both) continue;
      merged[index] = both;
      return true;
    }
    return false;
  };
  overlay.graph.bdd.budget.attempt(STEPS.fewerPairs, () => {
    for (; pending.length > 0; pending.pop()) {
      const pair = pending[pending.length - 1];
      if (!absorb(pair)) merged.push(pair);
    }
  });
  return [...merged, ...pending];
}
