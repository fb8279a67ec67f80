import type { BddNode } from './bdd';
import type { Branching } from './branching';

export interface SideBySide {
  /** Its leaves number the combinations of outcomes that some letter gives. */
  readonly root: BddNode;
  /** The outcomes that a leaf's value stands for, one for each diagram. */
  readonly tuples: (value: number) => BddNode[];
}

/** Reads one letter in several diagrams at once. */
export function sideBySide(branching: Branching, diagrams: readonly BddNode[]): SideBySide {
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
