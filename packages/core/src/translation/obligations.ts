import { GaveUp } from '../budget';
import { Bdd, FALSE, TRUE, conjunction, disjunction, type BddNode } from '../diagrams/bdd';
import { Branching } from '../diagrams/branching';
import { substitution } from '../diagrams/substitute';
import { expand } from '../formula/expansion';
import { isA, isJunction, type Formula } from '../formula/formula';
import { negate } from '../formula/nnf';

/** Variables for one part. With `SAFETY_BLOCK` blocks before the last, that is half of the 2³⁰ that a diagram has. */
const BLOCK_SIZE = 2 ** 15;
/** The variables of all safety formulas share the last block, which has no end. */
const SAFETY_BLOCK = 2 ** 14;

/** A formula that must hold `delay` steps from here. */
export interface DelayedFormula {
  readonly formula: Formula;
  readonly delay: number;
}

interface Block {
  /** What each of its variables stands for. */
  readonly obligations: DelayedFormula[];
  readonly folded: Map<Formula, BddNode[]>;
  readonly unfolded: Map<Formula, BddNode>;
}

/** `F G p` with p in Π₁. No prefix changes what it asks for. */
export const isLimitPart = ({ op, args }: Formula): boolean => op === 'F' && args[0].op === 'G' && args[0].pi <= 1;

/**
 * What is left of a Δ₂ formula after a prefix, as one diagram whose variables stand for obligations. The formula is a
 * Boolean combination of safety formulas and of *parts*, formulas in Σ₂; a guarantee or a formula in Π₂ is the negation
 * of one. Each part has a block of variables to itself, so that its share of the diagram, the paper's Levels, can be
 * read off again, and a part that no longer matters drops out by itself.
 */
export class Obligations {
  readonly bdd: Bdd;
  readonly branching: Branching;
  readonly start: BddNode;
  readonly parts: Formula[] = [];
  /** Replaces each variable by what it asks of this letter and of the rest: the result branches on the letter. */
  readonly unfold: (state: BddNode) => BddNode;

  private readonly atomNumbers: ReadonlyMap<string, number>;
  private readonly blocks = new Map<number, Block>();

  constructor(
    formula: Formula,
    readonly atoms: readonly string[],
  ) {
    this.bdd = new Bdd(formula.table.budget);
    this.branching = new Branching(this.bdd, atoms.length);
    this.atomNumbers = new Map(atoms.map((atom, index) => [atom, index]));
    this.unfold = substitution(this.bdd, (variable) => {
      const block = this.blockOf(variable);
      const { formula: meaning, delay } = this.meaningOf(variable);
      if (delay > 0) return this.later(meaning, delay - 1, block);
      return meaning === this.parts[block] && isLimitPart(meaning) ? undefined : this.now(meaning, block);
    });
    this.start = this.combination(formula, 0, new Map());
  }

  /** The index of the part that a variable belongs to, or a larger number for a safety formula. */
  blockOf(variable: number): number {
    return Math.min(Math.floor((variable - this.atoms.length) / BLOCK_SIZE), SAFETY_BLOCK);
  }

  meaningOf(variable: number): DelayedFormula {
    const block = this.blockOf(variable);
    return this.block(block).obligations[variable - this.atoms.length - block * BLOCK_SIZE];
  }

  /** The formula unfolded, over the atoms and the variables of one block. */
  now(formula: Formula, block: number): BddNode {
    const { unfolded } = this.block(block);
    let result = unfolded.get(formula);
    if (result === undefined) unfolded.set(formula, (result = this.unfoldOnce(formula, block)));
    return result;
  }

  private unfoldOnce(formula: Formula, block: number): BddNode {
    const { bdd } = this;
    const { op, args, name } = formula;
    switch (op) {
      case 'true':
        return TRUE;
      case 'false':
        return FALSE;
      case 'atom':
      case 'notAtom':
        return bdd.variable(this.atomNumbers.get(name) as number, op === 'atom');
      case 'and':
      case 'or':
        return this.junction(formula, (arg) => this.now(arg, block));
      case 'X':
        return this.later(args[0], 0, block);
      case 'F':
      case 'G':
      case 'U':
      case 'W':
      case 'R':
      case 'M': {
        const atNext = this.later(formula, 0, block);
        const operands = args.map((arg) => this.now(arg, block));
        return expand(bdd, op, operands, atNext);
      }
    }
  }

  /** The obligation over variables alone. `X` is pushed inward, so that `F[0..9] a` and `F[0..5] a` can be compared. */
  private later(formula: Formula, delay: number, block: number): BddNode {
    const { op, args } = formula;
    if (op === 'X') return this.later(args[0], delay + 1, block);
    return remembered(this.block(block).folded, formula, delay, () => {
      if (isJunction(formula) && formula.delta > 0)
        return this.junction(formula, (arg) => this.later(arg, delay, block));
      const own = this.newVariable({ formula, delay }, block);
      // Each link of `a U (b U c)` implies those around it. Saying so saves an outcome for each set of links.
      if (isA(formula.op, 'until') && isA(args[1].op, 'until'))
        return this.bdd.or(own, this.later(args[1], delay, block));
      if (isA(formula.op, 'release') && isA(args[1].op, 'release'))
        return this.bdd.and(own, this.later(args[1], delay, block));
      return own;
    });
  }

  private newVariable(obligation: DelayedFormula, block: number): BddNode {
    const index = this.block(block).obligations.push(obligation) - 1;
    if (index === BLOCK_SIZE && block !== SAFETY_BLOCK) throw new GaveUp('memory');
    this.bdd.budget.spend();
    return this.bdd.variable(this.atoms.length + block * BLOCK_SIZE + index);
  }

  /** The obligation as a Boolean combination of safety formulas and parts. */
  private combination(formula: Formula, delay: number, memo: Map<Formula, BddNode[]>): BddNode {
    const { op, args, sigma, pi } = formula;
    if (isA(op, 'constant')) return op === 'true' ? TRUE : FALSE;
    if (pi <= 1) return this.later(formula, delay, SAFETY_BLOCK);
    if (op === 'X') return this.combination(args[0], delay + 1, memo);
    if (delay > 0 && isLimitPart(formula)) return this.combination(formula, 0, memo);
    return remembered(memo, formula, delay, () => {
      if (isJunction(formula)) return this.junction(formula, (arg) => this.combination(arg, delay, memo));
      if (sigma !== 2) return this.bdd.not(this.combination(negate(formula), delay, memo));
      if (this.parts.length === SAFETY_BLOCK) throw new GaveUp('memory');
      return this.later(formula, delay, this.parts.push(formula) - 1);
    });
  }

  private junction({ op, args }: Formula, valueOf: (arg: Formula) => BddNode): BddNode {
    return (op === 'and' ? conjunction : disjunction)(this.bdd, args.map(valueOf));
  }

  private block(index: number): Block {
    let block = this.blocks.get(index);
    if (!block) this.blocks.set(index, (block = { obligations: [], folded: new Map(), unfolded: new Map() }));
    return block;
  }
}

function remembered(memo: Map<Formula, BddNode[]>, formula: Formula, delay: number, compute: () => BddNode): BddNode {
  let byDelay = memo.get(formula);
  if (!byDelay) memo.set(formula, (byDelay = []));
  return (byDelay[delay] ??= compute());
}
