// The words and signs of conditionals and functions. Each word is a name wherever it cannot be one of these.
import { applyFunction } from '#core/values/functions';
import { ONE } from '#core/values/numbers';
import { matchEnd } from '../../../text/characters';
import { CONDITIONAL_WORDS, FUNCTIONS, KEYWORDS, mathematicalAt, type GrammarSymbol } from '../keywords';
import { nameEnd, ON_ONE_LINE } from './atoms';
import { fixedToken, lexeme, type Lexeme } from './lexeme';
import { isModelled, knows, type LexerState } from './source';
import { operandFollows } from './words';

/** What each part of a conditional makes due. */
const FOLLOWERS = new Map<GrammarSymbol, GrammarSymbol>([
  ['?', ':'],
  [KEYWORDS.if, KEYWORDS.then],
  [KEYWORDS.then, KEYWORDS.else],
  [KEYWORDS.case, KEYWORDS.esac],
]);

const BLANKS = /[ \t]*/y;
/** From after the first word, up to the one that belongs to it. */
const REST_OF_IF = new RegExp(String.raw`[^;]{1,2000}?\b${KEYWORDS.then}\b`, 'y');
const REST_OF_CASE = new RegExp(String.raw`[^:;]{1,2000}:[^]{1,50000}?\b${KEYWORDS.esac}\b`, 'y');

export const isFunction = ({ kind, symbol }: Lexeme): boolean =>
  kind === 'keyword' && (symbol === 'MATHEMATICAL' || FUNCTIONS.some((name) => name === symbol));

/** Whether a log gives a value to this function of so many arguments. */
export const isMathematical = (name: string, count: number): boolean =>
  applyFunction(name, new Array<typeof ONE>(count).fill(ONE)) !== undefined;

const isMathematicalName = (word: string): boolean =>
  mathematicalAt(word, 0) === word && (isMathematical(word, 1) || isMathematical(word, 2));

/** Whether a word can be a function or a part of a conditional. */
export const isBuiltIn = (word: string): boolean =>
  [...FUNCTIONS, ...CONDITIONAL_WORDS.map((each) => KEYWORDS[each])].some((each) => each === word) ||
  isMathematicalName(word);

const isTaken = (source: LexerState, word: string): boolean => knows(source, 'own', word) || isModelled(source, word);

/** Whether the place is inside a function's brackets or a conditional, or starts its last branch. */
export const isInValue = ({ awaited }: LexerState, last: Lexeme | undefined): boolean =>
  awaited.length > 0 || (last?.kind === 'keyword' && (last.symbol === ':' || last.symbol === KEYWORDS.else));

/** A function before its bracket. `next(a)` is the operator `X` unless it `isValue` or is calculated with. */
export function functionAt(source: LexerState, word: string, start: number, isValue: boolean): Lexeme | undefined {
  const { code } = source;
  const end = start + word.length;
  const open = matchEnd(BLANKS, code, end);
  if (code[open] !== '(' || source.dialect.lacksFunctions || (word === 'next' && !isValue)) return undefined;
  const symbol = FUNCTIONS.find((name) => name === word) ?? (isMathematicalName(word) ? 'MATHEMATICAL' : undefined);
  // `max(a).size` is a name.
  if (!symbol || nameEnd(source, word, start) > Math.max(end, matchEnd(ON_ONE_LINE, code, open))) return undefined;
  return isTaken(source, word) ? undefined : lexeme(code, 'keyword', symbol, start, end);
}

/** `if` or `case`, where an operand is due. */
export function openingWordAt(source: LexerState, word: string, start: number): Lexeme | undefined {
  const { code } = source;
  const end = start + word.length;
  const rest = word === KEYWORDS.if ? REST_OF_IF : word === KEYWORDS.case ? REST_OF_CASE : undefined;
  if (!rest || !operandFollows(source, end, word === KEYWORDS.if ? 'on the line' : 'anywhere')) return undefined;
  const isKeyword = matchEnd(rest, code, end) > end && !isTaken(source, word);
  return isKeyword ? fixedToken(code, 'keyword', word as GrammarSymbol, start) : undefined;
}

/** The `?` of a conditional, or a sign or a word that an open one waits for. `word` is the one at `start`, if any. */
export function branchingAt({ code, awaited }: LexerState, word: string, start: number): Lexeme | undefined {
  const [due, sign] = [awaited.at(-1), code[start]];
  const isInCase = due === KEYWORDS.esac;
  const isColon = sign === ':' && code[start + 1] !== ':' && code[start + 1] !== '=' && (due === ':' || isInCase);
  if (sign === '?' || isColon || (sign === ';' && isInCase)) return fixedToken(code, 'keyword', sign, start);
  return word && word === due ? fixedToken(code, 'keyword', due, start) : undefined;
}

/** Keeps `awaited` up to date after a token. */
export function follow(awaited: GrammarSymbol[], { kind, symbol }: Lexeme, previous: Lexeme | undefined): void {
  if (kind === 'open') {
    if (awaited.length > 0 || (previous && isFunction(previous))) awaited.push(')');
  } else if (kind === 'close') {
    awaited.length = Math.max(0, awaited.lastIndexOf(')'));
  } else if (kind === 'keyword') {
    if (awaited.at(-1) === symbol) awaited.pop();
    const follower = FOLLOWERS.get(symbol);
    if (follower) awaited.push(follower);
  }
}
