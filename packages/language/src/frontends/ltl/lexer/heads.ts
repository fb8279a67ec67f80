// What stands before a formula. The lexer decides which words are keywords and names there, and the grammar what they say.
import type { Wrapper } from '../../../model/dialect';
import { isPrefix } from '../spellings';
import { hasLineBreak, lineEnd, matchAt, matchEnd, skipSpace } from '../../../text/characters';
import type { Claim, Constant, Declaration, Period } from '../../../generated/ast';
import type { Atom, Role } from '../../../model/specification';
import { nameEnd, SURELY_LTL, valueOperatorAt, wholeWordAt } from './atoms';
import { lexeme, fixedToken, type Lexeme } from './lexeme';
import { knows, meaningOf, type LexerState } from './source';
import { operandFollows } from './words';
import {
  definedAt,
  KEYWORD_ROLES,
  KEYWORDS,
  labelAt,
  LIST_NAMES,
  numberingAt,
  wordAt,
  type GrammarSymbol,
} from '../keywords';
import { parseSymbols, symbolOf } from '../parser';
import { firstOf } from '../../../syntax/parser';

/** What stands before a statement's formula or list of atoms. */
export interface Head {
  readonly tokens: readonly Lexeme[];
  /** A property with a name becomes a definition once something uses it. */
  readonly role: Role;
  readonly name: Lexeme | undefined;
  /** Formulas cannot refer to the name. */
  readonly isLabel: boolean;
  readonly parameters: readonly Lexeme[] | undefined;
  readonly wrapper: Wrapper | undefined;
  readonly list: Atom['declared'];
}

/** The features of any statement's node. */
type HeadTree = Omit<Claim, '$type'> & Omit<Constant, '$type'> & Omit<Declaration, '$type'> & Omit<Period, '$type'>;

const DEFINES = /:=|:|=(?![=>⇒])/y;
const PARAMETERS =
  /\([ \t]*[^\s\d!-@[-^{-~][^\s!-/:-@[-^{-~]*(?:[ \t]*,[ \t]*[^\s\d!-@[-^{-~][^\s!-/:-@[-^{-~]*){0,99}[ \t]*\)/y;
const CONSTANT_NAME = /[ \t]+[^\s=:]+[ \t]*:?=(?![=>])/y;
/** A numbering that could start a value too, as in `1.5 > x` and `- n < 0`. */
const LIKE_VALUE = /^(?:[\d.]*\d|-)$/;
/** The rest of a line that has no operator. */
const PLAIN_LIST = /[^\r\n&|!<>=()]*(?:[\r\n]|$)/y;
/** A number, or the question mark of PRISM's `P=?`. */
const NO_FORMULA = /-?\d|\?/y;

/** A number and perhaps a word (group 1), and nothing more. */
const LENGTH = /[ \t]*-?(?=\.?\d)[\d.]+(?:e[-+]?\d+)?(?:[ \t]*\/[ \t]*\d+)?[ \t]*([A-Za-zµμ]*)\.?[ \t]*(?:[;\r\n]|$)/y;

/** `period: 10ms`. Before a formula, `period` is its name. */
function periodKeyword(source: LexerState, word: string, end: number): GrammarSymbol | undefined {
  const length = word.toLowerCase() === KEYWORDS.period ? matchAt(LENGTH, source.code, end) : null;
  const isFormula = !length || meaningOf(source, length[1] || length[0].replace(/\.?\s*;?\s*$/, '').trim());
  return isFormula ? undefined : KEYWORDS.period;
}

/** The keyword of the list that a word before a colon starts. `Inputs:` and `input:` do too, unless they name a formula. */
function listKeyword(source: LexerState, word: string, end: number): GrammarSymbol | undefined {
  const forms = [word.toLowerCase(), `${word.toLowerCase()}s`];
  const keyword = LIST_NAMES.map((list) => KEYWORDS[list]).find((one) => forms.includes(one.toLowerCase()));
  if (!keyword || keyword === word) return keyword;
  const isList = matchEnd(PLAIN_LIST, source.code, end) > end && !startsFormula(source, end);
  return isList && !knows(source, 'atom', word) ? keyword : undefined;
}

/** Whether the text from `start` can only be a formula, so that an `=` before it compares nothing. */
function startsFormula(source: LexerState, start: number): boolean {
  const { code } = source;
  const at = skipSpace(code, start);
  const word = wordAt(code, at);
  if (!word) return isPrefix(source.meanings.get(code.slice(at, matchEnd(source.symbol, code, at))));
  const isOperator = /^[FGX]+$/.test(word) || isPrefix(meaningOf(source, word));
  return isOperator && !isCall(source, word, at) && operandFollows(source, at + word.length, 'on the line');
}

/** `next(x)` and `previous(x)` are values too. */
const isCall = ({ code }: LexerState, word: string, start: number): boolean =>
  (word === 'next' || word === 'previous') && code[start + word.length] === '(';

/** Whether the rest of the line from `start` has each of these words. */
export function mentionsAll(code: string, start: number, words: readonly string[]): boolean {
  const line = new Set(code.slice(start, lineEnd(code, start)).split(/[\s!-/:-@[-^{-~]+/));
  return words.every((word) => line.has(word));
}

/** Whether the `=` that ends at `end` defines a word. Otherwise it compares, as in `mode = on` and `state(p) = idle`. */
function defines(source: LexerState, word: string, parameters: readonly Lexeme[] | undefined, end: number): boolean {
  const { code } = source;
  const value = skipSpace(code, end);
  if (matchEnd(NO_FORMULA, code, value) > value) return false;
  if (!parameters) return startsFormula(source, end) || !knows(source, 'compared', word);
  const brackets = code[value] === '(' ? code.slice(value, lineEnd(code, value)) : '';
  if (startsFormula(source, end) || SURELY_LTL.test(brackets.split(')')[0])) return true;
  const names = parameters.map(({ text }) => text);
  return mentionsAll(code, value, names) && knows(source, 'called', word);
}

/** The tokens of `(r, g)`. */
function parameterTokens(code: string, start: number): Lexeme[] {
  const list = matchAt(PARAMETERS, code, start)?.[0] ?? '';
  return [...list.matchAll(/[(,)]|[^(,)\s]+/g)].map(({ 0: text, index }) =>
    /[(,)]/.test(text)
      ? fixedToken(
          code,
          text === '(' ? 'open' : text === ')' ? 'close' : 'punctuation',
          text as GrammarSymbol,
          start + index,
        )
      : lexeme(code, 'name', 'ID', start + index, start + index + text.length),
  );
}

/** The tokens of `name =`, `name :=`, `name:`, `name(a, b) =` or a list's keyword and colon. */
function namingTokens(source: LexerState, keyword: GrammarSymbol | undefined, start: number): Lexeme[] {
  const { code, nameSuffix } = source;
  const label = labelAt(code, start);
  const word = label || definedAt(code, start);
  const end = start + word.length;
  if (!word || (nameSuffix && matchEnd(nameSuffix, code, end) > end)) return [];
  const takesParameters = code[end] === '(' && !keyword && !meaningOf(source, word) && !/^[FGX]+$/.test(word);
  const brackets = takesParameters ? parameterTokens(code, end) : [];
  const parameters = brackets.length > 0 ? brackets.filter(({ kind }) => kind === 'name') : undefined;
  const signStart = skipSpace(code, brackets.at(-1)?.end ?? end);
  const sign = code.slice(signStart, matchEnd(DEFINES, code, signStart)) as GrammarSymbol;
  if (!sign || /^(?:true|false)$/i.test(word)) return [];
  if (sign === '=' && keyword !== KEYWORDS.constant && !defines(source, word, parameters, signStart + 1)) return [];

  const mayDeclare = sign === ':' && !keyword && !parameters;
  const list = mayDeclare
    ? (listKeyword(source, word, signStart + 1) ?? periodKeyword(source, word, signStart + 1))
    : undefined;
  const first = lexeme(code, list ? 'keyword' : 'name', list ?? (label ? 'LABEL' : 'DEFINED'), start, end);
  return [first, ...brackets, fixedToken(code, 'punctuation', sign, signStart)];
}

/** The tokens of a dialect's keyword, with the name and the brace that follow it. */
function wrapperTokens(source: LexerState, start: number): Lexeme[] | undefined {
  const { code, dialect } = source;
  if (!dialect.wrappers) return undefined;
  const word = code[start] === '#' ? `#${wordAt(code, start + 1)}` : wholeWordAt(source, start);
  const wrapper = dialect.wrappers.find(
    ({ keyword, anyCase }) =>
      keyword === word ||
      (anyCase && keyword.toLowerCase() === word && operandFollows(source, start + word.length, 'anywhere')),
  );
  if (!wrapper) return undefined;
  const tokens = [fixedToken(code, 'keyword', wrapper.keyword, start)];
  const next = (): number => skipSpace(code, tokens[tokens.length - 1].end);
  const add = (kind: Lexeme['kind'], symbol: GrammarSymbol, text: string = symbol): boolean => {
    const at = next();
    return (
      text !== '' && code.startsWith(text, at) && tokens.push(lexeme(code, kind, symbol, at, at + text.length)) > 0
    );
  };

  const { nameKeyword } = wrapper;
  const isNamed = nameKeyword ? wordAt(code, next()) === nameKeyword && add('keyword', nameKeyword) : wrapper.name;
  const isCut = wrapper.body === 'line' && hasLineBreak(code, start, next());
  const name = definedAt(code, next()) && (nameKeyword ? wholeWordAt(source, next()) : definedAt(code, next()));
  if (isNamed && !isCut && add('name', 'DEFINED', name) && nameKeyword) add('punctuation', ':=');
  if (wrapper.name === 'macro' && dialect.preprocessor && tokens.length > 1) {
    const [open, ...rest] = parameterTokens(code, tokens[1].end);
    if (rest.length > 0) tokens.push(lexeme(code, 'open', 'lparen', open.start, open.end), ...rest);
  }
  return wrapper.body !== 'braces' || add('punctuation', '{') ? tokens : undefined;
}

const ROLE_KEYWORDS = new Map(KEYWORD_ROLES.map((role) => [KEYWORDS[role].toLowerCase(), KEYWORDS[role]]));

/** Each of these words is an atom where it does not stand as a keyword. */
function keywordAt(source: LexerState, start: number): GrammarSymbol | undefined {
  const { code } = source;
  const written = wholeWordAt(source, start);
  const keyword = ROLE_KEYWORDS.get(written.toLowerCase());
  if (!keyword) return undefined;
  const end = start + keyword.length;
  if (written === KEYWORDS.assumption) return operandFollows(source, end, 'anywhere') ? keyword : undefined;
  if (keyword === KEYWORDS.constant) return matchEnd(CONSTANT_NAME, code, end) > end ? keyword : undefined;
  const touched = code.slice(end, nameEnd(source, keyword, start));
  const isAtom = touched ? !SURELY_LTL.test(touched) : valueOperatorAt(source, skipSpace(code, end)) !== undefined;
  return !isAtom && operandFollows(source, end, 'on the line') ? keyword : undefined;
}

/** The number or bullet of an item in a list. */
function numberingTokens(source: LexerState, start: number): Lexeme[] {
  const text = numberingAt(source.code, start);
  const end = start + text.length;
  const stands =
    text && (LIKE_VALUE.test(text) ? startsFormula(source, end) : operandFollows(source, end, 'on the line'));
  return stands ? [lexeme(source.code, 'keyword', 'NUMBERING', start, end)] : [];
}

function headTokens(source: LexerState, start: number): Lexeme[] {
  const tokens = numberingTokens(source, start);
  const next = (): number => skipSpace(source.code, tokens.at(-1)?.end ?? start);
  const keyword = keywordAt(source, next());
  if (keyword) tokens.push(fixedToken(source.code, 'keyword', keyword, next()));
  return tokens.concat(wrapperTokens(source, next()) ?? namingTokens(source, keyword, next()));
}

/** It is parsed before an atom that stands in for the body, so a statement keeps its role and name whatever follows. */
export function scanHead(source: LexerState, start: number): Head {
  const tokens = headTokens(source, start);
  const tree = parseSymbols([...tokens.map(symbolOf), 'ID'])?.tree as Partial<HeadTree> | undefined;
  const wrapper = source.dialect.wrappers?.find(({ keyword }) => keyword === tree?.wrapper);
  const list = LIST_NAMES.find((flag) => tree?.[flag]);
  const name = tree?.name ?? tree?.label;
  const parameters = tree?.parameters?.length ? tree.parameters.map((node) => firstOf(node, tokens)) : undefined;
  const unmarked =
    list || tree?.period ? 'declaration' : wrapper?.name === 'macro' || parameters ? 'definition' : 'property';
  const role = KEYWORD_ROLES.find((flag) => tree?.[flag]) ?? unmarked;
  const isLabel = tree?.label !== undefined;
  return { tokens, role, name: name && firstOf(name, tokens), isLabel, parameters, wrapper, list };
}

/** Whether the text at `start` begins a statement and cannot be an operand, so that an unfinished one ends before it. */
export function startsStatement(source: LexerState, start: number): boolean {
  const tokens = headTokens(source, start);
  const sign = tokens.at(-1);
  // Inside brackets, a line can start with `1)`.
  if (!sign || (sign.symbol === 'NUMBERING' && sign.text.endsWith(')'))) return false;
  const hasKeyword = tokens.some(({ kind, symbol }) => kind === 'keyword' && symbol !== 'NUMBERING');
  // `x = y` could be a comparison, but `x = G y` and `x = !y` could not.
  return hasKeyword || sign.text !== '=' || startsFormula(source, sign.end);
}
