// The functions, the conditionals and the units, as completion offers them and hover explains them.
import { KEYWORDS, UNITS, type FunctionName } from '../../frontends/ltl/keywords';
import { isBuiltIn } from '../../frontends/ltl/lexer/conditionals';
import type { Specification, Token } from '../../model/specification';
import { lastFrom, type Span } from '../../text/span';

export interface BuiltIn {
  /** With a placeholder for each part. */
  readonly snippet: string;
  /** A few words. */
  readonly name: string;
  /** Markdown. */
  readonly meaning: string;
}

export const FUNCTION_MEANINGS: Readonly<Record<FunctionName, BuiltIn>> = {
  abs: { snippet: 'abs(${1:x})', name: 'absolute value', meaning: '`x` without its sign.' },
  min: { snippet: 'min(${1:x}, ${2:y})', name: 'minimum', meaning: 'The least of two or more numbers.' },
  max: { snippet: 'max(${1:x}, ${2:y})', name: 'maximum', meaning: 'The greatest of two or more numbers.' },
  next: { snippet: 'next(${1:x})', name: 'next value', meaning: 'The value of `x` at the next step.' },
  prev: {
    snippet: 'prev(${1:x})',
    name: 'previous value',
    meaning:
      'The value of `x` at the step before. At the first step it is `x` itself, and `prev(x, first)` is `first`.',
  },
};

export const CONDITIONAL: BuiltIn = {
  snippet: `(${KEYWORDS.if} \${1:c} ${KEYWORDS.then} \${2:x} ${KEYWORDS.else} \${3:y})`,
  name: 'conditional',
  meaning: '`x` at a step where `c` holds, and `y` at any other. It can also be written `c ? x : y`.',
};

export const CASES: BuiltIn = {
  snippet: `${KEYWORDS.case} \${1:c} : \${2:x}; true : \${3:y}; ${KEYWORDS.esac}`,
  name: 'case distinction',
  meaning: 'The value after the first condition that holds.',
};

export const withoutPlaceholders = (snippet: string): string => snippet.replace(/\$\{\d:(.*?)\}/g, '$1');

const WORD_OR_CHOICE = /"[^"]*"|(?<![\p{L}_.@$#])[\p{L}_][\p{L}\p{N}_]*|(?<!\?)\?(?![?[])/gu;

/** The words in an atom or a bound that are the language's own, and each `?` of a conditional. */
export function builtInsIn({ identifiers, dialect }: Specification, token: Token): (Span & { text: string })[] {
  const isOurs = (text: string): boolean =>
    token.bound || /^[\d./ ]+\p{L}+$/u.test(token.text)
      ? UNITS.some((unit) => unit === text)
      : text === '?' || (isBuiltIn(text) && !dialect.lacksFunctions);
  return [...token.text.matchAll(WORD_OR_CHOICE)].flatMap(({ 0: text, index }) => {
    const start = token.start + index;
    const isName = (): boolean =>
      identifiers.get(text)?.[lastFrom(identifiers.get(text) ?? [], start, (place) => place.start)]?.start === start;
    return text !== token.text && isOurs(text) && !isName() ? { start, end: start + text.length, text } : [];
  });
}
