// From Langium's tree of a statement to our terms.
import type { Expression as Value } from '#core/values/expression';
import type { Dialect } from '../../../model/dialect';
import type { Bound, Calculation, Call, Statement } from '../../../generated/ast';
import { syntaxError } from '../../../text/diagnostic';
import type { Span } from '../../../text/span';
import { shown } from '../../../text/wording';
import { isStep } from '../../../model/bounds';
import { nameOfText } from '../lexer/atoms';
import { lexeme, type AtomReading, type Lexeme } from '../lexer/lexeme';
import { draftOf, type Draft } from './draft';
import { boundExpected } from './syntax-errors';
import { isBitOperation, isTruthValued, ValueLowering, type Node } from './values';
import { Fault } from '../../../syntax/fault';

const [ZERO, ONE]: Value[] = ['0', '1'].map((text) => ({ kind: 'number', text }));

function arithmeticHint(text: string): string {
  if (text.includes('--')) return ' If `--` starts a comment, write `#`.';
  if (/^\w[\w-]+$/.test(text)) return ' If it is one name, write `_` for `-`, or put it in quotes.';
  return /[+*]/.test(text) ? ' For `+` and `*` as "or" and "and", name the dialect: `# dialect: lily`.' : '';
}

interface WrittenBound {
  readonly from: Value | undefined;
  readonly to: Value | undefined;
  readonly end: number;
}

/** Lowers the trees of one statement. It recurses, since no tree is higher than a group. */
export class TermLowering extends ValueLowering {
  /** What each group that has been parsed means as a formula, by its start. */
  readonly groups = new Map<number, Draft[] | Fault>();
  /** By their start. The operator before a bound takes it from here, since it may lie outside the bound's group. */
  private readonly bounds = new Map<number, WrittenBound>();

  constructor(
    code: string,
    body: readonly Lexeme[],
    private readonly dialect: Dialect,
  ) {
    super(code, body);
  }

  /** One term for a formula or a constant's value, and one for each atom of a list. */
  roots(tree: Statement, tokens: readonly Lexeme[]): Draft[] {
    this.parsed = tokens;
    switch (tree.$type) {
      case 'Claim':
        return [this.term(tree.formula)];
      case 'Constant':
        return [this.valueTerm(tree.value)];
      case 'Declaration':
        return tree.items.map((item) => this.declared(item));
    }
  }

  private term(node: Node): Draft {
    switch (node.$type) {
      case 'Formula':
        if (isBitOperation(node) && !isTruthValued(node) && !this.hasTemporalOperator(this.spanOf(node))) {
          return draftOf([this.comparison(node)]);
        }
        return this.infix(this.term(node.left), this.term(node.right));
      case 'Prefixed': {
        const operand = this.term(node.operand);
        return draftOf([this.withBound(this.firstToken(node))], [operand]);
      }
      case 'Bounded':
        this.bounds.set(this.spanOf(node.bound).start, this.bound(node.bound));
        return this.term(node.operand);
      case 'Bracketed': {
        const inside = this.term(node.inside);
        inside.outer = this.spanOf(node);
        return inside;
      }
      case 'Call':
        return this.call(node);
      case 'Group': {
        const group = this.groups.get(this.spanOf(node).start) as Draft[] | Fault;
        if (group instanceof Fault) throw group;
        return group[0];
      }
      case 'Reference':
      case 'Quoted':
      case 'Truth':
      case 'Numeral':
        return draftOf([this.leaf(this.firstToken(node))]);
      case 'Calculation':
        return draftOf([this.bitLiteral(node) ?? this.comparison(node)]);
      case 'Membership':
      case 'Signed':
        return draftOf([this.comparison(node)]);
    }
  }

  /** A chain of `&` or of `|` without brackets is one term. */
  private infix(left: Draft, right: Draft): Draft {
    const operator = this.withBound(this.tokenFrom(left.outer.end));
    const isChain = (operator.op === 'and' || operator.op === 'or') && left.op === operator.op;
    if (!isChain || left.outer.start < left.start) return draftOf([operator], [left, right]);
    left.tokens.push(operator);
    left.operands.push(right);
    right.parent = left;
    left.end = right.outer.end;
    left.outer = { start: left.start, end: left.end };
    return left;
  }

  private call(node: Call): Draft {
    const name = this.firstToken(node);
    const open = this.tokenFrom(name.end);
    const operands = node.arguments.map((one) => (this.isArithmetic(one) ? this.valueTerm(one) : this.term(one)));
    const after = operands.length > 0 ? operands.map(({ outer }) => outer) : [open];
    return draftOf([name, open, ...after.map(({ end }) => this.tokenFrom(end))], operands);
  }

  private isArithmetic(node: Node): boolean {
    if (node.$type === 'Bracketed') return this.isArithmetic(node.inside);
    if (node.$type === 'Numeral') return !/^[01]$/.test(this.firstToken(node).text);
    return node.$type === 'Signed' || (node.$type === 'Calculation' && !isTruthValued(node));
  }

  private declared(node: Node): Draft {
    const subject = node.$type === 'Membership' ? node.left : node;
    const term = this.term(subject);
    const { atom } = term.tokens[0];
    if (term.kind !== 'atom' || !atom) throw new Fault(syntaxError(term.outer, 'Expected the name of an atom.'));
    if (node.$type !== 'Membership') return term;
    if (atom.form === 'comparison') throw new Fault(syntaxError(term, 'Expected the name of a variable.'));
    return draftOf([this.atom(term, { ...atom, domain: this.domain(node.domain) })]);
  }

  private leaf(token: Lexeme): Lexeme {
    if (token.atom?.name === '') throw new Fault(syntaxError(token, 'An atom cannot have an empty name.'));
    if (token.atom || token.op) return token;
    const hint = this.dialect.bitOperators
      ? 'A bit test needs brackets, as in `[] (flags & 4)`.'
      : 'Only 0 and 1 are formulas.';
    const message = `${shown(token.text)} is a number: compare it with something. ${hint}`;
    throw new Fault(syntaxError(token, message));
  }

  private bound(node: Bound): WrittenBound {
    const [from, to] = [node.from, node.to].map((end) => end && this.value(end));
    return { from, to, end: this.spanOf(node).end };
  }

  /** One token for an operator and its bound, if it has one. */
  private withBound(operator: Lexeme): Lexeme {
    const bound = this.bounds.size > 0 && this.bounds.get(this.tokenFrom(operator.end).start);
    if (!bound) return operator;
    const { kind, symbol, op, start } = operator;
    if (isStep(op) ? bound.to : !bound.from) throw new Fault(boundExpected(operator, { start, end: bound.end }));
    // `X[!]` is Spot's strong next, which differs from `X` only on finite words.
    const { from = ONE, to = from, end } = bound;
    return lexeme(this.code, kind, symbol, start, end, { op, ends: [from, to] });
  }

  /** `a=1` and `a=0`, in a dialect where they are `a` and `!a`. */
  private bitLiteral(node: Calculation): Lexeme | undefined {
    const { left, right } = node;
    const isAtom = left.$type === 'Reference' || left.$type === 'Quoted';
    if (!this.dialect.bitValues || !isAtom || right.$type !== 'Numeral') return undefined;
    const [name, bit] = [this.leaf(this.firstToken(left)), this.firstToken(right)];
    if (!name.atom || !bit.op || this.tokenFrom(name.end).text !== '=') return undefined;
    return this.atom(this.spanOf(node), { ...name.atom, negated: bit.op === 'false' });
  }

  private comparison(node: Node): Lexeme {
    const span = this.spanOf(node);
    const text = this.code.slice(span.start, span.end);
    let value = this.value(node);
    if (value.kind !== 'relation' && value.kind !== 'membership') {
      const message = `${shown(text)} is arithmetic: compare it with something.${arithmeticHint(text)}`;
      if (!this.dialect.bitOperators) throw new Fault(syntaxError(span, message));
      value = { kind: 'relation', op: '!=', left: value, right: ZERO };
    }
    let first = node;
    while (first.$type === 'Calculation' || first.$type === 'Membership' || first.$type === 'Formula')
      first = first.left;
    const length = this.spanOf(first).end - span.start;
    return this.atom(span, { name: nameOfText(text), form: 'comparison', negated: false, length, value });
  }

  private valueTerm(node: Node): Draft {
    const span = this.spanOf(node);
    const name = nameOfText(this.code.slice(span.start, span.end));
    const length = span.end - span.start;
    return draftOf([this.atom(span, { name, form: 'value', negated: false, length, value: this.value(node) })]);
  }

  private atom({ start, end }: Span, atom: AtomReading): Lexeme {
    return lexeme(this.code, 'atom', 'ID', start, end, { atom });
  }
}
