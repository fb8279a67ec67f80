import { FALSE, TRUE, type Bdd, type BddNode } from './bdd';
import { PairMap } from './pair-map';
import { substitution, supportOf } from './substitute';

/** Parts are conjoined up to this many nodes. Each cluster costs a pass over the states, and a large one a slow pass. */
const CLUSTER_NODES = 1000;

type Transformer = (node: BddNode) => BddNode;

/**
 * A transition relation over windows of variables. A step's first state is all but the last variable of each window,
 * and its second state all but the first. So a window of two is the usual pair of a variable and its primed copy. The
 * relation is kept as a conjunction of clusters, since its one diagram is often far larger.
 */
export class TransitionRelation {
  private readonly backwards: Transformer;
  private readonly forwards: Transformer;
  private readonly prime: Transformer;
  private readonly unprime: Transformer;

  constructor(
    private readonly bdd: Bdd,
    windows: readonly (readonly number[])[],
    parts: readonly BddNode[],
  ) {
    const later = new Map<number, number>();
    const earlier = new Map<number, number>();
    for (const window of windows) {
      for (let index = 1; index < window.length; index++) {
        later.set(window[index - 1], window[index]);
        earlier.set(window[index], window[index - 1]);
      }
    }
    const clusters = clustersOf(bdd, parts);
    this.backwards = productWith(bdd, clusters, (variable) => !later.has(variable));
    this.forwards = productWith(bdd, clusters, (variable) => !earlier.has(variable));
    this.prime = substitution(bdd, (variable) => bdd.variable(later.get(variable) as number));
    this.unprime = substitution(bdd, (variable) => bdd.variable(earlier.get(variable) as number));
  }

  /** The states with a step into `states` that meets `condition`, a diagram over whole windows. */
  preimage(states: BddNode, condition = TRUE): BddNode {
    return this.backwards(this.bdd.and(this.prime(states), condition));
  }

  /** The states that such a step from `states` leads to. */
  image(states: BddNode, condition = TRUE): BddNode {
    return this.unprime(this.forwards(this.bdd.and(states, condition)));
  }
}

function sizeOf(bdd: Bdd, root: BddNode): number {
  const nodes = new Set([root]);
  for (const node of nodes) if (node > TRUE) nodes.add(bdd.low(node)).add(bdd.high(node));
  bdd.budget.spend(nodes.size);
  return nodes.size;
}

/** Neighbours in the order of the variables go together, from the last up. */
function clustersOf(bdd: Bdd, parts: readonly BddNode[]): BddNode[] {
  const clusters = [TRUE];
  for (const part of parts.toSorted((left, right) => bdd.top(right) - bdd.top(left))) {
    const joined = bdd.and(clusters[clusters.length - 1], part);
    if (sizeOf(bdd, joined) <= CLUSTER_NODES) clusters[clusters.length - 1] = joined;
    else clusters.push(part);
  }
  return clusters;
}

/** Conjoins a diagram with all clusters, and quantifies each bound variable after the last cluster that has it. */
function productWith(bdd: Bdd, clusters: readonly BddNode[], isBound: (variable: number) => boolean): Transformer {
  const lastUse: number[] = [];
  for (const [index, cluster] of clusters.entries()) {
    for (const variable of supportOf(bdd, cluster)) lastUse[variable] = index;
  }
  const products = clusters.map((_, index) =>
    relationalProduct(bdd, (variable) => isBound(variable) && (lastUse[variable] ?? 0) === index),
  );
  return (node) => products.reduce((result, product, index) => product(result, clusters[index]), node);
}

/** ∃ bound. left ∧ right, without building the conjunction. */
function relationalProduct(
  bdd: Bdd,
  isBound: (variable: number) => boolean,
): (left: BddNode, right: BddNode) => BddNode {
  const memo = new PairMap();
  return function product(left, right): BddNode {
    if (left === FALSE || right === FALSE) return FALSE;
    if (left === TRUE && right === TRUE) return TRUE;
    const known = memo.get(left, right);
    if (known >= 0) return known;
    bdd.budget.spend();
    const top = Math.min(bdd.top(left), bdd.top(right));
    const splitsLeft = bdd.top(left) === top;
    const splitsRight = bdd.top(right) === top;
    const low = product(splitsLeft ? bdd.low(left) : left, splitsRight ? bdd.low(right) : right);
    if (low === TRUE && isBound(top)) return memo.add(left, right, TRUE);
    const high = product(splitsLeft ? bdd.high(left) : left, splitsRight ? bdd.high(right) : right);
    return memo.add(left, right, isBound(top) ? bdd.or(low, high) : bdd.node(top, low, high));
  };
}
