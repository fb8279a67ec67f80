// The tokens that values are made of: names, strings, numbers, and the operators between them.
import { matchAt, matchEnd } from '../../../text/characters';
import { syntaxError } from '../../../text/diagnostic';
import { STRAY_BYTE } from '../../../text/encoding';
import { asCondition } from '../conditions';
import { withIndicesCalculated } from '../../models/paths';
import { invalid, lexeme, spelt, type AtomReading, type Lexeme } from './lexeme';
import { isSoftWord, meaningOf, type LexerState } from './source';
import { anyKeyword, KEYWORDS, numberAt, stringAt, TYPE_NAMES, wordAt, type GrammarSymbol } from '../keywords';

export const RELATION_SIGN = /==(?!>)|!=|<=(?!=?>)|>=|=(?![>=⇒])|<(?![<>=]|[-−–]{1,2}>)|>(?!>)|[≤≥≠]/y;
const VALUE_OPERATOR = new RegExp(
  `${RELATION_SIGN.source}|\\+|[-−](?![-−]?[>→])|\\*|/(?!\\\\)|%|<<|>>|::|\\.\\.|mod\\b`,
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

/** The word at `start`, with what else the dialect lets a name have: NuSMV's `next-state` is no `next`. */
export function wholeWordAt({ code, nameSuffix }: LexerState, start: number): string {
  const word = wordAt(code, start);
  if (!word || !nameSuffix) return word;
  let end = start + word.length;
  while (matchEnd(nameSuffix, code, end) > end) end = matchEnd(nameSuffix, code, end);
  return code.slice(start, end);
}

/** The end of a name with its members, indices and arguments: `P_0.CS`, `main@cs`, `rq[0]`, `p(j,f)`. */
export function nameEnd(source: LexerState, word: string, start: number): number {
  const { code, nameSuffix } = source;
  let end = start + word.length;
  if (code[end] === '(' && word !== 'next' && meaningOf(source, word) && !isSoftWord(source, word)) return end;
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
export function nameOfText(text: string): string {
  const spaces = /("[^"]*")|(?<=\w)(\s+)(?=\w)|\s+/g;
  const closedUp = text.replace(spaces, (_, string?: string, gap?: string) => string ?? (gap ? ' ' : ''));
  return nameOfWord(withIndicesCalculated(closedUp));
}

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

export const LOST_CHARACTER = 'This character was lost in decoding. Open the file with the encoding it was saved in.';

function stringToken(code: string, start: number, end: number): Lexeme {
  const text = code.slice(start, end);
  const stray = start + text.search(STRAY_BYTE);
  if (stray >= start) {
    return lexeme(code, 'invalid', 'ID', start, end, {
      fault: syntaxError({ start: stray, end: stray + 1 }, LOST_CHARACTER),
    });
  }
  if (!isClosed(text)) return invalid(code, syntaxError({ start, end }, 'The closing quote is missing.'));
  const name = text[0] === '"' ? text.slice(1, -1).replace(/\\(["\\])/g, '$1') : text.slice(1, -1);
  return lexeme(code, 'atom', 'STRING', start, end, {
    atom: { name, form: 'quoted', negated: false, length: text.length },
  });
}

/** Text in the model's language. It is compared with `false`, so that the checks know that they cannot see into it. */
export function foreignValue(code: string, start: number, end: number): Lexeme {
  const name = nameOfText(code.slice(start, end));
  const value = asCondition({ kind: 'opaque', text: name });
  return lexeme(code, 'atom', 'ID', start, end, {
    atom: { name, form: 'comparison', negated: false, length: end - start, value },
  });
}

export function foreignValueAt(source: LexerState, start: number): Lexeme | undefined {
  const { code } = source;
  const end = source.foreignValue ? matchEnd(source.foreignValue, code, start) : start;
  return end === start || SURELY_LTL.test(code.slice(start, end)) ? undefined : foreignValue(code, start, end);
}

const CHARACTER = /'(?:[^'\\\r\n]|\\.)'/y;

/** The name, string or number at `start`. No word is an operator here. */
export function valueTokenAt(source: LexerState, start: number): Lexeme | undefined {
  const { code } = source;
  const word = wordAt(code, start);
  const character = source.dialect.numbersOnly ? matchAt(CHARACTER, code, start)?.[0] : undefined;
  const number = character ?? (word && code[start + 1] !== "'" ? '' : numberAt(code, start));
  if (number) {
    return lexeme(code, 'constant', 'NUMBER', start, start + number.length, { op: source.meanings.get(number) });
  }
  if (word) return nameToken(source, word, start);
  const string = stringAt(code, start);
  return string ? stringToken(code, start, start + string.length) : undefined;
}

/** The same, where a value is due: `true` and `false` are still themselves. */
export function valueOrTruthAt(source: LexerState, start: number): Lexeme | undefined {
  const token = valueTokenAt(source, start);
  const op = token?.atom?.form === 'word' ? meaningOf(source, token.text) : undefined;
  return token && (op === 'true' || op === 'false') ? spelt(source.code, op, start, token.end) : token;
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
