// From Langium's tree of a comparison to the expressions of `core`.
import type { AstNode } from 'langium';
import { constantOf } from '#core/values/evaluate';
import type { ArithmeticOperator, Expression as Value } from '#core/values/expression';
import type { Calculation, Cases, Comparison, Conditional, Domain, Expression } from '../../../generated/ast';
import type { Formula, Junction, Membership } from '../../../generated/ast';
import type { Dialect } from '../../../model/dialect';
import { fail, Fault } from '../../../syntax/fault';
import { firstOf, lastOf } from '../../../syntax/parser';
import { lastFrom, spansWithin, textOf, type Span } from '../../../text/span';
import { shown } from '../../../text/wording';
import { ON_BITS } from '../../models/smv/words';
import { asCondition, CONNECTIVES } from '../conditions';
import { FUNCTIONS, KEYWORDS } from '../keywords';
import { nameOfText, nameOfWord } from '../lexer/atoms';
import { isMathematical } from '../lexer/conditionals';
import { precedesValue, type Lexeme, type WrittenDomain } from '../lexer/lexeme';
import { isTemporal, speltAs } from '../spellings';
import { numeral } from './numerals';
import { valuesExpected } from './syntax-errors';

/** Any node of a formula's tree. */
export type Node = Formula | Junction | Comparison | Calculation | Expression;

type Binary = Formula | Junction | Comparison | Calculation;

export const isBinary = (node: Node): node is Binary =>
  node.$type === 'Junction' || node.$type === 'Formula' || node.$type === 'Comparison' || node.$type === 'Calculation';

const BIT_OPERATORS: Readonly<Record<string, ArithmeticOperator>> = { bitand: '&', bitxor: '^', bitor: '|' };
const SIGNS = { '-': 'negative', compl: 'complement', not: 'not' } as const;

/** A comparison lists the members of a range, and two comparisons say the same about a longer one. */
const LONGEST_RANGE = 256;

/** They nest, and what evaluates them recurses. */
const MOST_CASES = 500;

export const isBitOperation = (node: Node): boolean => node.$type === 'Junction' && node.operator in BIT_OPERATORS;

/** Whether a value is always 0 or 1, so that a bit operator on it is a Boolean one. */
export function isTruthValued(node: Node): boolean {
  if (node.$type === 'Bracketed') return isTruthValued(node.inside);
  if (node.$type === 'Junction')
    return !isBitOperation(node) || (isTruthValued(node.left) && isTruthValued(node.right));
  return ['Formula', 'Comparison', 'Membership', 'Prefixed', 'Truth'].includes(node.$type);
}

/** Of a conditional or a `case`. Any other node has none. */
export const branchesOf = (node: Node): readonly Node[] =>
  node.$type === 'Conditional' ? [node.ifTrue, node.ifFalse] : node.$type === 'Cases' ? node.values : [];

/** Undefined for a number of arguments that the function does not take. */
function applied(name: string, operands: readonly Value[]): Value | undefined {
  const [operand, first] = operands;
  const kind = FUNCTIONS.find((each) => each === name);
  switch (kind) {
    case 'abs':
    case 'next':
      return operands.length === 1 ? { kind, operand } : undefined;
    case 'prev':
      return operands.length === 1 ? { kind, operand } : operands.length === 2 ? { kind, operand, first } : undefined;
    case 'min':
    case 'max':
      return operands.length > 1 ? { kind, operands } : undefined;
    case undefined:
      return isMathematical(name, operands.length) ? { kind: 'application', name, operands } : undefined;
  }
}

/** Lowers the values of one statement, whose tokens are `body`. */
export class ValueLowering {
  /** The tokens of the tree that is being lowered. */
  protected parsed: readonly Lexeme[] = [];

  constructor(
    protected readonly code: string,
    protected readonly body: readonly Lexeme[],
    protected readonly dialect: Dialect,
  ) {}

  value(node: Node): Value {
    switch (node.$type) {
      case 'Comparison': {
        const [left, right] = [this.side(node.left, node.right), this.side(node.right, node.left)];
        return { kind: 'relation', op: node.operator, left, right };
      }
      case 'Calculation': {
        const { operator: op, left, right } = node;
        // Arithmetic on NuSMV's words wraps round.
        const isOnWords = op === '::' || [left, right].some((side) => this.hasWordConstant(side));
        if (isOnWords) return this.opaque(node);
        return { kind: 'arithmetic', op, left: this.value(left), right: this.value(right) };
      }
      case 'Membership':
        return this.membership(node);
      case 'Signed':
        if (node.operator !== '-' && this.hasWordConstant(node.operand)) return this.opaque(node);
        return { kind: SIGNS[node.operator], operand: this.value(node.operand) };
      case 'Bracketed':
        return this.value(node.inside);
      case 'Numeral':
        return numeral(this.firstToken(node));
      case 'Truth':
        return this.dialect.numbersOnly
          ? { kind: 'number', text: node.value === 'true' ? '1' : '0' }
          : { kind: 'truth', value: node.value === 'true' };
      case 'Reference':
      case 'Quoted': {
        const { atom, text } = this.firstToken(node);
        return atom && !atom.value ? { kind: 'name', name: atom.name } : { kind: 'opaque', text: nameOfText(text) };
      }
      case 'Formula':
      case 'Junction':
        return this.connected(node);
      case 'Prefixed': {
        const { text } = this.firstToken(node);
        if (node.operator === '!') return { kind: 'not', operand: this.value(node.operand) };
        const isFunction = text === 'next' && node.operand.$type === 'Bracketed' && !this.dialect.lacksFunctions;
        return isFunction ? { kind: 'next', operand: this.value(node.operand) } : this.opaque(node);
      }
      case 'Applied': {
        const operands = node.arguments.map((each) => this.value(each));
        return applied(this.firstToken(node).text, operands) ?? { kind: 'name', name: this.nameOf(node) };
      }
      case 'Call': {
        const operands = node.arguments.map((each) => this.value(each));
        return { kind: 'application', name: nameOfWord(this.firstToken(node).text), operands };
      }
      case 'Conditional':
        this.checkBranches(node);
        return this.conditional(node.condition, node.ifTrue, this.value(node.ifFalse));
      case 'Cases':
        return this.cases(node);
      case 'Bounded':
      case 'Group':
        return this.opaque(node);
    }
  }

  protected domain(node: Domain): WrittenDomain | undefined {
    switch (node.$type) {
      case 'Enumeration':
        return { kind: 'enumeration', values: node.values.map((value) => this.value(value)) };
      case 'Range':
        return node.to && { kind: 'range', values: [this.value(node.from), this.value(node.to)] };
      case 'Type':
        return { kind: node.boolean ? 'boolean' : node.int ? 'int' : 'real' };
    }
  }

  /** Whether it is surely a number, and no truth value. */
  protected isArithmetic(node: Node): boolean {
    if (node.$type === 'Bracketed') return this.isArithmetic(node.inside);
    if (node.$type === 'Numeral') return !/^[01]$/.test(this.firstToken(node).text);
    if (node.$type === 'Signed') return node.operator !== 'not';
    return node.$type === 'Calculation' || branchesOf(node).some((branch) => this.isArithmetic(branch));
  }

  protected nameOf(node: Node): string {
    return nameOfText(textOf(this.code, this.spanOf(node)));
  }

  protected hasTemporalOperator(span: Span): boolean {
    return spansWithin(this.body, span).some(({ op }) => isTemporal(op));
  }

  /** Langium gives every node of an infix rule the range of the whole rule. */
  protected spanOf(node: AstNode): Span {
    let [first, last] = [node as Node, node as Node];
    while (isBinary(first)) first = first.left;
    while (isBinary(last)) last = last.right;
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

  private hasWordConstant(node: Node): boolean {
    if (node.$type === 'Bracketed') return this.hasWordConstant(node.inside);
    if (node.$type === 'Signed') return this.hasWordConstant(node.operand);
    if (node.$type === 'Numeral') return this.firstToken(node).text.includes('_');
    return branchesOf(node).some((branch) => this.hasWordConstant(branch));
  }

  /** What is compared with a word is one too, so its operators work on bits. */
  private side(node: Node, other: Node): Value {
    const value = this.value(node);
    const isOnBits = ON_BITS.includes(value.kind) && !constantOf(value) && this.hasWordConstant(other);
    return isOnBits ? this.opaque(node) : value;
  }

  private connected(node: Formula | Junction): Value {
    const op = CONNECTIVES[speltAs([node.operator])[0]];
    if (!op && !isBitOperation(node)) return this.opaque(node);
    if (this.hasWordConstant(node.left) || this.hasWordConstant(node.right)) return this.opaque(node);
    const [left, right] = [this.value(node.left), this.value(node.right)];
    return op
      ? { kind: 'logic', op, left, right }
      : { kind: 'arithmetic', op: BIT_OPERATORS[node.operator], left, right };
  }

  private membership(node: Membership): Value {
    const sets = node.domains.map((domain) => this.members(node, domain));
    if (sets.includes(undefined)) return asCondition(this.opaque(node));
    return { kind: 'membership', left: this.value(node.left), values: (sets as Value[][]).flat() };
  }

  /** Undefined for a name, which may stand for any set. */
  private members(node: Membership, set: Domain): readonly Value[] | undefined {
    if (set.$type === 'Range' && !set.to && this.dialect.hasSets) {
      const value = this.value(set.from);
      return constantOf(value) && [value];
    }
    const domain = this.domain(set);
    if (domain?.kind === 'enumeration') return domain.values;
    const [from, to] = domain?.kind === 'range' ? domain.values.map((end) => Number(constantOf(end) ?? NaN)) : [];
    if (Number.isInteger(from) && Number.isInteger(to) && from <= to && to - from < LONGEST_RANGE) {
      return Array.from({ length: to - from + 1 }, (_, index) => ({ kind: 'number', text: String(from + index) }));
    }
    const message = `In a formula, \`${KEYWORDS.in}\` takes a set or a range of at most ${LONGEST_RANGE} numerals. Compare with \`<=\` instead.`;
    return fail(this.spanOf(node), message);
  }

  private conditional(condition: Node, ifTrue: Node, ifFalse: Value): Value {
    return { kind: 'conditional', condition: this.value(condition), ifTrue: this.value(ifTrue), ifFalse };
  }

  /** The last branch takes all that follows it, so `if c then 1 else 2 > x` is a slip. */
  private checkBranches(node: Conditional): void {
    const { ifTrue, ifFalse } = node;
    if (!isBinary(ifFalse) || !isTruthValued(ifFalse) || !this.isArithmetic(ifTrue)) return;
    const message = `The last branch reaches as far as it can, so it is the formula ${shown(textOf(this.code, this.spanOf(ifFalse)))}, while the first is a number. Put the conditional in brackets.`;
    fail(this.spanOf(node), message);
  }

  /** NuSMV refuses a `case` that can run out of branches, so there the last one needs no condition. */
  private cases(node: Cases): Value {
    const { conditions, values } = node;
    const last = conditions.length - 1;
    const otherwise = this.value(conditions[last]);
    if (last >= MOST_CASES)
      fail(this.spanOf(node), `A \`${KEYWORDS.case}\` can have at most ${MOST_CASES} branches.`, 'limit');
    if (!constantOf(otherwise)?.equals(1) && !this.dialect.likeC) {
      const message = `The last condition of a \`${KEYWORDS.case}\` must be \`true\`, so that it always has a value.`;
      fail(this.spanOf(conditions[last]), message);
    }
    let value = this.value(values[last]);
    for (let index = last - 1; index >= 0; index--) value = this.conditional(conditions[index], values[index], value);
    return value;
  }

  /** A formula has a value at each step, unless it speaks of other steps. */
  private opaque(node: Node): Value {
    const span = this.spanOf(node);
    const temporal = spansWithin(this.body, span).find(({ op }) => isTemporal(op));
    if (!temporal) return { kind: 'opaque', text: this.nameOf(node) };
    const after = this.body.find(({ start, kind }) => start >= span.end && kind !== 'close');
    const before = this.body.findLast(({ end, kind }) => end <= span.start && kind !== 'open');
    const operator = [after, before].find((token) => token && precedesValue(token));
    if (operator) throw new Fault(valuesExpected(operator));
    const message = `${shown(temporal.text)} cannot stand inside a function or a conditional. To choose between formulas, write \`(c -> a) & (!c -> b)\`.`;
    return fail(temporal, message);
  }
}
