import type { Budget } from '../budget';
import type { Connective, Context } from './context';
import type { Block, Pool, Row } from './pool';
import type { Search } from './search';

/** A frame with its other operand evaluated. */
interface Layer {
  readonly op: Connective;
  readonly other: Row;
  readonly holeIsLeft: boolean;
}

/**
 * The bits that a filler must have set (`flip` is 0) or clear (`flip` is -1), for the words where there are any. It is
 * necessary for a fit, and much quicker to test.
 */
export interface Demand {
  readonly flip: number;
  readonly words: number[];
  readonly masks: number[];
}

/** Demands cost the square of a block's length, so only this many words of a row have them. */
const WORDS_WITH_DEMANDS = 18;

/** Tells which formulas, plugged into a context, make it agree with a target on the pool. */
export class Hole {
  private readonly layers: Layer[] = [];
  private readonly pool: Pool;
  private readonly target: Row;
  private readonly budget: Budget;

  constructor({ pool, target, budget }: Search, context: Context) {
    this.pool = pool;
    this.budget = budget;
    this.target = pool.rowOf(target);
    for (let frame = context; frame; frame = frame.outer) {
      this.layers.push({
        op: frame.op,
        other: frame.other ? pool.rowOf(frame.other) : 0,
        holeIsLeft: frame.holeIsLeft,
      });
    }
  }

  /** Whether anything can fit. A context is monotone, so the target must lie between what false and true give. */
  isOpen(): boolean {
    const probe = this.pool.scratch(0);
    for (const block of this.pool.blocks) {
      for (let flip = 0; flip >= -1; flip--) {
        this.pool.bits.fill(~flip, probe + block.start, probe + block.end);
        if (this.missed(probe, block, flip) !== 0) return false;
      }
    }
    return true;
  }

  fits(filler: Row): boolean {
    for (const block of this.pool.blocks) if (!this.fitsOn(filler, block)) return false;
    return true;
  }

  /** Whether `left op right` fits, without building it. */
  fitsCombination(op: Connective, left: Row, right: Row): boolean {
    const probe = this.pool.scratch(0);
    for (const block of this.pool.blocks) {
      this.pool.apply(op, left, right, probe, block);
      if (!this.fitsOn(probe, block)) return false;
    }
    return true;
  }

  /** A bit is demanded if the target is missed without it, even with all other bits in its favour. */
  demand(flip: number): Demand {
    const { bits, blocks } = this.pool;
    const probe = this.pool.scratch(0);
    const demand: Demand = { flip, words: [], masks: [] };
    for (const block of blocks) {
      if (block.end > WORDS_WITH_DEMANDS) break;
      for (let word = block.start; word < block.end; word++) bits[probe + word] = ~flip;
      for (let word = block.start; word < block.end; word++) {
        bits[probe + word] = flip;
        const mask = this.missed(probe, block, flip);
        bits[probe + word] = ~flip;
        if (mask === 0) continue;
        demand.words.push(word);
        demand.masks.push(mask);
      }
    }
    return demand;
  }

  private fitsOn(filler: Row, block: Block): boolean {
    const result = this.evaluate(filler, block);
    const { bits } = this.pool;
    for (let word = block.start; word < block.end; word++) {
      if (bits[result + word] !== bits[this.target + word]) return false;
    }
    return true;
  }

  /** The lassos on which the target is true somewhere and the plugged context is not; the converse if `flip` is -1. */
  private missed(filler: Row, block: Block, flip: number): number {
    const result = this.evaluate(filler, block);
    const { bits } = this.pool;
    let lanes = 0;
    for (let word = block.start; word < block.end; word++) {
      lanes |= (bits[this.target + word] ^ flip) & ~(bits[result + word] ^ flip);
    }
    return lanes;
  }

  private evaluate(filler: Row, block: Block): Row {
    const { pool, layers } = this;
    let row = filler;
    for (let index = 0; index < layers.length; index++) {
      const { op, other, holeIsLeft } = layers[index];
      const out = pool.scratch(1 + (index & 1));
      pool.apply(op, holeIsLeft ? row : other, holeIsLeft ? other : row, out, block);
      row = out;
    }
    this.budget.spend(1 + (layers.length >> 1));
    return row;
  }
}

export function meets(bits: Int32Array, row: Row, { flip, words, masks }: Demand): boolean {
  for (let index = 0; index < words.length; index++) {
    if ((masks[index] & ~(bits[row + words[index]] ^ flip)) !== 0) return false;
  }
  return true;
}

/** The part of a demand that `row` does not meet. */
export function unmet(bits: Int32Array, row: Row, { flip, words, masks }: Demand): Demand {
  const rest: Demand = { flip, words: [], masks: [] };
  for (let index = 0; index < words.length; index++) {
    const mask = masks[index] & ~(bits[row + words[index]] ^ flip);
    if (mask === 0) continue;
    rest.words.push(words[index]);
    rest.masks.push(mask);
  }
  return rest;
}
