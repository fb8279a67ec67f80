// A statement of TLSF as a `Term`. Its operators of LTL are terms as in any file. Whatever else stands for a formula,
// such as a call or a big operator, is one token and a term without operands.
import type { Written } from '#core/formula/formula';
import type { Spelt } from '../../model/dialect';
import type { Lexeme } from './lexer';
import { lastFrom, spansWithin, textOf, type Span } from '../../text/span';
import { expandBound } from '../../model/bounds';
import { termsOf } from '../../model/locate';
import type { Term, Token, TokenKind } from '../../model/specification';
import { STEPS_FOR_A_DELAY, type Evaluator } from './evaluator';
import { boundOf } from './operations';
import type { Expression, ExpressionOf } from './syntax';
import { expect } from './values';

type Draft = { -readonly [Key in keyof Term]: Term[Key] };

type Parts = Pick<Term, 'kind' | 'op' | 'operands' | 'tokens' | 'formula'>;

function term({ start, end }: Span, around: Span, { kind, op, operands, tokens, formula }: Parts): Term {
  const outer = { start: around.start, end: around.end };
  const whole: Term = {
    start,
    end,
    outer,
    kind,
    op,
    operands,
    tokens,
    formula,
    parent: undefined,
    definition: undefined,
  };
  for (const operand of operands) (operand as Draft).parent = whole;
  return whole;
}

/** The `G` that a section adds. Its token is empty, and is none of the statement's. */
export function always(operand: Term): Term {
  const { outer, formula } = operand;
  const token: Token = { kind: 'prefix', op: 'G', text: '', start: outer.start, end: outer.start };
  const parts = { kind: 'prefix', op: 'G', operands: [operand], tokens: [token] } as const;
  return term(outer, outer, { ...parts, formula: formula.table.make('G', [formula]) });
}

const PUNCTUATION = new Map<string, TokenKind>([
  ['(', 'open'],
  [')', 'close'],
  [';', 'punctuation'],
]);

export class TermBuilder {
  readonly parametric = new Map<Term, string>();

  constructor(
    private readonly text: string,
    private readonly lexemes: readonly Lexeme[],
    private readonly evaluator: Evaluator,
  ) {}

  build(root: Expression): Term {
    const built: Term[] = [];
    const pending = [{ expression: root, isOpen: false }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { expression, isOpen } = next;
      if (expression.kind !== 'connective' && expression.kind !== 'bounded') {
        built.push(this.expanded(expression));
        continue;
      }
      const operands = expression.kind === 'bounded' ? expression.operands.slice(-1) : expression.operands;
      if (isOpen) {
        const terms = built.splice(-operands.length);
        built.push(
          expression.kind === 'bounded' ? this.bounded(expression, terms[0]) : this.connective(expression, terms),
        );
      } else {
        pending.push({ expression, isOpen: true });
        for (const operand of operands.toReversed()) pending.push({ expression: operand, isOpen: false });
      }
    }
    return built[0];
  }

  /** A term that is not looked into. */
  leaf(span: Span, outer: Span, formula: Written): Term {
    const text = textOf(this.text, span);
    const op = text === 'true' || text === 'false' ? text : undefined;
    const kind = op ? 'constant' : formula.op === 'atom' ? 'atom' : 'name';
    return term(span, outer, { kind, op, operands: [], tokens: [this.token(span, kind, op)], formula });
  }

  /** The tokens of a statement, whose term is undefined if it has an error. */
  tokensOf(statement: Span, root: Term | undefined): Token[] {
    const own = new Map(
      (root ? termsOf(root) : []).flatMap(({ tokens }) => tokens.map((token) => [token.start, token])),
    );
    const tokens: Token[] = [];
    for (const lexeme of spansWithin(this.lexemes, statement)) {
      if (lexeme.start < (tokens.at(-1)?.end ?? 0)) continue;
      const token = own.get(lexeme.start);
      tokens.push(token?.text ? token : this.token(lexeme, PUNCTUATION.get(lexeme.type) ?? 'invalid'));
    }
    return tokens;
  }

  private token({ start, end }: Span, kind: TokenKind, op?: Spelt): Token {
    return { start, end, kind, op, text: this.text.slice(start, end) };
  }

  private noting(parameter: string | undefined, term: Term): Term {
    if (parameter) this.parametric.set(term, parameter);
    return term;
  }

  private expanded(expression: Expression): Term {
    const { value, parameter } = this.evaluator.evaluate(expression);
    return this.noting(
      parameter,
      this.leaf(expression, expression.outer, expect('formula', value, expression).formula),
    );
  }

  private connective(expression: ExpressionOf<'connective'>, operands: Term[]): Term {
    const { op } = expression;
    const kind = operands.length === 1 ? 'prefix' : 'infix';
    const after = (offset: number): Lexeme =>
      this.lexemes[lastFrom(this.lexemes, offset - 1, ({ start }) => start) + 1];
    const offsets = kind === 'prefix' ? [expression.start] : operands.slice(0, -1).map(({ outer }) => outer.end);
    const tokens = offsets.map((offset) => this.token(after(offset), kind, op));
    const formula = this.evaluator.table.make(
      op,
      operands.map((operand) => operand.formula),
    );
    return term(expression, expression.outer, { kind, op, operands, tokens, formula });
  }

  private bounded(expression: ExpressionOf<'bounded'>, operand: Term): Term {
    const { op, operator, outer } = expression;
    const limits = expression.operands.slice(0, -1).map((limit) => this.evaluator.evaluate(limit));
    const parameter = limits.find((limit) => limit.parameter)?.parameter;
    const bound = boundOf(
      expression,
      limits.map(({ value }) => value),
    );
    if (!bound) return this.noting(parameter, this.leaf(expression, outer, this.evaluator.table.true));
    this.evaluator.charge(STEPS_FOR_A_DELAY * bound.to, operator);
    const tokens: Token[] = [{ ...this.token(operator, 'prefix', op), bound }];
    const formula = expandBound(op, bound, operand.formula);
    return this.noting(
      parameter,
      term(expression, outer, { kind: 'prefix', op, operands: [operand], tokens, formula }),
    );
  }
}
