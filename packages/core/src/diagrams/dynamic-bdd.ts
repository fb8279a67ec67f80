import type { Budget } from '../budget';
import { FALSE, TRUE, type BddNode } from './bdd';
import { hashOf, NodeStore } from './node-store';
import { sift } from './sifting';

/** Some of a manager's variables, to be quantified together. */
export interface VariableSet {
  /** What stands for the set in the cache. */
  readonly tag: number;
  readonly members: readonly number[];
  readonly has: Uint8Array;
}

const AND = -1;
/** A larger cache no longer fits the processor's, and measures slower. */
const MAX_CACHE_ENTRIES = 1 << 20;
/** Fewer nodes are not worth the caches that a collection empties. */
const FIRST_COLLECTION = 1 << 19;
/** Work that is over within so many steps, some tens of milliseconds, gains nothing from another order. */
const FIRST_SIFTING = 200_000;

/** Sifting takes about one step for so many pairs of a node and a variable. */
const NODE_SWAPS_A_STEP = 8;

export const not = (node: BddNode): BddNode => node ^ 1;

/**
 * Boolean decision diagrams for long fixed-point computations. Unlike `Bdd` it negates for free, quantifies, collects
 * its garbage and changes its order of variables. The last two happen only in `tidy`.
 */
export class DynamicBdd {
  private readonly store: NodeStore;
  /** Four numbers an entry: two operands, a third or the operation's tag, and the result. */
  private cache = new Int32Array(4 << 12);
  private sets = 0;
  private replacements: readonly (BddNode | undefined)[] = [];
  /** By a node's index, one more than its image under `compose`. */
  private composed = new Int32Array(1 << 12);
  private nextCollection = FIRST_COLLECTION;
  private lastSifting: number;
  private patience = FIRST_SIFTING;
  private reluctance = 1;

  constructor(
    readonly budget: Budget,
    readonly variables: number,
    /** The others stay at the bottom, in their order. */
    private readonly movable = variables,
  ) {
    this.store = new NodeStore(budget, variables);
    this.lastSifting = budget.steps;
  }

  /** The variable at the root. That of a constant is `variables`. */
  top(node: BddNode): number {
    return this.store.nodes[4 * (node >> 1)];
  }

  low(node: BddNode): BddNode {
    return this.store.nodes[4 * (node >> 1) + 1] ^ (node & 1);
  }

  high(node: BddNode): BddNode {
    return this.store.nodes[4 * (node >> 1) + 2] ^ (node & 1);
  }

  levelOf(variable: number): number {
    return this.store.levels[variable];
  }

  variable(variable: number, positive = true): BddNode {
    return this.store.node(variable, FALSE, TRUE) ^ Number(!positive);
  }

  setOf(members: readonly number[]): VariableSet {
    const has = new Uint8Array(this.variables + 1);
    for (const member of members) has[member] = 1;
    return { tag: AND - ++this.sets, members, has };
  }

  or(left: BddNode, right: BddNode): BddNode {
    return this.and(left ^ 1, right ^ 1) ^ 1;
  }

  and(f: BddNode, g: BddNode): BddNode {
    if (f > g) {
      const larger = f;
      f = g;
      g = larger;
    }
    if (f <= TRUE) return f === TRUE ? g : FALSE;
    if ((f ^ g) <= 1) return f === g ? f : FALSE;
    const known = this.lookUp(f, g, AND);
    if (known >= 0) return known;

    const { nodes, levels } = this.store;
    const atF = (f >> 1) << 2;
    const atG = (g >> 1) << 2;
    const levelF = levels[nodes[atF]];
    const levelG = levels[nodes[atG]];
    const splitF = levelF <= levelG;
    const splitG = levelG <= levelF;
    const low = this.and(splitF ? nodes[atF + 1] ^ (f & 1) : f, splitG ? nodes[atG + 1] ^ (g & 1) : g);
    const high = this.and(splitF ? nodes[atF + 2] ^ (f & 1) : f, splitG ? nodes[atG + 2] ^ (g & 1) : g);
    return this.remember(f, g, AND, this.store.node(nodes[splitF ? atF : atG], low, high));
  }

  /** If `f` then `g` else `h`. */
  ite(f: BddNode, g: BddNode, h: BddNode): BddNode {
    if (f <= TRUE) return f === TRUE ? g : h;
    if (g === h) return g;
    if (g === TRUE || g === f) return this.or(f, h);
    if (g === FALSE || g === (f ^ 1)) return this.and(f ^ 1, h);
    if (h === FALSE || h === f) return this.and(f, g);
    if (h === TRUE || h === (f ^ 1)) return this.or(f ^ 1, g);
    if (f & 1) return this.ite(f ^ 1, h, g);
    if (g & 1) return this.ite(f, g ^ 1, h ^ 1) ^ 1;
    const known = this.lookUp(f, g, h);
    if (known >= 0) return known;

    const { nodes, levels } = this.store;
    const atF = f << 1;
    const atG = g << 1;
    const atH = (h >> 1) << 2;
    const levelF = levels[nodes[atF]];
    const levelG = levels[nodes[atG]];
    const levelH = levels[nodes[atH]];
    const level = Math.min(levelF, levelG, levelH);
    const splitF = levelF === level;
    const splitG = levelG === level;
    const splitH = levelH === level;
    const low = this.ite(
      splitF ? nodes[atF + 1] : f,
      splitG ? nodes[atG + 1] : g,
      splitH ? nodes[atH + 1] ^ (h & 1) : h,
    );
    const high = this.ite(
      splitF ? nodes[atF + 2] : f,
      splitG ? nodes[atG + 2] : g,
      splitH ? nodes[atH + 2] ^ (h & 1) : h,
    );
    return this.remember(f, g, h, this.store.node(nodes[splitF ? atF : splitG ? atG : atH], low, high));
  }

  /** ∃ set. left ∧ right, without building the conjunction. */
  exists(set: VariableSet, left: BddNode, right: BddNode = TRUE): BddNode {
    let deepest = -1;
    for (const member of set.members) deepest = Math.max(deepest, this.store.levels[member]);
    return this.existsAbove(set, deepest, left, right);
  }

  /** Sets what `compose` puts in the place of each variable. `tidy` keeps these diagrams. */
  setReplacements(replacements: readonly (BddNode | undefined)[]): void {
    this.replacements = replacements;
    this.composed.fill(0);
  }

  /**
   * Replaces all variables at once. One without a replacement stays. Given `rootsOf` it may `tidy` on the way, so that
   * the order comes to suit its partial results, which can be far larger than any root.
   */
  compose(root: BddNode, rootsOf?: () => BddNode[]): BddNode {
    const held: BddNode[] = [];
    const allRoots = rootsOf && ((): BddNode[] => [...rootsOf(), ...held]);
    const visit = (node: BddNode): BddNode => {
      if (node <= TRUE) return node;
      if (node & 1) return visit(node ^ 1) ^ 1;
      const known = this.composed[node >> 1];
      if (known > 0) return known - 1;
      const [variable, low, high] = [this.top(node), this.low(node), this.high(node)];
      const height = held.length;
      held.push(node, low);
      const ifTrue = visit(high);
      held.push(ifTrue);
      const ifFalse = visit(low);
      held.push(ifFalse);
      if (allRoots) this.tidy(allRoots);
      held.length = height;
      const image = this.ite(this.replacements[variable] ?? this.variable(variable), ifTrue, ifFalse);
      if (node >> 1 >= this.composed.length) {
        const larger = new Int32Array(this.store.capacity);
        larger.set(this.composed);
        this.composed = larger;
      }
      this.composed[node >> 1] = image + 1;
      return image;
    };
    return visit(root);
  }

  /**
   * Collects garbage if there is much, and looks for a better order once the work since the last search has cost as
   * much as a search does. Afterwards only the roots, the replacements and their parts are valid.
   */
  tidy(rootsOf: () => BddNode[]): void {
    const { store, budget } = this;
    const work = budget.steps - this.lastSifting;
    if (work < this.patience && store.size < this.nextCollection) return;
    const roots = rootsOf();
    for (const replacement of this.replacements) roots.push(replacement ?? FALSE);
    store.collect(roots);
    const costOfSifting = (): number => (store.size * this.movable * this.reluctance) / NODE_SWAPS_A_STEP;
    if (work >= this.patience && work >= costOfSifting()) {
      const before = store.size;
      sift(store, roots, this.movable);
      this.reluctance = store.size > 0.75 * before ? 2 * this.reluctance : 1;
      this.lastSifting = budget.steps;
    }
    this.patience = Math.max(FIRST_SIFTING * this.reluctance, costOfSifting(), 1.5 * (budget.steps - this.lastSifting));
    this.nextCollection = Math.max(FIRST_COLLECTION, 3 * store.size);
    this.cache.fill(0);
    this.composed.fill(0);
  }

  private existsAbove(set: VariableSet, deepest: number, f: BddNode, g: BddNode): BddNode {
    if (f > g) {
      const larger = f;
      f = g;
      g = larger;
    }
    if (f === FALSE || (f ^ g) === 1) return FALSE;
    if (f === g) f = TRUE;
    const { nodes, levels } = this.store;
    const atF = (f >> 1) << 2;
    const atG = (g >> 1) << 2;
    const levelF = levels[nodes[atF]];
    const levelG = levels[nodes[atG]];
    if (levelF > deepest && levelG > deepest) return this.and(f, g);
    const known = this.lookUp(f, g, set.tag);
    if (known >= 0) return known;

    const splitF = levelF <= levelG;
    const splitG = levelG <= levelF;
    const variable = nodes[splitF ? atF : atG];
    const isBound = set.has[variable] === 1;
    const low = this.existsAbove(
      set,
      deepest,
      splitF ? nodes[atF + 1] ^ (f & 1) : f,
      splitG ? nodes[atG + 1] ^ (g & 1) : g,
    );
    if (isBound && low === TRUE) return this.remember(f, g, set.tag, TRUE);
    const high = this.existsAbove(
      set,
      deepest,
      splitF ? nodes[atF + 2] ^ (f & 1) : f,
      splitG ? nodes[atG + 2] ^ (g & 1) : g,
    );
    return this.remember(f, g, set.tag, isBound ? this.or(low, high) : this.store.node(variable, low, high));
  }

  private lookUp(a: number, b: number, c: number): BddNode {
    const { cache } = this;
    const slot = (hashOf(a, b, c) << 2) & (cache.length - 1);
    return cache[slot] === a && cache[slot + 1] === b && cache[slot + 2] === c ? cache[slot + 3] : -1;
  }

  private remember(a: number, b: number, c: number, result: BddNode): BddNode {
    this.budget.spend();
    const entries = Math.min(this.store.capacity, MAX_CACHE_ENTRIES);
    if (this.cache.length < 4 * entries) this.cache = new Int32Array(4 * entries);
    const { cache } = this;
    const slot = (hashOf(a, b, c) << 2) & (cache.length - 1);
    cache[slot] = a;
    cache[slot + 1] = b;
    cache[slot + 2] = c;
    cache[slot + 3] = result;
    return result;
  }
}
