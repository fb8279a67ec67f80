import { GaveUp } from '../budget';
import { Bdd, FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { Branching } from '../diagrams/branching';
import { substitution } from '../diagrams/substitute';
import { next } from '../formula/build';
import { isJunction, type Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { subformulas } from '../formula/traverse';

/** The variables of all safety formulas share the last block, which starts about here and has no end. */
const SAFETY_START = 2 ** 29;

/** `F G p` with p in Π₁. No prefix changes what it asks for. */
export const isLimitPart = ({ op, args }: Formula): boolean => op === 'F' && args[0].op === 'G' && args[0].pi <= 1;

/**
 * What is left of a Δ₂ formula after a prefix, as one diagram. A variable stands for a subformula that must hold from
 * here on. The formula is a Boolean combination of safety formulas and of *parts*, formulas in Σ₂; a guarantee or a
 * formula in Π₂ is the negation of one. Each part has a block of variables to itself, so that its share of the diagram,
 * the paper's Levels, can be read off again, and a part that no longer matters drops out by itself.
 */
export class Obligations {
  readonly bdd: Bdd;
  readonly branching: Branching;
  readonly start: BddNode;
  readonly parts: Formula[] = [];
  /** Replaces each variable by what it asks of this letter and of the rest: the result branches on the letter. */
  readonly unfold: (state: BddNode) => BddNode;

  private readonly atomNumbers: ReadonlyMap<string, number>;
  private readonly blockSize: number;
  private readonly safetyBlock: number;
  private readonly blocks = new Map<number, Block>();

  constructor(
    formula: Formula,
    readonly atoms: readonly string[],
  ) {
    this.bdd = new Bdd(formula.table.budget);
    this.branching = new Branching(this.bdd, atoms.length);
    this.atomNumbers = new Map(atoms.map((atom, index) => [atom, index]));
    // A part has a variable for some of its subformulas, and one for each `X` above it.
    this.blockSize = 2 * subformulas(formula).length + 1;
    this.safetyBlock = Math.floor(SAFETY_START / this.blockSize);
    this.unfold = substitution(this.bdd, (variable) => {
      const block = this.blockOf(variable);
      const meaning = this.meaningOf(variable);
      return meaning === this.parts[block] && isLimitPart(meaning)
        ? this.bdd.variable(variable)
        : this.now(meaning, block);
    });
    this.start = this.combination(formula, 0, new Map());
  }

  /** The index of the part that a variable belongs to, or a larger number for a safety formula. */
  blockOf(variable: number): number {
    return Math.min(Math.floor((variable - this.atoms.length) / this.blockSize), this.safetyBlock);
  }

  meaningOf(variable: number): Formula {
    const index = this.blockOf(variable);
    return this.block(index).formulas[variable - this.firstVariable(index)];
  }

  /** The formula unfolded, over the atoms and the variables of one block. */
  now(formula: Formula, block: number): BddNode {
    const { unfolded } = this.block(block);
    let result = unfolded.get(formula);
    if (result === undefined) unfolded.set(formula, (result = this.expand(formula, block)));
    return result;
  }

  private expand(formula: Formula, block: number): BddNode {
    const { bdd } = this;
    const { op, args } = formula;
    if (op === 'true' || op === 'false') return op === 'true' ? TRUE : FALSE;
    if (op === 'atom' || op === 'notAtom')
      return bdd.variable(this.atomNumbers.get(formula.name) as number, op === 'atom');
    if (op === 'and' || op === 'or') return this.junction(formula, (arg) => this.now(arg, block));
    if (op === 'X') return this.later(args[0], block);
    const again = this.later(formula, block);
    const first = this.now(args[0], block);
    if (op === 'F') return bdd.or(first, again);
    if (op === 'G') return bdd.and(first, again);
    const second = this.now(args[1], block);
    return op === 'U' || op === 'W' ? bdd.or(second, bdd.and(first, again)) : bdd.and(second, bdd.or(first, again));
  }

  /** The formula over variables alone. */
  private later(formula: Formula, index: number): BddNode {
    const { folded, formulas } = this.block(index);
    let result = folded.get(formula);
    if (result !== undefined) return result;
    if (isJunction(formula) && formula.delta > 0) {
      result = this.junction(formula, (arg) => this.later(arg, index));
    } else {
      result = this.bdd.variable(this.firstVariable(index) + formulas.push(formula) - 1);
    }
    folded.set(formula, result);
    return result;
  }

  /** The formula, `delay` steps from now, as a Boolean combination of safety formulas and parts. */
  private combination(formula: Formula, delay: number, memo: Map<Formula, BddNode>): BddNode {
    if (formula.op === 'X' && formula.pi > 1) return this.combination(formula.args[0], delay + 1, memo);
    this.bdd.budget.spend(1 + delay);
    let delayed = formula;
    for (let step = 0; step < delay; step++) delayed = next(delayed);
    let result = memo.get(delayed);
    if (result !== undefined) return result;
    if (formula.op === 'true' || formula.op === 'false') result = formula.op === 'true' ? TRUE : FALSE;
    else if (formula.pi <= 1) result = this.later(delayed, this.safetyBlock);
    else if (isJunction(formula)) result = this.junction(formula, (arg) => this.combination(arg, delay, memo));
    else if (formula.sigma <= 1 || formula.sigma > 2)
      result = this.bdd.not(this.combination(negate(formula), delay, memo));
    else result = this.addPart(isLimitPart(formula) ? formula : delayed);
    memo.set(delayed, result);
    return result;
  }

  private addPart(part: Formula): BddNode {
    const known = this.parts.indexOf(part);
    if (this.parts.length === this.safetyBlock) throw new GaveUp('memory');
    return this.later(part, known >= 0 ? known : this.parts.push(part) - 1);
  }

  private junction({ op, args }: Formula, valueOf: (arg: Formula) => BddNode): BddNode {
    const { bdd } = this;
    return args.map(valueOf).reduceRight((rest, value) => (op === 'and' ? bdd.and(value, rest) : bdd.or(value, rest)));
  }

  private firstVariable(block: number): number {
    return this.atoms.length + block * this.blockSize;
  }

  private block(index: number): Block {
    let block = this.blocks.get(index);
    if (!block) this.blocks.set(index, (block = { formulas: [], folded: new Map(), unfolded: new Map() }));
    return block;
  }
}

interface Block {
  readonly formulas: Formula[];
  readonly folded: Map<Formula, BddNode>;
  readonly unfolded: Map<Formula, BddNode>;
}
