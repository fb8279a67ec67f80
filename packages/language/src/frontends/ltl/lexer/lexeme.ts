import type { Expression } from '#core/values/expression';
import type { Spelt } from '../../../model/dialect';
import { isInfix, isPrefix, SPELLINGS } from '../spellings';
import type { Diagnostic } from '../../../text/diagnostic';
import type { Bound } from '../../../model/bounds';
import type { Token, TokenKind } from '../../../model/specification';
import type { Span } from '../../../text/span';
import type { GrammarSymbol, Unit } from '../keywords';
import { KEYWORDS, TYPE_NAMES } from '../keywords';

/** A declaration's type, before constants are put in. */
export type WrittenDomain =
  | { readonly kind: 'boolean' | 'int' | 'real' }
  | { readonly kind: 'range' | 'enumeration'; readonly values: readonly Expression[] };

/** One end of a bound, or the period. Its span is counted from the start of its token. */
export interface WrittenSteps extends Span {
  /** There is none at the end of `[2,+oo)`. */
  readonly count: Expression | undefined;
  readonly unit?: Unit | undefined;
}

/** What the text of an `atom` token says. */
export interface AtomReading {
  readonly name: string;
  /**
   * Only a `word` can be the name of a definition. A `compound` is such as `rq[0]` and `P.cs`.
   * A `value` is a number or arithmetic, which only an argument or a constant can be.
   */
  readonly form: 'word' | 'compound' | 'quoted' | 'comparison' | 'value';
  /** Written as `a=0` or `a̅`. */
  readonly negated: boolean;
  /** Of the token's text, less a closing `=0`, `=1` or overline. For a comparison, of its first value. */
  readonly length: number;
  /** The tree of a `comparison`, a `value`, or a `compound` that applies one of our functions. */
  readonly value?: Expression | undefined;
  /** It is arithmetic alone, which its `value` compares with 0, as Spin does. */
  readonly isNumber?: boolean;
  readonly domain?: WrittenDomain;
}

/** A token with what only the reader needs. */
export interface Lexeme extends Token {
  /** What the parser sees. */
  readonly symbol: GrammarSymbol;
  /** An `atom` becomes a `name` once the definitions are known. */
  kind: TokenKind;
  /** Constants are put in once they are known. */
  atom: AtomReading | undefined;
  /** The two ends of an operator's bound as written. They give `bound` once the constants are known. */
  readonly ends: readonly WrittenSteps[] | undefined;
  /** If it was joined from several tokens, the names among them, counted from its start. */
  readonly names: readonly Span[] | undefined;
  bound: Bound | undefined;
  /** Of an `invalid` token. */
  readonly fault: Diagnostic | undefined;
}

interface Details {
  readonly op?: Spelt | undefined;
  readonly ends?: readonly WrittenSteps[] | undefined;
  readonly names?: readonly Span[] | undefined;
  readonly atom?: AtomReading | undefined;
  readonly fault?: Diagnostic | undefined;
}

const NO_DETAILS: Details = {};

/** Every token is made here or by `shifted`, so all have one shape and the passes over them stay fast. */
export function lexeme(
  code: string,
  kind: TokenKind,
  symbol: GrammarSymbol,
  start: number,
  end: number,
  details = NO_DETAILS,
): Lexeme {
  const text = code.slice(start, end);
  const { op, ends, names, atom, fault } = details;
  return { kind, symbol, start, end, text, op, ends, names, bound: undefined, atom, fault };
}

/** A token for the same text at another place. */
const shifted = ({ kind, symbol, start, end, text, op, ends, names, atom, fault }: Lexeme, by: number): Lexeme => ({
  kind,
  symbol,
  start: start + by,
  end: end + by,
  text,
  op,
  ends,
  names,
  bound: undefined,
  atom,
  fault,
});

/** On the path of every keystroke. `map` would change the kind of its arrays once compiled, which slows all later passes. */
export function allShifted(tokens: readonly Lexeme[], by: number): Lexeme[] {
  const copies = new Array<Lexeme>(tokens.length);
  for (let index = 0; index < tokens.length; index++) copies[index] = shifted(tokens[index], by);
  return copies;
}

/** An operator or a constant. The grammar's keyword for it is its usual spelling. */
export function spelt(code: string, op: Spelt, start: number, end: number): Lexeme {
  const kind = isPrefix(op) ? 'prefix' : isInfix(op) ? 'infix' : 'constant';
  return lexeme(code, kind, SPELLINGS[op][0], start, end, { op });
}

/** A keyword or punctuation that has one spelling. */
export const fixedToken = (code: string, kind: TokenKind, symbol: GrammarSymbol, start: number): Lexeme =>
  lexeme(code, kind, symbol, start, start + symbol.length);

/** It never reaches the parser. Its symbol only tells whether the statement goes on as after an operator. */
export const invalid = (code: string, fault: Diagnostic, isOperator = false): Lexeme =>
  lexeme(code, 'invalid', isOperator ? '!' : 'ID', fault.start, fault.end, { fault });

const OPERAND_ENDS = new Set<GrammarSymbol>([
  'ID',
  'NUMBER',
  'STRING',
  'true',
  'false',
  ')',
  '}',
  KEYWORDS.esac,
  ...TYPE_NAMES.map((type) => KEYWORDS[type]),
]);

export const endsOperand = ({ symbol }: Lexeme): boolean => OPERAND_ENDS.has(symbol);

/** A relation, an arithmetic operator, or what else a value follows inside a formula. */
export const precedesValue = ({ kind, symbol }: Lexeme): boolean =>
  kind === 'punctuation'
    ? symbol !== ',' && symbol !== ']' && symbol !== '}'
    : symbol === KEYWORDS.in || symbol === 'union';

/** It is one where an operand is due. */
export const isSign = ({ symbol }: Lexeme): boolean => symbol === '-' || symbol === 'compl' || symbol === 'not';
