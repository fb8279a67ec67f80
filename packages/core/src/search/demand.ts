import type { Flip, Pool, PoolRow } from './pool';

/**
 * Bits that a formula's row must have set, or clear if `flip` says so, for its first words. To meet the demands of a
 * hole is necessary for a fit, and far quicker to test.
 */
export interface Demand {
  readonly flip: Flip;
  readonly masks: readonly number[];
}

export function meets(bits: Int32Array, row: PoolRow, { flip, masks }: Demand): boolean {
  for (let word = 0; word < masks.length; word++) if ((masks[word] & ~(bits[row + word] ^ flip)) !== 0) return false;
  return true;
}

/**
 * What `x U goal` or `x W goal` asks of x, given where the whole must hold and where it must fail. With the two
 * swapped, it is what `x R goal` or `x M goal` asks.
 */
export function demandsOnFirst({ bits, blocks }: Pool, goal: PoolRow, holds: Demand, fails: Demand): [Demand, Demand] {
  const waits: number[] = [];
  const stops: number[] = [];
  for (const { start, end } of blocks) {
    if (end > holds.masks.length) break;
    let waiting = 0;
    for (let word = start; word < end; word++) {
      const reached = bits[goal + word] ^ holds.flip;
      // Once the whole must hold, x must hold up to the goal. And x cannot hold where that would make the whole hold.
      waiting = (waiting | holds.masks[word]) & ~reached;
      waits.push(waiting);
      if (word > start) stops.push(fails.masks[word - 1] & (reached | waiting));
    }
    stops.push(0);
  }
  return [
    { flip: holds.flip, masks: waits },
    { flip: fails.flip, masks: stops },
  ];
}

/** Whether `left ∨ right` meets a demand for set bits, or `left ∧ right` one for clear bits. */
export function meetTogether(bits: Int32Array, left: PoolRow, right: PoolRow, { flip, masks }: Demand): boolean {
  for (let word = 0; word < masks.length; word++) {
    if ((masks[word] & ~(bits[left + word] ^ flip) & ~(bits[right + word] ^ flip)) !== 0) return false;
  }
  return true;
}
