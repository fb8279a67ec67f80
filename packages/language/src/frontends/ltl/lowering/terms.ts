// From Langium's tree of a statement to our terms.
import type { Expression as Value } from '#core/values/expression';
import type { Applied, Bound, Call, Claim, Comparison, Statement, Steps } from '../../../generated/ast';
import { syntaxError } from '../../../text/diagnostic';
import { spansWithin, type Span } from '../../../text/span';
import { shown } from '../../../text/wording';
import { isStep } from '../../../model/bounds';
import { nameOfText } from '../lexer/atoms';
import { lexeme, type AtomReading, type Lexeme, type WrittenSteps } from '../lexer/lexeme';
import { draftOf, type Draft } from './draft';
import { asCondition } from '../conditions';
import { boundExpected, DOMAIN_EXPECTED } from './syntax-errors';
import { branchesOf, isBinary, isBitOperation, isTruthValued, ValueLowering, type Node } from './values';
import { fail, Fault } from '../../../syntax/fault';

const [ZERO, ONE]: Value[] = ['0', '1'].map((text) => ({ kind: 'number', text }));

function arithmeticHint(text: string): string {
  if (text.includes('--')) return ' If `--` starts a comment, write `#`.';
  if (/^\w[\w-]+$/.test(text)) return ' If it is one name, write `_` for `-`, or put it in quotes.';
  return /[+*]/.test(text) ? ' For `+` and `*` as "or" and "and", name the dialect: `# dialect: lily`.' : '';
}

interface WrittenBound {
  readonly from: WrittenSteps | undefined;
  readonly to: WrittenSteps | undefined;
  readonly end: number;
}

const shiftedSteps = (steps: WrittenSteps, origin: number): WrittenSteps => ({
  ...steps,
  start: steps.start - origin,
  end: steps.end - origin,
});

/** Lowers the trees of one statement. It recurses, since no tree is higher than a group. */
export class TermLowering extends ValueLowering {
  /** What each group that has been parsed means as a formula, by its start. */
  readonly groups = new Map<number, Draft[] | Fault>();
  /** By their start. The operator before a bound takes it from here, since it may lie outside the bound's group. */
  private readonly bounds = new Map<number, WrittenBound>();

  /** One term for a formula or a constant's value, and one for each atom of a list. */
  roots(tree: Statement, tokens: readonly Lexeme[]): Draft[] {
    this.parsed = tokens;
    switch (tree.$type) {
      case 'Claim':
        return [this.definesNumber(tree) ? this.valueTerm(tree.formula) : this.term(tree.formula)];
      case 'Period': {
        const span = this.spanOf(tree.length);
        const ends = [shiftedSteps(this.steps(tree.length), span.start)];
        return [draftOf([lexeme(this.code, 'atom', 'ID', span.start, span.end, { ends, names: [] })])];
      }
      case 'Constant':
        return [this.valueTerm(tree.value)];
      case 'Declaration':
        return tree.items.map((item) => this.declared(item));
    }
  }

  /** `error := wanted - actual` */
  private definesNumber({ name, wrapper, assumption, expect, allow, formula }: Claim): boolean {
    const isPlain = name !== undefined && !wrapper && !assumption && !expect && !allow;
    return isPlain && this.parsed.some(({ symbol }) => symbol === ':=') && this.isArithmetic(formula);
  }

  private term(node: Node): Draft {
    switch (node.$type) {
      case 'Formula':
      case 'Junction':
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
        // Wherever an edit puts the atom, its brackets keep it together.
        if (branchesOf(node.inside).length > 0 && !this.isArithmetic(node)) return draftOf([this.comparison(node)]);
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
      case 'Comparison':
        return draftOf([this.bitLiteral(node) ?? this.comparison(node)]);
      case 'Applied':
        return draftOf([this.applied(node)]);
      case 'Conditional':
      case 'Cases':
      case 'Calculation':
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

  private declared(node: Node): Draft {
    const subject = node.$type === 'Membership' ? node.left : node;
    const term = this.term(subject);
    const { atom } = term.tokens[0];
    if (term.kind !== 'atom' || !atom) throw new Fault(syntaxError(term.outer, 'Expected the name of an atom.'));
    if (node.$type !== 'Membership') return term;
    if (atom.form === 'comparison') throw new Fault(syntaxError(term, 'Expected the name of a variable.'));
    const domain = node.domains.length === 1 ? this.domain(node.domains[0]) : undefined;
    if (!domain) fail(this.tokenFrom(term.outer.end), DOMAIN_EXPECTED);
    return draftOf([this.atom(term, { ...atom, domain })]);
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
    const { end } = this.spanOf(node);
    const to = node.endless ? { start: end, end, count: undefined } : node.to && this.steps(node.to);
    return { from: node.from && this.steps(node.from), to, end };
  }

  private steps(node: Steps): WrittenSteps {
    return { ...this.spanOf(node), count: this.value(node.count), unit: node.unit };
  }

  /** One token for an operator and its bound, if it has one. */
  private withBound(operator: Lexeme): Lexeme {
    const bound = this.bounds.size > 0 && this.bounds.get(this.tokenFrom(operator.end).start);
    if (!bound) return operator;
    const { kind, symbol, op, start } = operator;
    if (isStep(op) ? bound.to : !bound.from) throw new Fault(boundExpected(operator, { start, end: bound.end }));
    // `X[!]` is Spot's strong next, which differs from `X` only on finite words.
    const { from = { start, end: start, count: ONE }, to = from, end } = bound;
    const ends = [from, to].map((steps) => shiftedSteps(steps, start));
    return lexeme(this.code, kind, symbol, start, end, { op, ends, names: this.namesIn({ start, end }) });
  }

  /** `a=1` and `a=0`, in a dialect where they are `a` and `!a`. */
  private bitLiteral(node: Comparison): Lexeme | undefined {
    const { left, right } = node;
    const isAtom = left.$type === 'Reference' || left.$type === 'Quoted';
    if (!this.dialect.bitValues || !isAtom || right.$type !== 'Numeral') return undefined;
    const [name, bit] = [this.leaf(this.firstToken(left)), this.firstToken(right)];
    if (!name.atom || !bit.op || this.tokenFrom(name.end).text !== '=') return undefined;
    return this.atom(this.spanOf(node), { ...name.atom, negated: bit.op === 'false' });
  }

  /** `prev(on)` is true or false as `on` was. Any other function that stands as a formula is an atom, as `p(j,f)` is. */
  private applied(node: Applied): Lexeme {
    const [span, value] = [this.spanOf(node), this.value(node)];
    if (value.kind === 'prev' || value.kind === 'next') return this.comparison(node);
    const length = span.end - span.start;
    return this.atom(span, { name: this.nameOf(node), form: 'compound', negated: false, length, value });
  }

  private comparison(node: Node): Lexeme {
    const span = this.spanOf(node);
    const text = this.code.slice(span.start, span.end);
    const written = this.value(node);
    const isNumber = this.isArithmetic(node) || isBitOperation(node);
    if (isNumber && !this.dialect.bitOperators) {
      const hint =
        branchesOf(node).length > 0 ? ' Inside a comparison, a conditional needs brackets.' : arithmeticHint(text);
      fail(span, `${shown(text)} is arithmetic: compare it with something.${hint}`);
    }
    const value: Value = isNumber ? { kind: 'relation', op: '!=', left: written, right: ZERO } : asCondition(written);
    let first = node;
    while (isBinary(first) || first.$type === 'Membership') first = first.left;
    const length = this.spanOf(first).end - span.start;
    return this.atom(span, { name: nameOfText(text), form: 'comparison', negated: false, length, value, isNumber });
  }

  private valueTerm(node: Node): Draft {
    const span = this.spanOf(node);
    const name = nameOfText(this.code.slice(span.start, span.end));
    const length = span.end - span.start;
    return draftOf([this.atom(span, { name, form: 'value', negated: false, length, value: this.value(node) })]);
  }

  private atom({ start, end }: Span, atom: AtomReading): Lexeme {
    return lexeme(this.code, 'atom', 'ID', start, end, { atom, names: this.namesIn({ start, end }) });
  }

  private namesIn(span: Span): Span[] {
    return spansWithin(this.body, span)
      .filter(({ symbol }) => symbol === 'ID' || symbol === 'CALLED')
      .map(({ start, end }) => ({ start: start - span.start, end: end - span.start }));
  }
}
