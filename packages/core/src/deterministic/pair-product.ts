import type { WeakAutomaton } from '../alternating/automaton';
import { FALSE, TRUE, type Bdd, type BddNode } from '../diagrams/bdd';
import { Branching } from '../diagrams/branching';
import { Numbering } from '../graphs/numbering';
import type { DeterministicAutomaton, Edge } from './automaton';
import { breakpointsOf } from './breakpoint';
import {
  diagramsOf,
  intersectionKey,
  languageOf,
  startIntersection,
  stepIntersection,
  type Intersection,
  type Successors,
} from './intersection';
import type { PairStart } from './pair-starts';

interface SideBySide {
  /** Its leaves number the combinations of outcomes that some letter gives. */
  readonly root: BddNode;
  /** The outcomes that a leaf's value stands for, one for each diagram. */
  readonly tuples: (value: number) => BddNode[];
}

/** Reads one letter in several diagrams at once. */
function sideBySide(branching: Branching, diagrams: readonly BddNode[]): SideBySide {
  // Tuple 0 is empty, and each other one is an earlier tuple and one more outcome.
  const earlier = [0];
  const last = [0];
  const append = branching.joiner((tuple, outcome) => {
    earlier.push(tuple);
    return last.push(outcome) - 1;
  });
  const root = diagrams.reduce((joined, diagram) => append(joined, diagram), branching.bdd.leaf(0));

  function tuples(value: number): BddNode[] {
    const outcomes: BddNode[] = [];
    for (let tuple = value; tuple !== 0; tuple = earlier[tuple]) outcomes.push(last[tuple]);
    return outcomes.reverse();
  }
  return { root, tuples };
}

type Step = Omit<Edge, 'label'>;

/** The positions of the languages that the others do not cover. */
function uncovered(bdd: Bdd, languages: readonly BddNode[]): number[] {
  const later = [...languages, FALSE];
  for (let index = languages.length - 1; index > 0; index--) later[index] = bdd.or(languages[index], later[index + 1]);
  const kept: number[] = [];
  let earlier = FALSE;
  languages.forEach((language, index) => {
    if (bdd.implies(language, bdd.or(earlier, later[index + 1]))) return;
    kept.push(index);
    earlier = bdd.or(earlier, language);
  });
  return kept;
}

export interface PairProduct {
  readonly product: DeterministicAutomaton;
  /** For each state, a formula over the alternating automaton's states that has its language. */
  readonly languages: readonly BddNode[];
}

/**
 * Lemma 32: the union of one intersection for each pair. A pair that adds no word to the others is dropped and the
 * later ones move up, which a run can only see finitely often.
 */
export function pairProduct(automaton: WeakAutomaton, starts: readonly PairStart[]): PairProduct {
  const { bdd, atoms } = automaton;
  const breakpoints = breakpointsOf(automaton);
  const acceptAll = [startIntersection(breakpoints, { construction: 'weak', coBuchi: TRUE, buchi: [] })];

  /** A formula that unfolds to a constant is that constant. */
  const settled = (theta: BddNode): BddNode => (breakpoints.unfold(theta) <= TRUE ? breakpoints.unfold(theta) : theta);

  const states = new Numbering((pairs: readonly Intersection[]) => pairs.map(intersectionKey).join());
  const languages: BddNode[] = [];
  function numberOf(pairs: readonly Intersection[], language: BddNode): number {
    const number = states.numberOf(language === TRUE ? acceptAll : pairs);
    languages[number] ??= language;
    return number;
  }

  function stepAll(pairs: readonly Intersection[], allSuccessors: Successors): Step | undefined {
    let offset = 0;
    const successors = pairs.map(({ buchi }) => {
      const start = offset;
      offset += 2 + 2 * buchi.length;
      return allSuccessors.slice(start, offset);
    });
    const own = successors.map((rest) => settled(languageOf(bdd, rest)));
    const marks: number[] = [];
    let language = FALSE;
    const targets = uncovered(bdd, own).map((index) => {
      const { target, fin, inf } = stepIntersection(breakpoints, pairs[index], successors[index]);
      if (fin || inf) marks.push(fin ? 2 * index : 2 * index + 1);
      language = bdd.or(language, own[index]);
      return target;
    });
    return targets.length === 0 ? undefined : { to: numberOf(targets, language), marks };
  }

  const firstPairs = starts.map((start) => startIntersection(breakpoints, start));
  numberOf(firstPairs, settled(automaton.initial));
  const branching = new Branching(bdd, atoms.length);
  const edges: Edge[][] = [];
  for (const pairs of states.items) {
    const { root, tuples } = sideBySide(branching, pairs.flatMap(diagramsOf));
    const steps = new Numbering((step: Step | undefined) => step && `${step.to} ${step.marks.join()}`);
    const labels = branching.labels(branching.renamer((tuple) => steps.numberOf(stepAll(pairs, tuples(tuple))))(root));
    edges.push(
      [...labels].flatMap(([leaf, label]) => {
        const step = steps.items[bdd.valueOf(leaf)];
        return step ? [{ label, ...step }] : [];
      }),
    );
  }
  const acceptance = { kind: 'rabin', pairs: starts.length } as const;
  return { product: { bdd, atoms, edges, acceptance, stateBased: false }, languages };
}
