import { TRUE, type BddNode } from '../diagrams/bdd';
import type { Branching, Letter } from '../diagrams/branching';
import { substitution, supportOf } from '../diagrams/substitute';
import { addTo, append, Numbering } from '../graphs/numbering';
import { MarkedGraph } from './cycles';
import { joinedMarks, union, type Marks } from './marks';
import type { Monitor } from './product';

type StatePair = readonly [left: number, right: number];

/**
 * Runs two monitors side by side from each of `starts`. If they can stay in their components forever and only one
 * accepts, this is a loop on which that happens.
 */
export function findDisagreement(
  branching: Branching,
  left: Monitor,
  right: Monitor,
  starts: readonly StatePair[],
): Letter[] | undefined {
  const { bdd } = branching;
  if (left.condition <= TRUE && left.condition === right.condition) return undefined;
  const shift = (supportOf(bdd, left.condition).pop() ?? -1) + 1;
  const shifted = substitution(bdd, (mark) => bdd.variable(mark + shift))(right.condition);
  const differ = bdd.ite(left.condition, bdd.not(shifted), shifted);

  const pairs = new Numbering<StatePair, number>(([first, second]) => first * right.moves.length + second);
  const steps: { to: number; marks: Marks }[] = [];
  const join = branching.joiner((leftEdge, rightLeaf) => {
    const first = left.edges[leftEdge];
    const rightEdge = bdd.valueOf(rightLeaf);
    // Two states that follow one skeleton state accept the same words.
    if (rightEdge < 0 || left.follows[first.to] === right.follows[right.edges[rightEdge].to]) return -1;
    const second = right.edges[rightEdge];
    const marks = joinedMarks(first.marks, shift, second.marks);
    return append(steps, { to: pairs.numberOf([first.to, second.to]), marks });
  });

  const graph = new MarkedGraph(bdd);
  const moves: BddNode[] = [];
  const stepOf: number[] = [];
  for (const start of starts) pairs.numberOf(start);
  for (const [first, second] of pairs.items) {
    const from = append(moves, join(left.moves[first], right.moves[second]));
    for (const step of branching.values(moves[from])) {
      if (step < 0) continue;
      graph.addEdge(from, steps[step].to, steps[step].marks);
      stepOf.push(step);
    }
  }

  const cycle = graph.findCycle(graph.edges(), differ);
  const letterOf = (edge: number): Letter =>
    branching.letterTo(moves[graph.from[edge]], (leaf) => bdd.valueOf(leaf) === stepOf[edge]) as Letter;
  return cycle && tourOf(graph, cycle).map(letterOf);
}

/** A closed walk within `cycle` that meets all of its marks. */
function tourOf(graph: MarkedGraph, cycle: readonly number[]): number[] {
  const { from, to, marks } = graph;
  const leaving = new Map<number, number[]>();
  for (const edge of cycle) addTo(leaving, from[edge], edge);

  const tour = [cycle[0]];
  const extendTo = (isGoal: (edge: number) => boolean): void => {
    const paths = new Map<number, number[]>([[to[tour[tour.length - 1]], []]]);
    for (const [state, path] of paths) {
      for (const edge of leaving.get(state) as number[]) {
        if (isGoal(edge)) {
          tour.push(...path, edge);
          return;
        }
        if (!paths.has(to[edge])) paths.set(to[edge], [...path, edge]);
      }
    }
  };

  const all = graph.marksOf(cycle);
  for (let met = graph.marksOf(tour); met !== all; met = graph.marksOf(tour))
    extendTo((edge) => union(marks[edge], met) !== met);
  const home = from[tour[0]];
  if (to[tour[tour.length - 1]] !== home) extendTo((edge) => to[edge] === home);
  return tour;
}
