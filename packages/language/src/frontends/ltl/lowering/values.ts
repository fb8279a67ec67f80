// From Langium's tree of a comparison to the expressions of `core`.
import type { AstNode } from 'langium';
import { constantOf } from '#core/values/evaluate';
import type { ArithmeticOperator, Expression as Value, Relation } from '#core/values/expression';
import { isTemporal } from '../spellings';
import type { Calculation, Domain, Expression, Formula, Membership } from '../../../generated/ast';
import { syntaxError } from '../../../text/diagnostic';
import { lastFrom, spansWithin, type Span } from '../../../text/span';
import { nameOfText } from '../lexer/atoms';
import { precedesValue, type Lexeme, type WrittenDomain } from '../lexer/lexeme';
import { valuesExpected } from './syntax-errors';
import { firstOf, lastOf } from '../../../syntax/parser';
import { KEYWORDS } from '../keywords';
import { Fault } from '../../../syntax/fault';

/** Any node of a formula's tree. */
export type Node = Formula | Expression;

const RELATIONS: readonly string[] = ['=', '!=', '<', '<=', '>', '>='] satisfies Relation[];

const isRelation = (operator: string): operator is Relation => RELATIONS.includes(operator);

const BIT_OPERATORS: Readonly<Record<string, ArithmeticOperator>> = { bitand: '&', bitxor: '^', bitor: '|' };

/** A comparison lists the members of a range, and two comparisons say the same about a longer one. */
const LONGEST_RANGE = 256;

export const isBitOperation = (node: Node): boolean => node.$type === 'Formula' && node.operator in BIT_OPERATORS;

/** Whether a value is always 0 or 1, so that a bit operator on it is a Boolean one. */
export function isTruthValued(node: Node): boolean {
  if (node.$type === 'Bracketed') return isTruthValued(node.inside);
  if (node.$type === 'Calculation') return isRelation(node.operator);
  if (node.$type === 'Formula') return !isBitOperation(node) || (isTruthValued(node.left) && isTruthValued(node.right));
  return node.$type === 'Prefixed' || node.$type === 'Truth';
}

function numeral(text: string): Value {
  if (/^0x/i.test(text)) return { kind: 'number', text: BigInt(text).toString() };
  return /^-?[\d.]+$/.test(text) ? { kind: 'number', text } : { kind: 'opaque', text };
}

/** Lowers the values of one statement, whose tokens are `body`. */
export class ValueLowering {
  /** The tokens of the tree that is being lowered. */
  protected parsed: readonly Lexeme[] = [];

  constructor(
    protected readonly code: string,
    private readonly body: readonly Lexeme[],
  ) {}

  value(node: Node): Value {
    switch (node.$type) {
      case 'Calculation':
        return this.calculation(node);
      case 'Membership':
        return { kind: 'membership', left: this.value(node.left), values: this.members(node) };
      case 'Signed':
        return { kind: node.operator === '-' ? 'negative' : 'complement', operand: this.value(node.operand) };
      case 'Bracketed':
        return this.value(node.inside);
      case 'Numeral':
        return numeral(this.firstToken(node).text);
      case 'Truth':
        return { kind: 'truth', value: node.value === 'true' };
      case 'Reference':
      case 'Quoted': {
        const { atom, text } = this.firstToken(node);
        if (/^(?:true|false)$/i.test(text)) return { kind: 'truth', value: /^t/i.test(text) };
        return atom && !atom.value ? { kind: 'name', name: atom.name } : { kind: 'opaque', text: nameOfText(text) };
      }
      case 'Formula': {
        if (!isBitOperation(node)) return this.opaque(this.spanOf(node));
        const [left, right] = [this.value(node.left), this.value(node.right)];
        return { kind: 'arithmetic', op: BIT_OPERATORS[node.operator], left, right };
      }
      case 'Call':
      case 'Prefixed':
      case 'Bounded':
      case 'Group':
        return this.opaque(this.spanOf(node));
    }
  }

  protected domain(node: Domain): WrittenDomain {
    switch (node.$type) {
      case 'Enumeration':
        return { kind: 'enumeration', values: node.values.map((value) => this.value(value)) };
      case 'Range':
        return { kind: 'range', values: [this.value(node.from), this.value(node.to)] };
      case 'Type':
        return { kind: node.boolean ? 'boolean' : node.int ? 'int' : 'real' };
    }
  }

  protected hasTemporalOperator(span: Span): boolean {
    return spansWithin(this.body, span).some(({ op }) => isTemporal(op));
  }

  /** Langium gives every node of an infix rule the range of the whole rule. */
  protected spanOf(node: AstNode): Span {
    let [first, last] = [node as Node, node as Node];
    while (first.$type === 'Formula' || first.$type === 'Calculation') first = first.left;
    while (last.$type === 'Formula' || last.$type === 'Calculation') last = last.right;
    return { start: this.firstToken(first).start, end: lastOf(last, this.parsed).end };
  }

  protected firstToken(node: Node): Lexeme {
    return firstOf(node, this.parsed);
  }

  /** The first token that starts at `offset` or later. */
  protected tokenFrom(offset: number): Lexeme {
    let index = lastFrom(this.body, offset - 1, ({ start }) => start) + 1;
    while (this.body[index].text === '') index++;
    return this.body[index];
  }

  private members(node: Membership): readonly Value[] {
    const domain = this.domain(node.domain);
    if (domain.kind === 'enumeration') return domain.values;
    const [from, to] = domain.kind === 'range' ? domain.values.map((end) => Number(constantOf(end) ?? NaN)) : [];
    if (Number.isInteger(from) && Number.isInteger(to) && from <= to && to - from < LONGEST_RANGE) {
      return Array.from({ length: to - from + 1 }, (_, index) => numeral(String(from + index)));
    }
    const message = `In a formula, \`${KEYWORDS.in}\` takes a set or a range of at most ${LONGEST_RANGE} numerals. Compare with \`<=\` instead.`;
    throw new Fault(syntaxError(this.spanOf(node), message));
  }

  private calculation({ operator: op, ...sides }: Calculation): Value {
    const [left, right] = [this.value(sides.left), this.value(sides.right)];
    return isRelation(op) ? { kind: 'relation', op, left, right } : { kind: 'arithmetic', op, left, right };
  }

  /** A formula in brackets has a value at each step, unless it speaks of other steps. */
  private opaque(span: Span): Value {
    if (!this.hasTemporalOperator(span)) {
      return { kind: 'opaque', text: nameOfText(this.code.slice(span.start, span.end)) };
    }
    const after = this.body.find(({ start, kind }) => start >= span.end && kind !== 'close');
    const before = this.body.findLast(({ end, kind }) => end <= span.start && kind !== 'open');
    throw new Fault(valuesExpected(after && precedesValue(after) ? after : (before as Lexeme)));
  }
}
