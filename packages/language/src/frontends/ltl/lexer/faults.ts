import { isPrefix } from '../spellings';
import { escapeRegExp, hasLineBreak, matchEnd } from '../../../text/characters';
import { codePointOf, shown } from '../../../text/wording';
import { diagnostic, replacement, syntaxError } from '../../../text/diagnostic';
import { STRAY_BYTE } from '../../../text/encoding';
import { LOST_CHARACTER } from './atoms';
import { invalid, lexeme, type Lexeme } from './lexeme';
import type { LexerState } from './source';
import { isOwnWord, operandFollows } from './words';

const PATH_QUANTIFIER = /^(?:[AE]|(?:[AE][FGX]){1,9})$/;
/** Neither the operator `[]` nor a bound such as `[0..3]`. */
const INDEX_START = /\[(?!\]|\d+ ?(?:\.\.|[:,]))/y;
const QUANTIFIED_BRACKET = /\s*\[[^\]\r\n]{0,200}[\s)][UWR][\s(!]/y;

export const REGULAR_EXPRESSION = /\{[^{}\r\n]{0,1000}\}!?|\[[*+=][^\]\r\n]{0,20}\]|(?:\[\]|<>|\|)[-=]>/y;

const unsupported = (source: LexerState, start: number, end: number, what: string, isOperator = true): Lexeme => {
  const message = `${shown(source.code.slice(start, end))} is ${what}`;
  return invalid(source.code, diagnostic('error', 'unsupported', { start, end }, message), isOperator);
};

/** A word that stands as a prefix operator of another logic, or as one of ours in a mathematical font. */
export function foreignPrefix(source: LexerState, word: string, start: number): Lexeme | undefined {
  const end = start + word.length;
  if (word.codePointAt(0) !== word.charCodeAt(0)) return styledOperator(source, word, start);
  if (!PATH_QUANTIFIER.test(word) || isOwnWord(source, word)) return undefined;
  const isIndexed = matchEnd(INDEX_START, source.code, end) > end;
  const isApplied = !isIndexed && operandFollows(source, end, 'on the line');
  if (!isApplied && matchEnd(QUANTIFIED_BRACKET, source.code, end) === end) return undefined;
  return unsupported(source, start, end, 'a CTL path quantifier. CTL is not supported, only LTL.');
}

const LATEX = /\$*\\(?:[A-Za-z]+|[([])|\$\$?(?=[^$\r\n]+\$)/y;
const PRISM = /[PRS](?:min|max)?\s*(?:=\s*\?|[<>]=?\s*[\d.]+)\s*\[(?!\])/y;

const NOTATION_STARTS = '\\$PRSWw';

/** What is said once in a file, however many statements it costs. */
export const NOTATIONS = {
  latex: 'This is LaTeX, which is not read. Write the operators as `G`, `F`, `X`, `U`, `!`, `&`, `|` and `->`.',
  prism: "This is PRISM's probability operator, which is not read. Write only the formula between `[` and `]`.",
  finite: 'This is the weak next of LTL on finite traces (LTLf), which is not supported. On infinite traces it is `X`.',
};

/** The start of text in a notation that we do not read. */
export function foreignNotation(source: LexerState, word: string, start: number): Lexeme | undefined {
  const { code } = source;
  if (!NOTATION_STARTS.includes(code[start])) return undefined;
  const fault = (end: number, message: string): Lexeme | undefined =>
    end > start ? invalid(code, diagnostic('error', 'unsupported', { start, end }, message), word !== '') : undefined;
  if (code[start] === '\\' || code[start] === '$') return fault(matchEnd(LATEX, code, start), NOTATIONS.latex);
  if (!/[Ww]/.test(code[start])) return fault(matchEnd(PRISM, code, start), NOTATIONS.prism);
  const isWeakNext = (word === 'WX' || word === 'wX') && /[ \t!]/.test(code[start + 2] ?? '');
  return isWeakNext && operandFollows(source, start + 2, 'on the line')
    ? fault(start + 2, NOTATIONS.finite)
    : undefined;
}

/** An operator that the file's tool reads as another than we would. */
export function falseFriend({ code, dialect }: LexerState, start: number, end: number): Lexeme | undefined {
  const word = code.slice(start, end);
  const ours = dialect.falseFriends?.get(word);
  if (!ours) return undefined;
  const message = `For ${dialect.title} ${shown(word)} is ${shown(ours)}, and here it would be a past operator.`;
  const fixes = [replacement(`Write ${ours}`, { start, end }, ours)];
  return invalid(code, diagnostic('error', 'unsupported', { start, end }, message, fixes), true);
}

/** Such as `𝐆`. As an atom it would swallow the brackets after it. */
export function styledOperator(source: LexerState, word: string, start: number): Lexeme | undefined {
  const plain = word.normalize('NFKC');
  const span = { start, end: start + word.length };
  if (plain === word || !/^(?:[FGX]+\p{Ll}?|[UWRM])$/u.test(plain)) return undefined;
  if (!/\p{Ll}/u.test(plain) && !operandFollows(source, span.end, 'on the line')) return undefined;
  const message = `${shown(word)} is in a mathematical font, as pasted from a PDF. Write ${shown(plain)}.`;
  const isOperator = isPrefix(source.meanings.get(plain.slice(-1))) || plain.length === 1;
  return invalid(source.code, syntaxError(span, message, [replacement(`Write ${plain}`, span, plain)]), isOperator);
}

/** How other languages spell our relations. */
const OTHER_RELATIONS = new Map([
  ...['=/=', '!==', '<>', '/=', '~=', '^='].map((sign) => [sign, '!='] as const),
  ['===', '=='],
  ['=<', '<='],
]);
const OTHER_RELATION = new RegExp(`(?:${[...OTHER_RELATIONS.keys()].map(escapeRegExp).join('|')})(?![->=])`, 'y');

/** After an operand: another language's relation, or the prime that marks a next value. */
export function foreignSign({ code }: LexerState, last: Lexeme, start: number): Lexeme | undefined {
  if (last.end === start && last.atom && /^['’′](?!\p{L})/u.test(code.slice(start, start + 2))) {
    const span = { start: last.start, end: start + 1 };
    const next = `next(${last.text})`;
    const message = `A prime is not read. For the next step, write ${shown(next)}.`;
    const fault = syntaxError(span, message, [replacement(`Write ${next}`, span, next)]);
    return lexeme(code, 'invalid', 'ID', start, span.end, { fault });
  }
  const span = { start, end: matchEnd(OTHER_RELATION, code, start) };
  const ours = OTHER_RELATIONS.get(code.slice(start, span.end));
  if (!ours || last.symbol === ')' || hasLineBreak(code, last.end, start)) return undefined;
  const message = `${shown(code.slice(start, span.end))} compares nothing here. For that, write ${shown(ours)}.`;
  return invalid(code, syntaxError(span, message, [replacement(`Write ${ours}`, span, ours)]), true);
}

export function regularExpression(source: LexerState, start: number, end: number): Lexeme {
  const what = 'part of a regular expression. Regular expressions are not supported.';
  return unsupported(source, start, end, what, source.code[end - 1] === '>');
}

const SQUARE_BRACKETS =
  'Square brackets hold an index, or the bound of a temporal operator other than `W` and `M`. Group with `(` and `)`.';

function whyInvalid(text: string): string {
  if (text === '\uFFFD' || STRAY_BYTE.test(text)) return LOST_CHARACTER;
  if (text === '[' || text === ']') return SQUARE_BRACKETS;
  if (text.charCodeAt(0) > 127) return `Unexpected character ${shown(text)} (${codePointOf(text)}).`;
  return `Unexpected ${shown(text)}. Expected an atom, an operator or a bracket.`;
}

/** A run of control characters is one token, so a binary file does not become millions. */
const STRAY = /[^ -\u{10FFFF}\t-\r]+|[^]/uy;

/** Text that starts no token. */
export function strayText(source: LexerState, start: number): Lexeme {
  const { code } = source;
  const end = matchEnd(STRAY, code, start);
  return invalid(source.code, syntaxError({ start, end }, whyInvalid(code.slice(start, end))));
}
