import { conjunction, type Bdd, type BddNode } from '../diagrams/bdd';
import type { Breakpoint, Breakpoints } from './breakpoint';
import type { PairStart } from './pair-starts';

/** A state of Lemma 32's D_S: the intersection of a co-Büchi automaton and Büchi automata, which has one Rabin pair. */
export interface Intersection {
  readonly coBuchi: Breakpoint;
  readonly buchi: readonly Breakpoint[];
  /** The Büchi automata take turns to reach a breakpoint. Those that wait keep their Promising freshly filled. */
  readonly turn: number;
}

/** What one letter leaves of a pair's diagrams: Levels and Promising of the co-Büchi automaton, then of the others. */
export type Successors = readonly BddNode[];

export const diagramsOf = ({ coBuchi, buchi }: Intersection): BddNode[] =>
  [coBuchi, ...buchi].flatMap(({ levels, promising }) => [levels, promising]);

export const intersectionKey = (pair: Intersection): string =>
  `${pair.coBuchi.construction} ${pair.turn} ${diagramsOf(pair).join(' ')}`;

/** The formula over the states that a pair's remaining input must satisfy: that of all its Levels. */
export const languageOf = (bdd: Bdd, successors: Successors): BddNode =>
  conjunction(
    bdd,
    successors.filter((_, index) => index % 2 === 0),
  );

export const startIntersection = (
  { start }: Breakpoints,
  { construction, coBuchi, buchi }: PairStart,
): Intersection => ({
  coBuchi: start(construction, coBuchi),
  buchi: buchi.map((theta) => start('buchi', theta)),
  turn: 0,
});

export function stepIntersection(
  { start, step }: Breakpoints,
  pair: Intersection,
  successors: Successors,
): { target: Intersection; fin: boolean; inf: boolean } {
  const { target: coBuchi, broke: fin } = step(pair.coBuchi.construction, successors[0], successors[1]);
  const steps = pair.buchi.map((_, index) => step('buchi', successors[2 * index + 2], successors[2 * index + 3]));
  const waiting = steps.findIndex(({ broke }, index) => index >= pair.turn && !broke);
  const inf = waiting === -1;
  // After a Fin mark no earlier progress counts, so the round may as well begin again.
  const newRound = inf || fin;
  const buchi = steps.map(({ target }, index) =>
    index === waiting && !newRound ? target : start('buchi', successors[2 * index + 2]),
  );
  return { target: { coBuchi, buchi, turn: newRound ? 0 : waiting }, fin, inf };
}
