import type { Grouping, InfixOperator, Spelt } from '../../../model/dialect';
import { SPELLINGS } from '../spellings';
import { levelsOf } from '../../../syntax/grammar';
import type { Token } from '../../../model/specification';

let ours: Grouping | undefined;

/** The grammar's levels, in the form that the dialects give for their tools. */
export function ourGrouping(): Grouping {
  const operatorsOf = (symbol: string): InfixOperator[] =>
    (Object.keys(SPELLINGS) as InfixOperator[]).filter((op) => SPELLINGS[op][0] === symbol);
  return (ours ??= {
    tool: 'LTL Lens',
    levels: levelsOf('Formula').map(({ symbols, groups }) => ({ operators: symbols.flatMap(operatorsOf), groups })),
  });
}

/** The place of a binary operator among the levels, the tightest that fits, or -1 if the tool lacks it. */
export function levelOf({ levels }: Grouping, { op, text }: Token): number {
  for (let level = levels.length - 1; level >= 0; level--) {
    const { operators, only } = levels[level];
    if (operators.includes(op as InfixOperator) && (!only || only.includes(text))) return level;
  }
  return -1;
}

/** Whether a prefix operator takes all that follows it. */
export const isLoose = ({ loosePrefix = false, looseNot = false }: Grouping, { op }: Token): boolean =>
  loosePrefix || (looseNot && op === 'not');

/** An operator, or a chain of one, that waits for the end of its last operand. */
interface Pending {
  readonly operators: Token[];
  readonly level: number;
}

/** Groups a flat list of operators and operands as a tool would, without recursion. */
export class Grouper<Node> {
  private readonly operands: Node[] = [];
  private readonly pending: Pending[] = [];

  /** A run of one operator of `chained` becomes a single node. */
  constructor(
    private readonly grouping: Grouping,
    private readonly chained: readonly (Spelt | undefined)[],
    private readonly apply: (operators: Token[], operands: Node[]) => Node,
  ) {}

  addOperand(operand: Node): void {
    this.operands.push(operand);
  }

  addPrefix(operator: Token): void {
    this.pending.push({ operators: [operator], level: isLoose(this.grouping, operator) ? -1 : Infinity });
  }

  addInfix(operator: Token): void {
    const level = levelOf(this.grouping, operator);
    while (this.pending.length > 0 && this.pending[this.pending.length - 1].level > level) this.reduce();
    const last = this.pending.at(-1);
    if (last?.level === level) {
      if (last.operators[0].op === operator.op && this.chained.includes(operator.op)) {
        last.operators.push(operator);
        return;
      }
      if (this.grouping.levels[level].groups === 'left') this.reduce();
    }
    this.pending.push({ operators: [operator], level });
  }

  finish(): Node {
    while (this.pending.length > 0) this.reduce();
    return this.operands.pop() as Node;
  }

  private reduce(): void {
    const { operators } = this.pending.pop() as Pending;
    const count = operators[0].kind === 'prefix' ? 1 : operators.length + 1;
    this.operands.push(this.apply(operators, this.operands.splice(-count)));
  }
}
