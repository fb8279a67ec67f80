const INITIAL_SLOTS = 16;

/** A map from pairs of 32-bit integers to non-negative ones. Unlike a `Map` it needs no key object. */
export class PairMap {
  size = 0;
  /** Three numbers a slot: the two keys, and the value plus one, so that 0 means empty. */
  private slots = new Int32Array(3 * INITIAL_SLOTS);
  private mask = INITIAL_SLOTS - 1;

  /** The value, or −1. */
  get(left: number, right: number): number {
    return this.slots[this.find(left, right) + 2] - 1;
  }

  /** Adds a pair that is not in the map, and returns its value. */
  add(left: number, right: number, value: number): number {
    if (2 * ++this.size > this.mask) this.grow();
    this.write(left, right, value + 1);
    return value;
  }

  private write(left: number, right: number, stored: number): void {
    const at = this.find(left, right);
    this.slots[at] = left;
    this.slots[at + 1] = right;
    this.slots[at + 2] = stored;
  }

  private find(left: number, right: number): number {
    const { slots, mask } = this;
    const hash = Math.imul(left, 0x9e3779b1) + Math.imul(right, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = 3 * slot;
      if (slots[at + 2] === 0 || (slots[at] === left && slots[at + 1] === right)) return at;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.mask = 4 * this.mask + 3;
    this.slots = new Int32Array(3 * (this.mask + 1));
    for (let at = 0; at < old.length; at += 3) if (old[at + 2] !== 0) this.write(old[at], old[at + 1], old[at + 2]);
  }
}
