import type { Budget } from '../budget';
import { isA, isLiteral, type Formula } from '../formula/formula';
import { fold } from '../formula/traverse';

/** A node of one `Bdd`. Equal functions are equal numbers. */
export type BddNode = number;

export const FALSE: BddNode = 0;
export const TRUE: BddNode = 1;

/** The variable of a terminal: below every real one. */
const TERMINAL = 0x3fffffff;

/** Most jobs need few nodes, and a list of formulas makes a manager for each. */
const INITIAL_CAPACITY = 256;
/** Four numbers for the node, one for its bucket and four for a cache entry. */
const BYTES_PER_NODE = 36;
/** 8 MB. A larger cache no longer fits the processor's, and a miss there costs as much as the operation. */
const MAX_CACHE_ENTRIES = 1 << 19;

const mix = (a: number, b: number, c: number): number => {
  const hash = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35);
  return hash ^ (hash >>> 15);
};

/**
 * Reduced ordered decision diagrams, with smaller variables nearer the root. Besides true and false a diagram may end
 * in `leaf` values, which makes it multi-terminal. Nothing is collected: a manager lives as long as its job.
 */
export class Bdd {
  private count = 2;
  /** Four numbers a node: variable, low, high, and the next node of its hash bucket. */
  private nodes = new Int32Array(4 * INITIAL_CAPACITY);
  private buckets = new Int32Array(INITIAL_CAPACITY);
  /** Four numbers an entry: the three operands of `ite`, and its result. */
  private cache = new Int32Array(4 * INITIAL_CAPACITY);

  constructor(readonly budget: Budget) {
    this.nodes[4 * FALSE] = this.nodes[4 * TRUE] = TERMINAL;
  }

  /** How many nodes exist. Every node is smaller than this, and larger than its children. */
  get size(): number {
    return this.count;
  }

  top(node: BddNode): number {
    return this.nodes[4 * node];
  }

  low(node: BddNode): BddNode {
    return this.nodes[4 * node + 1];
  }

  high(node: BddNode): BddNode {
    return this.nodes[4 * node + 2];
  }

  /** `variable` must lie above the variables of `low` and `high`. */
  node(variable: number, low: BddNode, high: BddNode): BddNode {
    return low === high ? low : this.intern(variable, low, high);
  }

  variable(variable: number, positive = true): BddNode {
    return positive ? this.intern(variable, FALSE, TRUE) : this.intern(variable, TRUE, FALSE);
  }

  /** A terminal that holds a 32-bit integer. It may stand in the branches of `ite`, never in its condition. */
  leaf(value: number): BddNode {
    return this.intern(TERMINAL, value, 0);
  }

  valueOf(leaf: BddNode): number {
    return this.low(leaf);
  }

  not(node: BddNode): BddNode {
    return this.ite(node, FALSE, TRUE);
  }

  and(left: BddNode, right: BddNode): BddNode {
    return left < right ? this.ite(left, right, FALSE) : this.ite(right, left, FALSE);
  }

  or(left: BddNode, right: BddNode): BddNode {
    return left < right ? this.ite(left, TRUE, right) : this.ite(right, TRUE, left);
  }

  /** `left` and not `right`. */
  minus(left: BddNode, right: BddNode): BddNode {
    return this.ite(right, FALSE, left);
  }

  implies(left: BddNode, right: BddNode): boolean {
    return this.ite(left, right, TRUE) === TRUE;
  }

  /** If `f` then `g` else `h`. */
  ite(f: BddNode, g: BddNode, h: BddNode): BddNode {
    if (f <= TRUE) return f === TRUE ? g : h;
    if (g === f) g = TRUE;
    if (h === f) h = FALSE;
    if (g === h) return g;
    if (g === TRUE && h === FALSE) return f;

    const hash = mix(f, g, h) << 2;
    let { cache } = this;
    let slot = hash & (cache.length - 1);
    if (cache[slot] === f && cache[slot + 1] === g && cache[slot + 2] === h) return cache[slot + 3];

    this.budget.spend();
    const { nodes } = this;
    const top = Math.min(nodes[4 * f], nodes[4 * g], nodes[4 * h]);
    const splitF = nodes[4 * f] === top;
    const splitG = nodes[4 * g] === top;
    const splitH = nodes[4 * h] === top;
    const low = this.ite(splitF ? nodes[4 * f + 1] : f, splitG ? nodes[4 * g + 1] : g, splitH ? nodes[4 * h + 1] : h);
    const high = this.ite(splitF ? nodes[4 * f + 2] : f, splitG ? nodes[4 * g + 2] : g, splitH ? nodes[4 * h + 2] : h);
    const result = this.node(top, low, high);

    cache = this.cache;
    slot = hash & (cache.length - 1);
    cache[slot] = f;
    cache[slot + 1] = g;
    cache[slot + 2] = h;
    cache[slot + 3] = result;
    return result;
  }

  private intern(variable: number, low: number, high: number): BddNode {
    const { nodes, buckets } = this;
    const bucket = mix(variable, low, high) & (buckets.length - 1);
    for (let node = buckets[bucket]; node !== 0; node = nodes[4 * node + 3]) {
      if (nodes[4 * node] === variable && nodes[4 * node + 1] === low && nodes[4 * node + 2] === high) return node;
    }
    if (this.count === buckets.length) {
      this.grow();
      return this.intern(variable, low, high);
    }
    const node = this.count++;
    nodes[4 * node] = variable;
    nodes[4 * node + 1] = low;
    nodes[4 * node + 2] = high;
    nodes[4 * node + 3] = buckets[bucket];
    buckets[bucket] = node;
    return node;
  }

  private grow(): void {
    const capacity = this.buckets.length * (this.count < 1 << 16 ? 4 : 2);
    this.budget.allow(capacity * BYTES_PER_NODE);
    const nodes = new Int32Array(4 * capacity);
    const buckets = new Int32Array(capacity);
    nodes.set(this.nodes);
    for (let node = 2; node < this.count; node++) {
      const bucket = mix(nodes[4 * node], nodes[4 * node + 1], nodes[4 * node + 2]) & (capacity - 1);
      nodes[4 * node + 3] = buckets[bucket];
      buckets[bucket] = node;
    }
    this.nodes = nodes;
    this.buckets = buckets;
    if (capacity <= MAX_CACHE_ENTRIES) this.cache = new Int32Array(4 * capacity);
  }
}
// From the right, since operands tend to come in the order of their variables, and then each step adds only a root.

export const conjunction = (bdd: Bdd, nodes: readonly BddNode[]): BddNode =>
  nodes.reduceRight((rest, node) => bdd.and(node, rest), TRUE);

export const disjunction = (bdd: Bdd, nodes: readonly BddNode[]): BddNode =>
  nodes.reduceRight((rest, node) => bdd.or(node, rest), FALSE);

/** Returns a function from formulas without temporal operators to their diagrams. */
export function diagramsFor(
  bdd: Bdd,
  ofLiteral: (atom: string, positive: boolean) => BddNode,
): (formula: Formula) => BddNode {
  const known = new Map<Formula, BddNode>();
  const step = (formula: Formula, operands: BddNode[]): BddNode =>
    isLiteral(formula)
      ? ofLiteral(formula.name, formula.op === 'atom')
      : (isA(formula.op, 'conjunctive') ? conjunction : disjunction)(bdd, operands);
  return (formula) => fold(formula, step, known);
}
