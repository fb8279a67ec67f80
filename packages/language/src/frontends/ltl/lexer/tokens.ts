// The next token of a formula. What a word is depends on whether an operand, a value or an operator is due.
import type { Spelt } from '../../../model/dialect';
import { isInfix, isPast, isPrefix } from '../spellings';
import { hasLineBreak, lineEnd, matchAt, matchEnd, skipSpace } from '../../../text/characters';
import { diagnostic } from '../../../text/diagnostic';
import { takesBound } from '../../../model/bounds';
import { MAX_NESTING, TOO_DEEP } from '../../../model/limits';
import {
  foreignValueAt,
  isMembership,
  nameEnd,
  nameOfWord,
  RELATION_SIGN,
  SURELY_LTL,
  valueTokenAt,
  valueOperatorAt,
  valueOrTruthAt,
  wholeWordAt,
} from './atoms';
import {
  falseFriend,
  foreignNotation,
  foreignPrefix,
  foreignSign,
  styledOperator,
  REGULAR_EXPRESSION,
  regularExpression,
  strayText,
} from './faults';
import { endsOperand, invalid, lexeme, fixedToken, precedesValue, spelt, type Lexeme } from './lexeme';
import { lastWordOf } from '../../models/paths';
import { branchingAt, follow, functionAt, isInValue, openingWordAt } from './conditionals';
import { gluedOperators, noteNaming } from './glue';
import { hasHabit, isSoftWord, knows, meaningOf, note, noteHabit, type LexerState } from './source';
import { isOwnWord, operandFollows } from './words';
import {
  anyKeyword,
  calledAt,
  KEYWORDS,
  labelAt,
  numberAt,
  TYPE_NAMES,
  UNITS,
  wordAt,
  type GrammarSymbol,
} from '../keywords';

const BOUND = /[ \t]*\[(?!\])(?:[^[\]\r\n,]{1,50},\s*\+?oo\s*\)|[^[\]\r\n]{0,100}\])/y;
const NO_END = /\+?oo(?=\s*\))/y;
/** A relation and one of NuSMV's word constants. */
const BESIDE_WORD = /\s*[!<>=]=?\s*-?0[us]?[bodh]\d*_/y;
const BLANKS = /[ \t]*/y;
const SET = /\s*\{[^{}]{0,100000}\}/y;
const TYPE = new RegExp(String.raw`\s*(${anyKeyword(...TYPE_NAMES)})\b`, 'y');
const BIT_OPERATORS: Readonly<Record<string, GrammarSymbol>> = { '&': 'bitand', '^': 'bitxor', '|': 'bitor' };
const SEPARATOR = /\.\.|[:,![\]{}()]/y;

function tokenAmongValues(source: LexerState, start: number, to: number, last: Lexeme | undefined): Lexeme {
  const { code } = source;
  if (last?.symbol === 'oo') return lexeme(code, 'punctuation', ']', start, start + 1);
  const endless = last?.symbol === ',' && code[to - 1] === ')' ? matchEnd(NO_END, code, start) : start;
  if (endless > start) return lexeme(code, 'keyword', 'oo', start, endless);
  const separator = code.slice(start, matchEnd(SEPARATOR, code, start)) as GrammarSymbol;
  if (separator) return fixedToken(code, 'punctuation', separator, start);
  const word = wordAt(code, start);
  const isAfterOperand = last !== undefined && endsOperand(last);
  const unit = isAfterOperand && UNITS.find((each) => each === word.replace(/^[µμ]/, 'u'));
  if (unit) return fixedToken(code, 'keyword', unit, start);
  const operator = isAfterOperand || !word ? valueOperatorAt(source, start) : undefined;
  return operator ?? valueOrTruthAt(source, start) ?? strayText(source, start);
}

/** Appends a bound, a set or the period, where no word is an operator. */
export function addValues(source: LexerState, from: number, to: number, tokens: Lexeme[]): void {
  const { code } = source;
  for (let at = skipSpace(code, from); at < to; at = skipSpace(code, tokens[tokens.length - 1].end)) {
    tokens.push(tokenAmongValues(source, at, to, tokens.at(-1)));
  }
}

/** Appends `in` or `union`, and the set or the type that follows it. A range is made of ordinary tokens. */
export function addMembership(source: LexerState, start: number, tokens: Lexeme[]): void {
  const { code } = source;
  const keyword = code.startsWith('union', start) ? 'union' : KEYWORDS.in;
  const end = start + keyword.length;
  const type = matchAt(TYPE, code, end)?.[1] as GrammarSymbol | undefined;
  tokens.push(fixedToken(code, 'keyword', keyword, start));
  if (type) tokens.push(fixedToken(code, 'keyword', type, skipSpace(code, end)));
  else addValues(source, end, matchEnd(SET, code, end), tokens);
}

/** Whether a word after an operand is `in` or `union` with a set to follow. */
function isSetOperator({ code, dialect }: LexerState, word: string, start: number): boolean {
  return isMembership(code, start) || (dialect.hasSets === true && (word === KEYWORDS.in || word === 'union'));
}

/** Appends an operator or a constant, and the bound that follows it. */
function addSpelt(source: LexerState, op: Spelt, start: number, end: number, tokens: Lexeme[]): void {
  const { code, dialect } = source;
  if (dialect.bitOperators && /[FG]/.test(code[start])) noteHabit(source, 'letter-operator');
  tokens.push((dialect.falseFriends && falseFriend(source, start, end)) ?? spelt(code, op, start, end));
  if (takesBound(op)) addValues(source, end, matchEnd(BOUND, code, end), tokens);
}

/** `O`, `H[0]`, `S(a)` and `Next(a, b)` are atoms. As an operator, a soft word needs an operand in its statement. */
function standsAsSoftPrefix(source: LexerState, word: string, start: number): boolean {
  const { code } = source;
  const end = start + word.length;
  const touched = code.slice(end, nameEnd(source, word, start));
  if (touched && (isOwnWord(source, word) || /^\([^()[\]]*,/.test(touched))) return false;
  const boundEnd = matchEnd(BOUND, code, end);
  return (
    code[skipSpace(code, boundEnd)] !== '-' &&
    operandFollows(source, boundEnd, source.isEnclosed ? 'anywhere' : 'on the line')
  );
}

/** Whether a word that spells an operator stands as one, at a place where an operand is due. */
function standsAsOperator(source: LexerState, word: string, op: Spelt, start: number): boolean {
  const end = start + word.length;
  if (isSoftWord(source, word)) return isPrefix(op) && standsAsSoftPrefix(source, word, start);
  if (op === 'true' || op === 'false') return true;
  if (isInfix(op) || isOwnWord(source, word)) return operandFollows(source, end, 'on the line');
  return word.length === 1 || operandFollows(source, end, 'anywhere');
}

function addGlued(source: LexerState, start: number, count: number, tokens: Lexeme[]): void {
  const { code } = source;
  const end = start + count;
  if (count > MAX_NESTING) tokens.push(invalid(code, diagnostic('error', 'limit', { start, end }, TOO_DEEP), true));
  else for (let at = start; at < end; at++) addSpelt(source, code[at] as Spelt, at, at + 1, tokens);
}

/** Whether an operator's name starts a comparison. Nothing else could be meant by `X < 3`, or by NuSMV's `next(x) = x`. */
function isComparedWord(source: LexerState, word: string, start: number): boolean {
  const { code } = source;
  if ((word === 'next' || isSoftWord(source, word)) && code[start + word.length] === '(') {
    const after = skipSpace(code, nameEnd(source, word, start));
    return valueOperatorAt(source, after) !== undefined || isMembership(code, after);
  }
  const next = skipSpace(code, start + word.length);
  return matchEnd(RELATION_SIGN, code, next) > next;
}

/** A word that begins a call, a function or a conditional. */
function openerAt(source: LexerState, word: string, start: number, isValue: boolean): Lexeme | undefined {
  const { code } = source;
  const end = start + word.length;
  if (code[matchEnd(BLANKS, code, end)] === '(' && knows(source, 'callable', word) && calledAt(code, start) === word) {
    const atom = { name: nameOfWord(word), form: 'word', negated: false, length: word.length } as const;
    return lexeme(code, 'name', 'CALLED', start, end, { atom });
  }
  const isCalculated = isValue || (word === 'next' && isComparedWord(source, word, start));
  return functionAt(source, word, start, isCalculated) ?? openingWordAt(source, word, start);
}

/** A word where a value is due, as after `=`. */
function valueWord(source: LexerState, word: string, start: number): Lexeme {
  return openerAt(source, word, start, true) ?? (valueOrTruthAt(source, start) as Lexeme);
}

/** Inside a function or a conditional no word is split, so `abs(Fx)` and `max(F, G)` are about variables. */
function addWordInValue(source: LexerState, word: string, start: number, tokens: Lexeme[]): void {
  const end = start + word.length;
  const op = word === 'next' && source.code[end] === '(' ? undefined : meaningOf(source, word);
  const isOperator = op && isPrefix(op) && !isSoftWord(source, word) && operandFollows(source, end, 'on the line');
  if (isOperator) addSpelt(source, op, start, end, tokens);
  else tokens.push(valueWord(source, word, start));
}

function addOperandWord(source: LexerState, word: string, start: number, tokens: Lexeme[]): void {
  if (isInValue(source, tokens.at(-1))) return addWordInValue(source, word, start, tokens);
  const end = start + word.length;
  const opener = openerAt(source, word, start, false);
  if (opener) return void tokens.push(opener);
  const op = meaningOf(source, word);
  const glued = op || numberAt(source.code, start) ? 0 : gluedOperators(source, word);
  const isCompared = (op !== undefined || glued === word.length) && isComparedWord(source, word, start);
  if (glued > 0 && !isCompared) return addGlued(source, start, glued, tokens);
  if (op && !isCompared && standsAsOperator(source, word, op, start)) return addSpelt(source, op, start, end, tokens);

  const token = foreignPrefix(source, word, start) ?? (valueTokenAt(source, start) as Lexeme);
  const standsWhole = !/[FGX]/.test(source.code[start - 1] ?? '');
  if (token.atom && standsWhole) {
    note(source, 'atom', word);
    noteNaming(source, word);
  }
  tokens.push(token);
}

/** The binary operator that a word is, or in Spot's dialect starts with, and its length. */
function infixIn(source: LexerState, word: string, onNewLine: boolean): [op: Spelt, length: number] | undefined {
  const op = meaningOf(source, word);
  if (op) return isInfix(op) ? [op, word.length] : undefined;
  const first = source.dialect.glue === 'always' && !onNewLine ? source.meanings.get(word[0]) : undefined;
  return first && isInfix(first) && !isPast(first) && !isOwnWord(source, word) ? [first, 1] : undefined;
}

/** A word after an operand. If it is no operator, it is read as an operand, for the sake of the error message. */
function addOperatorWord(source: LexerState, word: string, start: number, tokens: Lexeme[]): void {
  const { code } = source;
  if (isSetOperator(source, word, start)) return addMembership(source, start, tokens);
  const infix = infixIn(source, word, hasLineBreak(code, tokens[tokens.length - 1].end, start));
  if (infix) return addSpelt(source, infix[0], start, start + infix[1], tokens);
  const token = valueOperatorAt(source, start) ?? styledOperator(source, word, start);
  if (token) tokens.push(token);
  else addOperandWord(source, word, start, tokens);
}

/** One of C's bit operators. Before a temporal operator, `~` can only be "not". */
function bitOperator(source: LexerState, op: Spelt, start: number, end: number): Lexeme | undefined {
  const { code } = source;
  const text = code.slice(start, end);
  // A file with `G` or `F` only borrows Spin's wrappers.
  if (!/^[&|^~]$/.test(text) || hasHabit(source, 'letter-operator')) return undefined;
  if (text in BIT_OPERATORS) return lexeme(code, 'infix', BIT_OPERATORS[text], start, end, { op });
  const operand = code.slice(end, lineEnd(code, end)).trimStart();
  const isValue =
    text === '~' && /^[\w(~]/.test(operand) && !SURELY_LTL.test(/^(?:\w+\s*.|\([^)]*)/.exec(operand)?.[0] ?? '');
  return isValue ? lexeme(code, 'punctuation', 'compl', start, end) : undefined;
}

/** A `!` that makes a value: one after `=`, and one that turns the bits of a word, which NuSMV does before it compares. */
function negatesValue(source: LexerState, end: number, last: Lexeme | undefined): boolean {
  if (last && precedesValue(last)) return true;
  if (!source.dialect.likeC) return false;
  const start = skipSpace(source.code, end);
  const word = wordAt(source.code, start);
  if (!word) return false;
  const after = nameEnd(source, word, start);
  return (
    matchEnd(BESIDE_WORD, source.code, after) > after ||
    knows(source, 'bits', lastWordOf(source.code.slice(start, after)))
  );
}

function addSymbol(source: LexerState, start: number, tokens: Lexeme[]): void {
  const { code } = source;
  const end = matchEnd(source.symbol, code, start);
  const op = source.meanings.get(code.slice(start, end));
  const regularEnd = matchEnd(REGULAR_EXPRESSION, code, start);
  const bit = op && source.dialect.bitOperators && bitOperator(source, op, start, end);
  const last = tokens.at(-1);
  const isNegation = op === 'not' && code[end] !== '=' && negatesValue(source, end, last);
  const foreign = last && endsOperand(last) && foreignSign(source, last, start);
  if (foreign) tokens.push(foreign);
  else if (bit) tokens.push(bit);
  else if (isNegation) tokens.push(lexeme(code, 'punctuation', 'not', start, end));
  else if (code[start] === ',') tokens.push(fixedToken(code, 'punctuation', ',', start));
  else if (regularEnd > start) tokens.push(regularExpression(source, start, regularEnd));
  else if (op && matchEnd(RELATION_SIGN, code, start) <= end) addSpelt(source, op, start, end, tokens);
  else tokens.push(valueTokenAt(source, start) ?? valueOperatorAt(source, start) ?? strayText(source, start));
}

/** Appends the token at `start` to those of a formula, or several for glued operators, a bound or a set. */
export function addTokens(source: LexerState, start: number, tokens: Lexeme[]): void {
  const { code } = source;
  const last = tokens.at(-1);
  const word = wholeWordAt(source, start);
  const whole =
    branchingAt(source, word, start) ?? foreignValueAt(source, start) ?? foreignNotation(source, word, start);
  if (whole) {
    tokens.push(whole);
  } else if (code[start] === '(' || code[start] === ')') {
    const isOpen = code[start] === '(';
    tokens.push(lexeme(code, isOpen ? 'open' : 'close', isOpen ? '(' : ')', start, start + 1));
  } else if (!word) {
    addSymbol(source, start, tokens);
  } else if (last && precedesValue(last)) {
    tokens.push(valueWord(source, word, start));
  } else if (last && endsOperand(last)) {
    addOperatorWord(source, word, start, tokens);
  } else {
    addOperandWord(source, word, start, tokens);
  }
  follow(source.awaited, tokens[tokens.length - 1], last);
}

/** Whether a line that starts at `start` goes on with the complete formula before it. A minus starts a number. */
export function startsWithInfix(source: LexerState, start: number): boolean {
  const { code } = source;
  const word = wholeWordAt(source, start);
  if (branchingAt(source, word, start)) return true;
  if (labelAt(code, start) && !source.awaited.includes(':')) return false;
  if (!word) {
    const op = source.meanings.get(code.slice(start, matchEnd(source.symbol, code, start)));
    const operator = valueOperatorAt(source, start);
    return (
      isInfix(op) ||
      (operator !== undefined && operator.symbol !== '-' && operandFollows(source, operator.end, 'anywhere'))
    );
  }
  const op = meaningOf(source, word);
  const end = start + word.length;
  if (!op) return isSetOperator(source, word, start) || (word === 'mod' && operandFollows(source, end, 'on the line'));
  if (!isInfix(op) || (isSoftWord(source, word) && nameEnd(source, word, start) > end)) return false;
  return operandFollows(source, end, isSoftWord(source, word) || isOwnWord(source, word) ? 'on the line' : 'anywhere');
}
