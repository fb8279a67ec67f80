import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { PairMap } from '../diagrams/pair-map';
import { components } from '../graphs/components';
import { Numbering } from '../graphs/numbering';
import { graphOf, type Monitor } from '../reduction/product';
import type { Skeleton } from './skeleton';
import type { Watcher } from './watchers';

/** A move that is being put together: the skeleton's successor, and the steps of the watchers so far, last first. */
interface Move {
  readonly beside: number;
  readonly step: number;
  readonly before: Move | undefined;
}

/** The skeleton's state, then each watcher's. */
type State = readonly number[];

/** The product of a component of the skeleton with watchers. The alarm of watcher i is mark i of `condition`. */
export function monitorOf(
  skeleton: Skeleton,
  component: number,
  watchers: readonly Watcher[],
  condition: BddNode,
): Monitor {
  const { branching } = skeleton.obligations;
  const partial: Move[] = [];
  const begin = branching.renamer((beside) =>
    skeleton.componentOf[beside] === component ? partial.push({ beside, step: 0, before: undefined }) - 1 : ~beside,
  );
  const extended = new PairMap();
  const joiners = watchers.map(() => new Map<number, (left: BddNode, right: BddNode) => BddNode>());
  function extend(moves: BddNode, index: number, own: number): BddNode {
    let join = joiners[index].get(own);
    if (!join) {
      join = branching.joiner((move, outcome) => {
        const before = partial[move];
        const step = watchers[index].step(own, outcome, before.beside);
        const known = extended.get(move, step);
        return known >= 0 ? known : extended.add(move, step, partial.push({ beside: before.beside, step, before }) - 1);
      });
      joiners[index].set(own, join);
    }
    return join(moves, watchers[index].moves(own));
  }

  const states = new Numbering<State, string>(String);
  const edges: { to: number; marks: number }[] = [];
  const finish = branching.renamer((value) => {
    if (value < 0) return value;
    const target = new Array<number>(watchers.length + 1).fill(partial[value].beside);
    let marks = 0;
    for (let move = partial[value], index = watchers.length; move.before; move = move.before, index--) {
      target[index] = move.step >> 1;
      marks = (marks << 1) | (move.step & 1);
    }
    return edges.push({ to: states.numberOf(target), marks }) - 1;
  });

  const [first] = skeleton.components[component];
  states.numberOf([first, ...watchers.map((watcher) => watcher.start(first))]);
  const moves: BddNode[] = [];
  for (const [beside, ...own] of states.items) {
    moves.push(finish(own.reduce((joint, state, index) => extend(joint, index, state), begin(skeleton.moves[beside]))));
  }
  const monitor = { follows: states.items.map(([beside]) => beside), moves, edges, condition };
  return watchers.length === 0 ? monitor : settle(skeleton, monitor);
}

/** Keeps the states that the start leads to for good, and finds out whether all their cycles agree. */
function settle({ obligations }: Skeleton, { follows, moves, edges, condition }: Monitor): Monitor {
  const { bdd, branching } = obligations;
  const graph = graphOf(branching, { moves, edges });
  const successors = moves.map((): number[] => []);
  graph.from.forEach((from, edge) => successors[from].push(graph.to[edge]));
  const [closed] = components(moves.length, (state) => successors[state], [0]);
  const positions = moves.map(() => -1);
  closed.forEach((state, position) => (positions[state] = position));

  const inside = graph.edges().filter((edge) => positions[graph.from[edge]] >= 0);
  const accepting = graph.isAccepting(inside, condition);
  const isWeak = !graph.findCycle(inside, accepting ? bdd.not(condition) : condition);
  return {
    follows: closed.map((state) => follows[state]),
    moves: closed.map((state) => moves[state]),
    edges: edges.map(({ to, marks }) => ({ to: positions[to], marks })),
    condition: isWeak ? (accepting ? TRUE : FALSE) : condition,
  };
}
