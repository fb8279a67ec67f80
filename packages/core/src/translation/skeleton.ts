import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { components } from '../graphs/components';
import { Numbering } from '../graphs/numbering';
import type { Obligations } from './obligations';

/** The automaton of what is left to satisfy. It has no acceptance yet. */
export interface Skeleton {
  readonly obligations: Obligations;
  /** For each state, the diagrams over the variables that have led to it. They all unfold alike. */
  readonly forms: readonly (readonly BddNode[])[];
  readonly moves: readonly BddNode[];
  readonly sink: number;
  readonly components: readonly (readonly number[])[];
  readonly componentOf: readonly number[];
  /** For each component with a cycle, the diagram that some edge inside it leads to. */
  readonly samples: readonly (BddNode | undefined)[];
}

/** States are compared after unfolding, which is also their transition function. */
export function skeletonOf(obligations: Obligations): Skeleton {
  const { bdd, branching, unfold } = obligations;
  const states = new Numbering<BddNode>();
  const forms: BddNode[][] = [];
  const stateOf = (form: BddNode): number => states.numberOf(unfold(form));
  const toMove = branching.mapper((form) => {
    const state = stateOf(form);
    (forms[state] ??= []).push(form);
    return bdd.leaf(state);
  });
  toMove(obligations.start);
  const sink = bdd.valueOf(toMove(FALSE));
  const moves: BddNode[] = [];
  for (const state of states.items) moves.push(toMove(state));

  const found = components(moves.length, (state) => branching.values(moves[state]));
  const componentOf = moves.map(() => 0);
  found.forEach((members, index) => members.forEach((state) => (componentOf[state] = index)));
  const samples = found.map(([state], index) =>
    branching.outcomes(states.items[state]).find((form) => componentOf[stateOf(form)] === index),
  );
  return { obligations, forms, moves, sink, components: found, componentOf, samples };
}

/** Where a path through the variables of one block ends if all of them have one value. */
function pastBlock(obligations: Obligations, entry: BddNode, value: boolean): BddNode {
  const { bdd } = obligations;
  const block = obligations.blockOf(bdd.top(entry));
  let node = entry;
  while (node > TRUE && obligations.blockOf(bdd.top(node)) === block) node = value ? bdd.high(node) : bdd.low(node);
  return node;
}

/**
 * The verdict on a run that stays in the component of `state`, where variable i says that part i fails. A safety
 * formula that is still there holds.
 */
export function skeletonCondition(obligations: Obligations, state: BddNode): BddNode {
  const { bdd, parts } = obligations;
  const memo = new Map<BddNode, BddNode>();
  const visit = (node: BddNode): BddNode => {
    if (node <= TRUE) return node;
    let result = memo.get(node);
    if (result === undefined) {
      const part = obligations.blockOf(bdd.top(node));
      const holds = visit(pastBlock(obligations, node, true));
      result = part >= parts.length ? holds : bdd.node(part, holds, visit(pastBlock(obligations, node, false)));
      memo.set(node, result);
    }
    return result;
  };
  return visit(state);
}

/** What is left of each part that still matters in `state`: its Levels, in the words of Lemma 31. */
export function skeletonLevels(obligations: Obligations, state: BddNode): Map<number, BddNode> {
  const { bdd, parts } = obligations;
  const levels = new Map<number, BddNode>();
  const entries = new Set([state]);
  for (const entry of entries) {
    const part = obligations.blockOf(bdd.top(entry));
    if (entry <= TRUE || part >= parts.length) continue;
    const holds = pastBlock(obligations, entry, true);
    entries.add(holds).add(pastBlock(obligations, entry, false));
    if (levels.has(part)) continue;
    const memo = new Map<BddNode, BddNode>();
    const cut = (node: BddNode): BddNode => {
      if (node <= TRUE || obligations.blockOf(bdd.top(node)) !== part) return node === holds ? TRUE : FALSE;
      if (!memo.has(node)) memo.set(node, bdd.node(bdd.top(node), cut(bdd.low(node)), cut(bdd.high(node))));
      return memo.get(node) as BddNode;
    };
    levels.set(part, cut(entry));
  }
  return levels;
}
