// A formula as other tools meet it, as flat lists before any precedence is applied, and how they group those.
import { LtlGrammar } from '../../../generated/grammar';
import type { Grouping, InfixOperator, Spelt } from '../../../model/dialect';
import { speltAs } from '../spellings';
import { precedencesOf } from '../../../syntax/grammar';
import type { Token } from '../../../model/specification';
import type { Span } from '../../../text/span';
import type { Lexeme } from '../lexer/lexeme';
import type { Draft } from '../lowering/draft';
import type { Entry } from '../lowering/statements';

/** A token, or a term in brackets. */
export type ListItem = Lexeme | Draft;

export const isTerm = (item: Span): item is Draft => 'outer' in item;

export const spanOfItem = (item: ListItem): Span => (isTerm(item) ? item.outer : item);

const isBracketed = ({ start, outer }: Draft): boolean => outer.start < start;

function listOf(root: Draft): ListItem[] {
  const items: ListItem[] = [];
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    for (const token of term.tokens) items.push(token);
    for (const operand of term.operands) (isBracketed(operand) ? items : pending).push(operand);
  }
  return items.sort((left, right) => left.start - right.start);
}

/** What stands directly inside each pair of brackets, and outside all. */
export const listsOf = ({ terms }: Entry): ListItem[][] =>
  terms.filter((term) => isBracketed(term) || !term.parent).map(listOf);

/** The grammar's levels, in the form that the dialects give for their tools. */
export const OUR_GROUPING: Grouping = {
  tool: 'LTL Lens',
  levels: ['Formula', 'Junction']
    .flatMap((rule) => precedencesOf(LtlGrammar(), rule))
    .map(({ symbols, groups }) => ({
      operators: speltAs(symbols) as InfixOperator[],
      groups,
    })),
};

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
