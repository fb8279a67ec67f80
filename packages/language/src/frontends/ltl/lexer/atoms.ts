// The tokens that values are made of: names, strings, numbers, and the operators between them.
import type { Expression } from '#core/values/expression';
import { matchEnd } from '../../../text/characters';
import { syntaxError } from '../../../text/diagnostic';
import { invalid, lexeme, type AtomReading, type Lexeme } from './lexeme';
import { isSoftWord, meaningOf, type LexerState } from './source';
import { anyKeyword, KEYWORDS, numberAt, stringAt, TYPE_NAMES, wordAt, type GrammarSymbol } from '../keywords';

export const RELATION_SIGN = /==(?!>)|!=|<=(?!=?>)|>=|=(?![>=⇒])|<(?![<>=]|[-−–]{1,2}>)|>(?!>)|[≤≥≠]/y;
const VALUE_OPERATOR = new RegExp(
  `${RELATION_SIGN.source}|\\+|[-−](?![-−]?[>→])|\\*|/(?!\\\\)|%|<<|>>|\\.\\.|mod\\b`,
  'y',
);
const USUAL_SPELLING: Readonly<Record<string, GrammarSymbol>> = {
  '==': '=',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
  '−': '-',
  mod: '%',
};
/** Spot prints `!a` in Unicode as `a̅`. */
const OVERLINE = '\u0305';

/** Brackets on one line, to a depth that bounds the cost of trying this at every name. */
const bracketed = (open: string, close: string, depth: number): string =>
  `\\${open}(?:[^\\${open}\\${close}\\r\\n;]${depth > 1 ? `|${bracketed(open, close, depth - 1)}` : ''}){0,200}\\${close}`;

export const ON_ONE_LINE = new RegExp(`(?!\\[\\])${bracketed('[', ']', 4)}|${bracketed('(', ')', 6)}`, 'y');

/** Text that is surely meant as LTL, and so is no value. */
export const SURELY_LTL = /\[\]|<>|[□◇◊○◯]|\b(?:[FGX]+|[UWRMV]|always|eventually|next|until)(?:\s+[\w"]|\s*[(!])/;

/** The end of a name with its members, indices and arguments: `P_0.CS`, `main@cs`, `rq[0]`, `p(j,f)`. */
export function nameEnd(source: LexerState, word: string, start: number): number {
  const { code, nameSuffix } = source;
  let end = start + word.length;
  if (code[end] === '(' && word !== 'next' && source.meanings.has(word) && !isSoftWord(source, word)) return end;
  for (let last = -1; last < end;) {
    last = end;
    const next = code[end];
    if (next === '[' || next === '(') end = matchEnd(ON_ONE_LINE, code, end);
    else if ((next === '.' || next === '@') && wordAt(code, end + 1)) end += 1 + wordAt(code, end + 1).length;
    else if (nameSuffix) end = matchEnd(nameSuffix, code, end);
  }
  return end;
}

export const nameOfWord = (word: string): string =>
  /^[ -~]*$/.test(word) ? word : word.normalize('NFC').replace(/[ﬀ-ﬆ]/g, (ligature) => ligature.normalize('NFKC'));

/** Spacing does not tell atoms apart, except inside strings and between two words. */
export const nameOfText = (text: string): string =>
  nameOfWord(
    text.replace(/("[^"]*")|(?<=\w)(\s+)(?=\w)|\s+/g, (_, string?: string, gap?: string) => string ?? (gap ? ' ' : '')),
  );

function nameToken(source: LexerState, word: string, start: number): Lexeme {
  const { code } = source;
  const end = nameEnd(source, word, start);
  const isWord = end === start + word.length;
  const negated = isWord && word.endsWith(OVERLINE);
  const length = end - start - Number(negated);
  const name = isWord ? nameOfWord(word.slice(0, length)) : nameOfText(code.slice(start, end));
  const atom: AtomReading = { name, form: isWord ? 'word' : 'compound', negated, length };
  return lexeme(code, 'atom', 'ID', start, end, { atom });
}

const isClosed = (string: string): boolean =>
  string[0] === '"' ? /^"[^"]*"$/.test(string.replace(/\\./g, '')) : string.length > 1 && /["'“”‘’]$/.test(string);

function stringToken(code: string, start: number, end: number): Lexeme {
  const text = code.slice(start, end);
  if (!isClosed(text)) return invalid(code, syntaxError({ start, end }, 'The closing quote is missing.'));
  const name = text[0] === '"' ? text.slice(1, -1).replace(/\\(["\\])/g, '$1') : text.slice(1, -1);
  return lexeme(code, 'atom', 'STRING', start, end, {
    atom: { name, form: 'quoted', negated: false, length: text.length },
  });
}

/** It is compared with `true`, so that the checks know that they cannot see into it. */
export function foreignValueAt({ code, foreignValue }: LexerState, start: number): Lexeme | undefined {
  const end = foreignValue ? matchEnd(foreignValue, code, start) : start;
  if (end === start || SURELY_LTL.test(code.slice(start, end))) return undefined;
  const name = nameOfText(code.slice(start, end));
  const value: Expression = {
    kind: 'relation',
    op: '=',
    left: { kind: 'opaque', text: name },
    right: { kind: 'truth', value: true },
  };
  return lexeme(code, 'atom', 'ID', start, end, {
    atom: { name, form: 'comparison', negated: false, length: end - start, value },
  });
}

/** The name, string or number at `start`. No word is an operator here. */
export function valueTokenAt(source: LexerState, start: number): Lexeme | undefined {
  const { code } = source;
  const word = wordAt(code, start);
  if (word) return nameToken(source, word, start);
  const stringEnd = start + stringAt(code, start).length;
  if (stringEnd > start) return stringToken(code, start, stringEnd);
  const end = start + numberAt(code, start).length;
  if (end === start) return undefined;
  return lexeme(code, 'constant', 'NUMBER', start, end, { op: meaningOf(source, code.slice(start, end)) });
}

const DOMAIN_START = new RegExp(
  String.raw`${KEYWORDS.in}\b\s*(?:\{|${anyKeyword(...TYPE_NAMES)}\b|[-\w(][^\r\n,;{}&|]{0,60}\.\.)`,
  'y',
);

/** Whether `in` stands at `start`, and a set, a range or a type after it. */
export const isMembership = (code: string, start: number): boolean => matchEnd(DOMAIN_START, code, start) > start;

/** The relation or arithmetic operator at `start`. Lily's `*` and `+` are none: they are Boolean. */
export function valueOperatorAt({ code, meanings }: LexerState, start: number): Lexeme | undefined {
  const end = matchEnd(VALUE_OPERATOR, code, start);
  const text = code.slice(start, end);
  if (end === start || meanings.has(text)) return undefined;
  return lexeme(code, 'punctuation', USUAL_SPELLING[text] ?? text, start, end);
}
