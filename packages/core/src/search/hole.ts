import type { Budget } from '../budget';
import type { InnerOperator, Context } from './context';
import type { Demand } from './demand';
import { FLIPS, type PoolBlock, type Flip, type Pool, type PoolRow } from './pool';
import type { Search } from './search';

/** A frame with its other operand evaluated. */
interface Layer {
  readonly op: InnerOperator;
  readonly other: PoolRow;
  readonly holeIsLeft: boolean;
}

/** A demand costs the square of a block's length, and the first blocks are the short ones. */
const BLOCKS_WITH_DEMANDS = 3;

/** Tells which formulas, plugged into a context, make it agree with a target on the pool. */
export class Hole {
  private readonly layers: Layer[] = [];
  private readonly pool: Pool;
  private readonly target: PoolRow;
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
    budget.spend(this.layers.length >> 1);
  }

  /** Whether anything can fit. A context is monotone, so the target must lie between what false and true give. */
  isOpen(): boolean {
    const { bits, blocks } = this.pool;
    const probe = this.pool.scratch(0);
    for (const block of blocks) {
      for (const flip of FLIPS) {
        for (let word = block.start; word < block.end; word++) bits[probe + word] = ~flip;
        if (this.missed(probe, block, flip) !== 0) return false;
      }
    }
    return true;
  }

  fits(filler: PoolRow): boolean {
    for (const block of this.pool.blocks) if (!this.fitsOn(filler, block)) return false;
    return true;
  }

  /** Whether `left op right` fits, without building it. */
  fitsCombination(op: InnerOperator, left: PoolRow, right: PoolRow): boolean {
    const probe = this.pool.scratch(0);
    for (const block of this.pool.blocks) {
      this.pool.apply(op, left, right, probe, block);
      if (!this.fitsOn(probe, block)) return false;
    }
    return true;
  }

  /** A bit is demanded if the target is missed without it, even with all other bits in its favour. */
  demand(flip: Flip): Demand {
    const { bits, blocks } = this.pool;
    const probe = this.pool.scratch(0);
    const masks: number[] = [];
    for (const block of blocks.slice(0, BLOCKS_WITH_DEMANDS)) {
      for (let word = block.start; word < block.end; word++) bits[probe + word] = ~flip;
      for (let word = block.start; word < block.end; word++) {
        bits[probe + word] = flip;
        masks.push(this.missed(probe, block, flip));
        bits[probe + word] = ~flip;
      }
    }
    return { flip, masks };
  }

  private fitsOn(filler: PoolRow, block: PoolBlock): boolean {
    const result = this.evaluate(filler, block);
    const { bits } = this.pool;
    for (let word = block.start; word < block.end; word++) {
      if (bits[result + word] !== bits[this.target + word]) return false;
    }
    return true;
  }

  /** The lassos on which the target is true somewhere and the plugged context is not; the converse if `flip` is -1. */
  private missed(filler: PoolRow, block: PoolBlock, flip: Flip): number {
    const result = this.evaluate(filler, block);
    const { bits } = this.pool;
    let lanes = 0;
    for (let word = block.start; word < block.end; word++) {
      lanes |= (bits[this.target + word] ^ flip) & ~(bits[result + word] ^ flip);
    }
    return lanes;
  }

  private evaluate(filler: PoolRow, block: PoolBlock): PoolRow {
    const { pool, layers } = this;
    let row = filler;
    for (let index = 0; index < layers.length; index++) {
      const { op, other, holeIsLeft } = layers[index];
      const out = pool.scratch(1 + (index & 1));
      pool.apply(op, holeIsLeft ? row : other, holeIsLeft ? other : row, out, block);
      row = out;
    }
    this.budget.spend(1 + ((layers.length * (block.end - block.start)) >> 3));
    return row;
  }
}
