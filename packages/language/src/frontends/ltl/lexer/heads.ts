import type { Wrapper } from '../../../model/dialect';
import { isPrefix } from '../spellings';
import type { GrammarSymbol } from '../../../syntax/parser';
import { hasLineBreak, lineEnd, matchAt, matchEnd, skipSpace, wordAt } from '../../../text/characters';
import type { Atom } from '../../../model/specification';
import { nameEnd, TEMPORAL, valueOperatorAt } from './atoms';
import { lexeme, literal, type Lexeme } from './lexeme';
import { knows, meaningOf, type Source } from './source';
import { operandFollows } from './words';

export type List = NonNullable<Atom['declared']>;

type Keyword = 'assume' | 'expect' | 'allow' | 'const';

/** What stands before a statement's formula or list of atoms. */
export interface Head {
  readonly tokens: Lexeme[];
  keyword: Keyword | undefined;
  name: Lexeme | undefined;
  /** Formulas cannot refer to the name. */
  isLabel: boolean;
  parameters: Lexeme[] | undefined;
  wrapper: Wrapper | undefined;
  list: List | undefined;
}

const DEFINES = /:=|:|=(?![=>⇒])/y;
const PARAMETERS =
  /\([ \t]*[^\s\d!-@[-^{-~][^\s!-/:-@[-^{-~]*(?:[ \t]*,[ \t]*[^\s\d!-@[-^{-~][^\s!-/:-@[-^{-~]*){0,99}[ \t]*\)/y;
const CONSTANT = /const[ \t]+[^\s=:]+[ \t]*:?=(?![=>])/iy;
/** Such as `1.`, `2)`, `(3)`, `R4.`, `[REQ-5]` and `•`. */
const NUMBERING = /(?:[A-Za-z]{0,8}\d+(?:\.\d+)*[.)]|\d+(?:\.\d+)*:|\(\d+\)|\[[\w.-]+\]|[•–])(?=[ \t])/y;
/** These could start a value too, as in `1.5 > x` and `- n < 0`. */
const BARE_NUMBERING = /(?:\d+(?:\.\d+)+|-)(?=[ \t])/y;
/** Such as `REQ-3:` and `R1.2:`. */
const LABEL = /[A-Za-z_]\w*(?:[-./]\w+)+(?=[ \t]*:\s)/y;
/** The rest of a line that has no operator. */
const PLAIN_LIST = /[^\r\n&|!<>=()]*(?:[\r\n]|$)/y;
/** A number, or the question mark of PRISM's `P=?`. */
const NO_FORMULA = /-?\d|\?/y;

/** The list that a word before a colon starts. `Inputs:` and `input:` do too, unless they name a formula. */
function listOf(source: Source, word: string, end: number): List | undefined {
  const singular = /^(input|output|atom)s?$/i.exec(word)?.[1].toLowerCase();
  const list = singular && (`${singular}s` as List);
  if (!list || list === word) return list || undefined;
  return matchEnd(PLAIN_LIST, source.code, end) > end && !startsFormula(source, end) && !knows(source, 'atom', word)
    ? list
    : undefined;
}

/** Whether the text from `start` can only be a formula, so that an `=` before it compares nothing. */
function startsFormula(source: Source, start: number): boolean {
  const { code } = source;
  const at = skipSpace(code, start);
  const word = wordAt(code, at);
  if (!word) return isPrefix(source.meanings.get(code.slice(at, matchEnd(source.symbol, code, at))));
  const isOperator = /^[FGX]+$/.test(word) || isPrefix(meaningOf(source, word));
  return isOperator && !isCall(source, word, at) && operandFollows(source, at + word.length, 'on the line');
}

/** `next(x)` and `previous(x)` are values too. */
const isCall = ({ code }: Source, word: string, start: number): boolean =>
  (word === 'next' || word === 'previous') && code[start + word.length] === '(';

/** Whether the rest of the line from `start` has each of these words. */
export function mentionsAll(code: string, start: number, words: readonly string[]): boolean {
  const line = new Set(code.slice(start, lineEnd(code, start)).split(/[\s!-/:-@[-^{-~]+/));
  return words.every((word) => line.has(word));
}

/** Whether the `=` that ends at `end` defines a word. Otherwise it compares, as in `mode = on` and `state(p) = idle`. */
function defines(source: Source, word: string, parameters: readonly Lexeme[] | undefined, end: number): boolean {
  const { code } = source;
  const value = skipSpace(code, end);
  if (matchEnd(NO_FORMULA, code, value) > value) return false;
  if (!parameters) return startsFormula(source, end) || !knows(source, 'compared', word);
  const brackets = code[value] === '(' ? code.slice(value, lineEnd(code, value)) : '';
  if (startsFormula(source, end) || TEMPORAL.test(brackets.split(')')[0])) return true;
  const names = parameters.map(({ text }) => text);
  return mentionsAll(code, value, names) && knows(source, 'called', word);
}

/** The tokens of `(r, g)`. */
function parameterTokens(code: string, start: number): Lexeme[] {
  const list = matchAt(PARAMETERS, code, start)?.[0] ?? '';
  return [...list.matchAll(/[(,)]|[^(,)\s]+/g)].map(({ 0: text, index }) =>
    /[(,)]/.test(text)
      ? literal(
          code,
          text === '(' ? 'open' : text === ')' ? 'close' : 'punctuation',
          text as GrammarSymbol,
          start + index,
        )
      : lexeme(code, 'name', 'ID', start + index, start + index + text.length),
  );
}

/** Reads `name =`, `name :=`, `name:`, `name(a, b) =` or `inputs:`. */
function addDefinition(source: Source, head: Head, start: number): void {
  const { code, nameSuffix } = source;
  const label = matchAt(LABEL, code, start)?.[0];
  const word = label ?? wordAt(code, start);
  const end = start + word.length;
  if (!word || (nameSuffix && matchEnd(nameSuffix, code, end) > end)) return;
  const takesParameters = code[end] === '(' && !head.keyword && !meaningOf(source, word) && !/^[FGX]+$/.test(word);
  const list = takesParameters ? parameterTokens(code, end) : [];
  const parameters = list.length > 0 ? list.filter(({ kind }) => kind === 'name') : undefined;
  const signStart = skipSpace(code, list.at(-1)?.end ?? end);
  const sign = code.slice(signStart, matchEnd(DEFINES, code, signStart)) as GrammarSymbol;
  if (!sign || /^(?:true|false)$/i.test(word)) return;
  if (sign === '=' && head.keyword !== 'const' && !defines(source, word, parameters, signStart + 1)) return;

  const canList = sign === ':' && !head.keyword && !parameters;
  head.list = canList ? listOf(source, word, signStart + 1) : undefined;
  head.name = head.list ? undefined : lexeme(code, 'name', 'DEFINED', start, end);
  head.isLabel = label !== undefined;
  head.parameters = parameters;
  head.tokens.push(head.name ?? lexeme(code, 'keyword', head.list as List, start, end), ...list);
  head.tokens.push(literal(code, 'punctuation', sign, signStart));
}

/** Reads a dialect's keyword with the name and the brace that follow it. */
function addWrapper(source: Source, head: Head, wrapper: Wrapper, start: number): void {
  const { code } = source;
  const tokens = [literal(code, 'keyword', wrapper.keyword, start)];
  const next = (): number => skipSpace(code, tokens[tokens.length - 1].end);
  const add = (kind: Lexeme['kind'], text: string): Lexeme | undefined => {
    const at = next();
    if (!text || !code.startsWith(text, at)) return undefined;
    tokens.push(lexeme(code, kind, kind === 'name' ? 'DEFINED' : (text as GrammarSymbol), at, at + text.length));
    return tokens.at(-1);
  };

  const { nameKeyword } = wrapper;
  const isNamed = nameKeyword ? wordAt(code, next()) === nameKeyword && add('keyword', nameKeyword) : wrapper.name;
  const isCut = wrapper.body === 'line' && hasLineBreak(code, start, next());
  const name = isNamed && !isCut ? add('name', wordAt(code, next())) : undefined;
  if (name && nameKeyword) add('punctuation', ':=');
  if (wrapper.body === 'braces' && !add('punctuation', '{')) return;
  head.tokens.push(...tokens);
  head.name = name;
  head.isLabel = wrapper.name === 'label';
  head.wrapper = wrapper;
}

/** Each of these words is an atom where it does not stand as a keyword. */
function keywordAt(source: Source, start: number): Keyword | undefined {
  const { code } = source;
  const written = wordAt(code, start);
  const word = written.toLowerCase();
  const end = start + word.length;
  if (written === 'assume') return operandFollows(source, end, 'anywhere') ? written : undefined;
  if (word === 'const') return matchEnd(CONSTANT, code, start) > start ? word : undefined;
  if (word !== 'assume' && word !== 'expect' && word !== 'allow') return undefined;
  const touched = code.slice(end, nameEnd(source, word, start));
  const isAtom = touched ? !TEMPORAL.test(touched) : valueOperatorAt(source, skipSpace(code, end)) !== undefined;
  return !isAtom && operandFollows(source, end, 'on the line') ? word : undefined;
}

/** The end of the number or bullet of an item in a list, or `start` if there is none. */
function numberingEnd(source: Source, start: number): number {
  const end = matchEnd(NUMBERING, source.code, start);
  if (end > start) return operandFollows(source, end, 'on the line') ? end : start;
  const bareEnd = matchEnd(BARE_NUMBERING, source.code, start);
  return bareEnd > start && startsFormula(source, bareEnd) ? bareEnd : start;
}

export function scanHead(source: Source, start: number): Head {
  const { code, dialect } = source;
  const head: Head = {
    tokens: [],
    keyword: undefined,
    name: undefined,
    isLabel: false,
    parameters: undefined,
    wrapper: undefined,
    list: undefined,
  };
  const next = (): number => skipSpace(code, head.tokens.at(-1)?.end ?? start);
  const numbered = numberingEnd(source, start);
  if (numbered > start) head.tokens.push(lexeme(code, 'keyword', 'NUMBERING', start, numbered));
  head.keyword = keywordAt(source, next());
  if (head.keyword) head.tokens.push(literal(code, 'keyword', head.keyword, next()));
  const at = next();
  const keyword = code[at] === '#' ? `#${wordAt(code, at + 1)}` : wordAt(code, at);
  const wrapper = dialect.wrappers?.find((candidate) => candidate.keyword === keyword);
  if (wrapper) addWrapper(source, head, wrapper, at);
  if (!head.wrapper) addDefinition(source, head, at);
  return head;
}

/** Whether the text at `start` begins a statement and cannot be an operand, so that an unfinished one ends before it. */
export function startsStatement(source: Source, start: number): boolean {
  const { tokens, keyword, wrapper } = scanHead(source, start);
  const sign = tokens.at(-1);
  // Inside brackets, a line can start with `1)`.
  if (!sign || (sign.symbol === 'NUMBERING' && sign.text.endsWith(')'))) return false;
  // `x = y` could be a comparison, but `x = G y` and `x = !y` could not.
  return keyword !== undefined || wrapper !== undefined || sign.text !== '=' || startsFormula(source, sign.end);
}
