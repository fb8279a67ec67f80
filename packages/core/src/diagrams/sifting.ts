import type { BddNode } from './bdd';
import type { NodeStore } from './node-store';

/** A variable stops moving in one direction once the diagrams are this much larger than at its best place. */
const MAX_GROWTH = 1.15;

/**
 * Rudell's sifting: moves each variable to the level where the diagrams are smallest. Every node keeps its number and
 * its function. The store must hold no garbage. Only the first `variables` move, and only among themselves.
 */
export function sift(store: NodeStore, roots: readonly BddNode[], variables = store.variables): void {
  const order = new Order(store, roots);
  const { levels } = store;
  const widths = order.indices.map((indices) => indices.length);
  const used = [...widths.keys()].filter((variable) => variable < variables && widths[variable] > 1);
  for (const variable of used.sort((left, right) => widths[right] - widths[left])) {
    const start = levels[variable];
    let best = { level: start, size: store.size };
    const moveTo = (level: number): void => {
      while (levels[variable] < level) order.swap(levels[variable]);
      while (levels[variable] > level) order.swap(levels[variable] - 1);
    };
    for (const direction of 2 * start < variables ? [-1, 1] : [1, -1]) {
      for (let level = start + direction; level >= 0 && level < variables; level += direction) {
        moveTo(level);
        if (store.size < best.size) best = { level, size: store.size };
        if (store.size > MAX_GROWTH * best.size) break;
      }
    }
    moveTo(best.level);
  }
}

/** Swaps neighbouring levels in place. It counts references, so that the store's size is exact after each swap. */
class Order {
  /** Each variable's nodes. */
  readonly indices: number[][];
  private readonly variableAt: number[] = [];
  private references: Int32Array;

  constructor(
    private readonly store: NodeStore,
    roots: readonly BddNode[],
  ) {
    const { nodes, levels } = store;
    this.indices = store.byVariable();
    levels.forEach((level, variable) => (this.variableAt[level] = variable));
    this.references = new Int32Array(store.capacity);
    for (const root of roots) this.references[root >> 1]++;
    for (const indices of this.indices) {
      for (const index of indices) {
        this.references[nodes[4 * index + 1] >> 1]++;
        this.references[nodes[4 * index + 2] >> 1]++;
      }
    }
  }

  /** Exchanges the variable at `level` and the one below it. */
  swap(level: number): void {
    const { store, variableAt } = this;
    const upper = variableAt[level];
    const lower = variableAt[level + 1];
    variableAt[level] = lower;
    variableAt[level + 1] = upper;
    store.levels[lower] = level;
    store.levels[upper] = level + 1;

    const { nodes } = store;
    const uppers = this.indices[upper];
    const tangled: number[] = [];
    let kept = 0;
    store.budget.spend(1 + (uppers.length >> 2));
    for (let at = 0; at < uppers.length; at++) {
      const index = uppers[at];
      const low = nodes[4 * index + 1] >> 1;
      const high = nodes[4 * index + 2] >> 1;
      if (nodes[4 * low] === lower || nodes[4 * high] === lower) tangled.push(index);
      else uppers[kept++] = index;
    }
    if (tangled.length === 0) return;
    uppers.length = kept;
    for (const index of tangled) this.rewrite(index, upper, lower);
    this.dropUnreferenced(lower);
    for (const index of tangled) this.indices[lower].push(index);
  }

  /** Turns a node of `upper` that branches on `lower` into a node of `lower` that branches on `upper`. */
  private rewrite(index: number, upper: number, lower: number): void {
    const { store } = this;
    const low = store.nodes[4 * index + 1];
    const high = store.nodes[4 * index + 2];
    const newLow = this.referenced(upper, this.branch(low, lower, 1), this.branch(high, lower, 1));
    const newHigh = this.referenced(upper, this.branch(low, lower, 2), this.branch(high, lower, 2));
    this.references[low >> 1]--;
    this.references[high >> 1]--;
    store.unlink(index);
    store.link(index, lower, newLow, newHigh);
  }

  private branch(node: BddNode, variable: number, offset: 1 | 2): BddNode {
    const { nodes } = this.store;
    const at = 4 * (node >> 1);
    return nodes[at] === variable ? nodes[at + offset] ^ (node & 1) : node;
  }

  private referenced(variable: number, low: BddNode, high: BddNode): BddNode {
    const { store } = this;
    const before = store.size;
    const node = store.node(variable, low, high);
    if (store.size > before) {
      if (store.capacity > this.references.length) {
        const references = new Int32Array(store.capacity);
        references.set(this.references);
        this.references = references;
      }
      this.references[low >> 1]++;
      this.references[high >> 1]++;
      this.indices[variable].push(node >> 1);
    }
    this.references[node >> 1]++;
    return node;
  }

  /** The branches of such a node have just been given new parents, so nothing below it dies. */
  private dropUnreferenced(variable: number): void {
    const { store, references } = this;
    const indices = this.indices[variable];
    let kept = 0;
    for (let at = 0; at < indices.length; at++) {
      const index = indices[at];
      if (references[index] > 0) {
        indices[kept++] = index;
        continue;
      }
      references[store.nodes[4 * index + 1] >> 1]--;
      references[store.nodes[4 * index + 2] >> 1]--;
      store.unlink(index);
      store.free(index);
    }
    indices.length = kept;
  }
}
