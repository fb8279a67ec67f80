import { TRUE } from '../diagrams/bdd';
import type { Letter } from '../diagrams/branching';
import { meetsCondition } from './cycles';
import { NO_MARKS, union, type Marks } from './marks';
import type { Monitor, Product } from './product';

/** For each skeleton state, whether it accepts `loop` repeated forever. `entries` is `entriesOf(product)`. */
export function verdictsOn(product: Product, entries: readonly number[], loop: readonly Letter[]): boolean[] {
  const { branching, moves, components, componentOf } = product;
  const { bdd } = branching;
  const afterLoop = (state: number): number =>
    loop.reduce((at, letter) => bdd.valueOf(branching.outcomeOf(moves[at], letter)), state);

  /** The verdict of a state to which the loop leads back, so that the run never leaves the monitor. */
  function verdictAt(state: number): boolean {
    const monitor = components[componentOf[state]].monitor as Monitor;
    if (monitor.condition <= TRUE) return monitor.condition === TRUE;
    const rounds = new Map<number, number>();
    let at = entries[state];
    const marksByRound: Marks[] = [];
    while (!rounds.has(at)) {
      rounds.set(at, marksByRound.length);
      let marks = NO_MARKS;
      for (const letter of loop) {
        const edge = monitor.edges[bdd.valueOf(branching.outcomeOf(monitor.moves[at], letter))];
        marks = union(marks, edge.marks);
        at = edge.to;
      }
      marksByRound.push(marks);
    }
    const recurring = marksByRound.slice(rounds.get(at)).reduce(union);
    return meetsCondition(bdd, monitor.condition, recurring);
  }

  bdd.budget.spend(moves.length * loop.length);
  const verdicts: (boolean | undefined)[] = moves.map(() => undefined);
  const visited = moves.map(() => false);
  for (let start = 0; start < moves.length; start++) {
    const trail: number[] = [];
    let state = start;
    for (; !visited[state]; state = afterLoop(state)) {
      visited[state] = true;
      trail.push(state);
    }
    const verdict = verdicts[state] ?? verdictAt(state);
    for (const passed of trail) verdicts[passed] = verdict;
  }
  return verdicts as boolean[];
}
