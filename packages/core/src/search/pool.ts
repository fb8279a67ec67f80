import type { Budget } from '../budget';
import { EXPANSION_LAWS } from '../formula/expansion';
import { isA, type Formula } from '../formula/formula';
import { atomsOf } from '../formula/traverse';
import type { Lasso } from '../words/lasso';
import type { InnerOperator } from './context';

/** Where a formula's values start in `Pool.bits`. */
export type PoolRow = number;

/** Bits are read through an exclusive or with this: as they are, or all flipped. It lets dual cases share their code. */
export const FLIPS = [0, -1] as const;

export type Flip = (typeof FLIPS)[number];

/** 32 lassos of one length. Each position is a word of a row, and each lasso a bit of those words. */
export interface PoolBlock {
  readonly start: number;
  readonly end: number;
  /** How many of the lassos are counterexamples. The others are random. */
  learnt: number;
}

const LANES = 32;

/** Short blocks come first: they refute most candidates, and most cheaply. */
const BLOCK_LENGTHS = [3, 4, 5, 6, 8, 8, 10, 12];

/** Rows that hold no formula, for callers to compute in. */
const SCRATCH_ROWS = 3;

/**
 * Evaluates formulas at every position of a few hundred lassos, 32 at a time. Two formulas that differ on the pool
 * are not equivalent; two that agree may or may not be.
 */
export class Pool {
  readonly blocks: PoolBlock[] = [];
  bits = new Int32Array(1 << 14);
  /** For each word of a row, the lassos whose loop starts there. */
  private readonly loops: number[] = [];
  private readonly atoms = new Map<string, number[]>();
  private readonly rows = new Map<Formula, PoolRow>();
  private readonly budget: Budget;
  private seed = 2020;

  /** `model` gives the formula that is evaluated in another's place. */
  constructor(
    formula: Formula,
    private readonly model = (each: Formula): Formula => each,
  ) {
    this.budget = formula.table.budget;
    const atoms = atomsOf(formula).flatMap((atom) => atomsOf(model(formula.table.literal(atom))));
    for (const atom of atoms) this.atoms.set(atom, []);
    for (const length of BLOCK_LENGTHS) this.addBlock(length);
  }

  /** Words in a row. */
  get width(): number {
    return this.loops.length;
  }

  scratch(index: number): PoolRow {
    return index * this.width;
  }

  /** It may replace `bits`, so read that afterwards. */
  rowOf(formula: Formula): PoolRow {
    const model = this.model(formula);
    return this.rows.get(model) ?? this.evaluate(model);
  }

  agree(left: Formula, right: Formula): boolean {
    const first = this.rowOf(left);
    const second = this.rowOf(right);
    for (let word = 0; word < this.width; word++)
      if (this.bits[first + word] !== this.bits[second + word]) return false;
    return true;
  }

  /** Adds a lasso in place of a random one. Every row handed out before is void. */
  learn({ letters, loop }: Lasso): void {
    const hasRoom = ({ start, end, learnt }: PoolBlock): boolean => learnt < LANES && end - start >= letters.length;
    const block = this.blocks.find(hasRoom) ?? this.addBlock(letters.length);
    const lane = 1 << block.learnt++;
    const period = letters.length - loop;
    const set = (words: number[], word: number, on: boolean): void => {
      words[word] = on ? words[word] | lane : words[word] & ~lane;
    };
    for (let word = block.start; word < block.end; word++) {
      const position = word - block.start;
      const letter = letters[position < loop ? position : loop + ((position - loop) % period)];
      for (const [atom, words] of this.atoms) set(words, word, letter.includes(atom));
      set(this.loops, word, word === block.end - period);
    }
    this.rows.clear();
  }

  /** Computes `left op right`, or `op left`, on one block. `out` may be an operand only for `and` and `or`. */
  apply(op: InnerOperator, left: PoolRow, right: PoolRow, out: PoolRow, { start, end }: PoolBlock): void {
    const { bits, loops } = this;
    if (op === 'and') {
      for (let word = start; word < end; word++) bits[out + word] = bits[left + word] & bits[right + word];
    } else if (op === 'or') {
      for (let word = start; word < end; word++) bits[out + word] = bits[left + word] | bits[right + word];
    } else if (op === 'X') {
      let wrapped = 0;
      for (let word = start; word < end; word++) wrapped |= bits[left + word] & loops[word];
      for (let word = start; word < end - 1; word++) bits[out + word] = bits[left + word + 1];
      bits[out + end - 1] = wrapped;
    } else {
      // By the expansion laws each fixed point is x U y or x W y: with all bits flipped if its law is a conjunction,
      // and with x true if it has none.
      const { outer, isUnary, isLeast } = EXPANSION_LAWS[op];
      const flip = outer === 'and' ? -1 : 0;
      const unary = isUnary ? -1 : 0;
      const goal = isUnary ? left : right;
      // A first turn, from a guess at the end, gets the start of each loop right. The second turn starts from that.
      let later = (isLeast ? 0 : -1) ^ flip;
      let wrapped = 0;
      for (let word = end - 1; word >= start; word--) {
        later = (bits[goal + word] ^ flip) | (((bits[left + word] ^ flip) | unary) & later);
        wrapped |= later & loops[word];
      }
      later = wrapped;
      for (let word = end - 1; word >= start; word--) {
        later = (bits[goal + word] ^ flip) | (((bits[left + word] ^ flip) | unary) & later);
        bits[out + word] = later ^ flip;
      }
    }
  }

  /** Not by `rowOf`, which takes one lasso: a search owes its speed to 32 lassos a word, in rows that it reuses. */
  private evaluate(formula: Formula): PoolRow {
    const { op, name } = formula;
    const operands = formula.args.map((arg) => this.rowOf(arg));
    const row = this.allocate();
    const { bits, width } = this;
    if (isA(op, 'constant')) {
      bits.fill(op === 'true' ? -1 : 0, row, row + width);
    } else if (isA(op, 'literal')) {
      this.atoms.get(name)!.forEach((word, index) => (bits[row + index] = op === 'atom' ? word : ~word));
    } else {
      for (const block of this.blocks) {
        this.apply(op, operands[0], operands[operands.length - 1], row, block);
        for (let index = 1; index < operands.length - 1; index++) this.apply(op, row, operands[index], row, block);
      }
    }
    this.budget.spend((2 + operands.length) * Math.ceil(width / 64));
    this.rows.set(formula, row);
    return row;
  }

  private allocate(): PoolRow {
    const row = (SCRATCH_ROWS + this.rows.size) * this.width;
    if (row + this.width > this.bits.length) {
      const length = 2 * (row + this.width);
      this.budget.allow(length * Int32Array.BYTES_PER_ELEMENT);
      const bits = new Int32Array(length);
      bits.set(this.bits);
      this.bits = bits;
    }
    return row;
  }

  private addBlock(length: number): PoolBlock {
    const block = { start: this.width, end: this.width + length, learnt: 0 };
    this.blocks.push(block);
    // Half of the loops have one letter, a quarter two, and so on.
    let open = -1;
    for (let word = block.end - 1; word >= block.start; word--) {
      this.loops[word] = word === block.start ? open : open & this.random();
      open &= ~this.loops[word];
    }
    // In half of the lassos an atom rarely changes: fair coins alone would almost never satisfy a G.
    for (const words of this.atoms.values()) {
      const restless = this.random();
      let values = this.random();
      for (let word = block.start; word < block.end; word++) {
        words[word] = values;
        values ^= this.random() & (restless | (this.random() & this.random()));
      }
    }
    return block;
  }

  /** 32 bits of a fixed sequence (xorshift), so that one input always gives one output. */
  private random(): number {
    this.seed ^= this.seed << 13;
    this.seed ^= this.seed >>> 17;
    this.seed ^= this.seed << 5;
    return this.seed;
  }
}
