import { STEPS } from '../allowances';
import type { Letter } from '../diagrams/branching';
import { PairMap } from '../diagrams/pair-map';
import { addTo } from '../graphs/numbering';
import { findDisagreement } from './disagreement';
import { entryStates, type Monitor, type Product } from './product';
import { verdictsOn } from './verdicts';

/** Each loop costs a pass over all states, and the proof finds any loop that is missing, so a dozen is enough. */
const SAMPLE_LOOPS = 12;

/**
 * For each skeleton state, the representative of those with its language: the one in the earliest component. Sample words
 * suggest the classes and a proof confirms them. If that takes too long, each state stands for itself.
 */
export function representativesOf(product: Product): number[] {
  const entries = entryStates(product);
  const split = (classes: readonly number[], loop: readonly Letter[]): number[] =>
    refine(classes, verdictsOn(product, entries, loop).map(Number));

  const proved = product.branching.bdd.budget.attempt(STEPS.equalResiduals, () => {
    let classes = sampleLoops(product).reduce(
      split,
      product.moves.map(() => 0),
    );
    for (;;) {
      classes = stabilise(product, classes);
      const representatives = chooseRepresentatives(product, classes);
      const loop = refute(product, entries, representatives);
      if (!loop) return representatives;
      classes = split(classes, loop);
    }
  });
  return proved ?? product.moves.map((_, state) => state);
}

/** The coarsest partition that respects both. Classes are numbered in order of first appearance. */
function refine(classes: readonly number[], others: readonly number[]): number[] {
  const numbers = new PairMap();
  return classes.map((first, state) => {
    const known = numbers.get(first, others[state]);
    return known >= 0 ? known : numbers.add(first, others[state], numbers.size);
  });
}

/** Moore's algorithm: splits classes until each letter takes a whole class to one class. */
function stabilise({ branching, moves }: Product, start: readonly number[]): number[] {
  for (let classes = start; ;) {
    const current = classes;
    const finer = refine(current, moves.map(branching.renamer((state) => current[state])));
    const isDiscrete = finer.at(-1) === finer.length - 1;
    if (isDiscrete || finer.every((index, state) => index === current[state])) return finer;
    classes = finer;
  }
}

/** Letters that keep some state in its component, from a fixed pseudo-random sequence. */
function sampleLoops({ branching, moves, components, componentOf }: Product): Letter[][] {
  let seed = 1;
  const coin = (): boolean => {
    // The sign bit of C's linear congruential generator.
    seed = (Math.imul(seed, 1103515245) + 12345) | 0;
    return seed < 0;
  };
  const cyclic = components.flatMap(({ states, monitor }) => (monitor ? states : []));
  const count = Math.min(SAMPLE_LOOPS, cyclic.length);
  return Array.from({ length: count }, (_, index) => {
    const state = cyclic[Math.floor((index * cyclic.length) / count)];
    const stays = (leaf: number): boolean => componentOf[branching.bdd.valueOf(leaf)] === componentOf[state];
    return [branching.letterTo(moves[state], stays, coin) as Letter];
  });
}

function chooseRepresentatives({ components }: Product, classes: readonly number[]): number[] {
  const representatives = new Map<number, number>();
  for (const { states } of components) {
    for (const state of states) if (!representatives.has(classes[state])) representatives.set(classes[state], state);
  }
  return classes.map((index) => representatives.get(index) as number);
}

/**
 * A loop that tells two states of one class apart, if the stable classes are wrong. Only runs on which a state and its
 * representative both stay in their components matter: any other disagreement implies one whose representative is in an earlier one.
 */
function refute(
  product: Product,
  entries: readonly number[],
  representatives: readonly number[],
): ReturnType<typeof findDisagreement> {
  const { branching, components, componentOf } = product;
  for (const { states, monitor } of components) {
    if (!monitor) continue;
    const starts = new Map<Monitor, [number, number][]>();
    for (const state of states) {
      const representative = representatives[state];
      const other = components[componentOf[representative]].monitor;
      if (representative === state || !other) continue;
      addTo(starts, other, [entries[state], entries[representative]]);
    }
    for (const [other, pairs] of starts) {
      const loop = findDisagreement(branching, monitor, other, pairs);
      if (loop) return loop;
    }
  }
  return undefined;
}
