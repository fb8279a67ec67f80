import { Budget } from '../budget';
import {
  isPastOperator,
  type BoundedOperator,
  type Formula,
  type FormulaNode,
  type Operator,
  type PastFormula,
  type Written,
  type WrittenOperator,
} from './formula';
import { levelsOf } from './hierarchy';

const hashOf = (op: WrittenOperator, args: readonly Written[]): number => {
  let hash = op.charCodeAt(0);
  for (const arg of args) hash = (Math.imul(hash, 0x2c1b3c6d) + arg.id) ^ (hash >>> 13);
  return hash & 0x3fffffff;
};

const sameArgs = (left: readonly Written[], right: readonly Written[]): boolean =>
  left.length === right.length && left.every((arg, index) => arg === right[index]);

/**
 * Interns formulas exactly as given; `build.ts` has the constructors that fold. A table belongs to one job or one
 * document and dies with it, and formulas of two tables never mix.
 */
export class FormulaTable {
  private count = 0;
  private readonly buckets = new Map<number, Written[]>();
  private readonly atoms = new Map<string, Formula>();
  private readonly notAtoms = new Map<string, Formula>();
  private readonly boundeds = new Map<string, Written>();
  private readonly memos = new Map<object, Map<Written, unknown>>();

  readonly true: Formula = this.make('true', []);
  readonly false: Formula = this.make('false', []);

  constructor(readonly budget: Budget = new Budget()) {}

  literal(name: string, positive = true): Formula {
    const known = positive ? this.atoms : this.notAtoms;
    let literal = known.get(name);
    if (!literal) known.set(name, (literal = this.create<Operator>(positive ? 'atom' : 'notAtom', [], name)));
    return literal;
  }

  hasAtom(name: string): boolean {
    return this.atoms.has(name) || this.notAtoms.has(name);
  }

  /** Keeps `args`, so the caller must not change it afterwards. */
  make(op: Operator, args: readonly Formula[]): Formula;
  make(op: PastFormula['op'], args: readonly PastFormula[]): PastFormula;
  make(op: WrittenOperator, args: readonly Written[]): Written;
  make(op: WrittenOperator, args: readonly Written[]): Written {
    const hash = hashOf(op, args);
    const bucket = this.buckets.get(hash);
    if (bucket) for (const known of bucket) if (known.op === op && sameArgs(known.args, args)) return known;
    const formula = this.create(op, args, '');
    if (bucket) bucket.push(formula);
    else this.buckets.set(hash, [formula]);
    return formula;
  }

  bounded<Op extends WrittenOperator>(operator: BoundedOperator, args: readonly FormulaNode<Op>[]): FormulaNode<Op> {
    const { op, from, to, step = 'X' } = operator;
    const key = `${op} ${step} ${from} ${to} ${args.map(({ id }) => id)}`;
    let formula = this.boundeds.get(key);
    if (!formula) this.boundeds.set(key, (formula = this.create<WrittenOperator>(step, args, '', operator)));
    return formula as FormulaNode<Op>;
  }

  /** The same operator over other operands, exactly as given. */
  remake<Op extends WrittenOperator>(formula: FormulaNode<Op>, args: readonly FormulaNode<Op>[]): FormulaNode<Op> {
    if (args.length === 0) return formula;
    return formula.bounded ? this.bounded(formula.bounded, args) : (this.make(formula.op, args) as FormulaNode<Op>);
  }

  /** The memo of the pass that `key` stands for. It lives as long as the table. */
  memo<T>(key: object): Map<Written, T> {
    let memo = this.memos.get(key);
    if (!memo) this.memos.set(key, (memo = new Map()));
    return memo as Map<Written, T>;
  }

  private create<Op extends WrittenOperator>(
    op: Op,
    args: readonly FormulaNode<Op>[],
    name: string,
    bounded?: BoundedOperator,
  ): FormulaNode<Op> {
    const { sigma, pi, delta } = levelsOf(op, args);
    let size = Math.max(1, args.length - 1);
    let hasPast = isPastOperator(op);
    for (const arg of args) {
      size += arg.size;
      hasPast ||= arg.hasPast;
    }
    return { table: this, id: this.count++, op, args, name, size, hasPast, bounded, sigma, pi, delta };
  }
}
