// Where each statement ends.
import { hasLineBreak, lineEnd, matchAt, matchEnd, skipSpace } from '../../../text/characters';
import { diagnostic, syntaxError, type Diagnostic } from '../../../text/diagnostic';
import type { Span } from '../../../text/span';
import { MAX_NESTING, TOO_DEEP } from '../../../model/limits';
import { isMembership, nameOfWord, valueTokenAt, valueOperatorAt, wholeWordAt } from './atoms';
import { isFunction } from './conditionals';
import { strayText } from './faults';
import { noteNaming } from './glue';
import { scanHead, startsStatement, type Head } from './heads';
import { endsOperand, invalid, isSign, lexeme, fixedToken, precedesValue, type Lexeme } from './lexeme';
import { knows, note, type LexerState } from './source';
import { addMembership, addTokens, addValues, startsWithInfix } from './tokens';
import { KEYWORDS, wordAt } from '../keywords';

/** A statement's tokens. */
export interface Scanned {
  readonly head: Head;
  /** The formula, or the list of atoms. */
  readonly body: readonly Lexeme[];
  /** Closing `}` and `;`. */
  readonly tail: readonly Lexeme[];
}

export const endOf = ({ head, body, tail }: Scanned): number =>
  (tail.at(-1) ?? body.at(-1) ?? head.tokens[head.tokens.length - 1]).end;

/** Whether the line from `start` closes a bracket that it did not open. */
function closesBracket(code: string, start: number): boolean {
  let depth = 0;
  for (let at = start, end = lineEnd(code, start); at < end && depth >= 0; at++) {
    if (code[at] === '(') depth++;
    else if (code[at] === ')') depth--;
  }
  return depth < 0;
}

/** Whether a formula ends before the line whose first token is at `start`. */
function endsBefore(source: LexerState, { wrapper }: Head, start: number, operandDue: boolean, depth: number): boolean {
  if (wrapper?.body === 'line') return true;
  // A branch looks like a statement with a label.
  if (source.awaited.includes(KEYWORDS.esac) || (operandDue && source.awaited.at(-1) === ':')) return false;
  if (operandDue || wrapper?.body === 'braces' || source.dialect.needsSemicolons) return startsStatement(source, start);
  return !startsWithInfix(source, start) && !(depth > 0 && closesBracket(source.code, start));
}

/** Where a formula surely ends: at `;` or `}`, or between an operand and a line that starts with no operator. */
const FORMULA_END = /[;}]|[\w)"'](?<![FGXUWRMV])(?=[ \t]*[\r\n]\s*(?![UWRMV]\b)(?:[\w("'![#~¬□◇◊○◯]|<>))/g;

/** A statement with this many tokens that do not fit is not a formula with slips in it. */
const MAX_MISFITS = 100;

/** One token for the whole of a hopeless body. What is left of it after `from`, which may be megabytes, is not scanned. */
function abandon({ code }: LexerState, start: number, from: number, why: (body: Span) => Diagnostic): Lexeme[] {
  const match = matchAt(FORMULA_END, code, from - 1);
  const end = !match ? code.trimEnd().length : match.index + (/[;}]/.test(match[0]) ? 0 : 1);
  return [invalid(code, why({ start: skipSpace(code, start), end: Math.max(from, end) }))];
}

const tooDeep = (body: Span): Diagnostic => diagnostic('error', 'limit', body, TOO_DEEP);

export const notLtl = (body: Span): Diagnostic =>
  syntaxError(body, 'This text is not LTL. If it is a comment, start it with `#`.');

const FULL_STOP = /\.[ \t]*(?:[\r\n]|$)/y;

/** A full stop that closes a line is another spelling of `;`. */
const isTerminator = (code: string, at: number): boolean =>
  code[at] === ';' || (code[at] === '.' && code[at - 1] !== '.' && matchEnd(FULL_STOP, code, at) > at);

function scanFormula(source: LexerState, head: Head, start: number): Lexeme[] {
  const { code } = source;
  // After a constant's `=`, a value is due.
  const lead = head.role === 'constant' ? head.tokens.slice(-1) : [];
  const tokens = [...lead];
  let [end, operandDue] = [start, true];
  let [depth, operatorsInARow, misfits] = [0, 0, 0];
  source.awaited = [];
  for (let at = skipSpace(code, end); at < code.length; at = skipSpace(code, end)) {
    const isEnd = isTerminator(code, at) && source.awaited.at(-1) !== KEYWORDS.esac;
    if (isEnd || (code[at] === '}' && head.wrapper?.body === 'braces')) break;
    if (!operandDue && head.wrapper && endsWrapped(source, head, at)) break;
    if (hasLineBreak(code, end, at) && endsBefore(source, head, at, operandDue, depth)) break;
    const count = tokens.length;
    source.isEnclosed = depth > 0 || head.wrapper?.body === 'braces' || source.dialect.needsSemicolons === true;
    addTokens(source, at, tokens);
    const { kind } = tokens[count];
    const last = tokens[tokens.length - 1];
    const followsOperand = kind === 'infix' || kind === 'close' || kind === 'punctuation' || kind === 'keyword';
    const isOpening = operandDue && (isSign(last) || kind === 'keyword');
    if (kind === 'invalid' || (followsOperand === operandDue && !isOpening)) misfits++;
    end = last.end;
    operandDue = !endsOperand(last);
    depth = Math.max(0, depth + Number(kind === 'open') - Number(kind === 'close'));
    operatorsInARow = operandDue && kind !== 'open' ? operatorsInARow + 1 : 0;
    if (Math.max(depth, operatorsInARow - 1) > MAX_NESTING) return abandon(source, start, end, tooDeep);
    if (misfits > MAX_MISFITS) return abandon(source, start, end, notLtl);
  }
  source.awaited = [];
  // A copy has no spare capacity, which would be most of a short statement's memory.
  return tokens.slice(lead.length);
}

function addListTokens(source: LexerState, start: number, tokens: Lexeme[]): void {
  const { code } = source;
  const last = tokens.at(-1);
  const afterOperand = last !== undefined && endsOperand(last);
  const word = afterOperand ? wordAt(code, start) : '';
  if (word === KEYWORDS.in && (isMembership(code, start) || !knows(source, 'atom', word))) {
    return addMembership(source, start, tokens);
  }
  const value = valueTokenAt(source, start);
  // A space is another spelling of the comma.
  if (afterOperand && (value || code[start] === '(')) tokens.push(lexeme(code, 'punctuation', ',', last.end, last.end));
  if (value) tokens.push(value);
  else if (/[(,)]/.test(code[start])) addTokens(source, start, tokens);
  else tokens.push(valueOperatorAt(source, start) ?? strayText(source, start));
}

/** A list goes on past a line end at a comma, or if it is still empty and the next line is indented. */
function scanList(source: LexerState, start: number): Lexeme[] {
  const { code } = source;
  const tokens: Lexeme[] = [];
  let [end, misfits] = [start, 0];
  for (let at = skipSpace(code, end); at < code.length && !isTerminator(code, at); at = skipSpace(code, end)) {
    const last = tokens.at(-1);
    if (hasLineBreak(code, end, at)) {
      const goesOn = last ? last.symbol === ',' || code[at] === ',' : /[ \t]/.test(code[at - 1]);
      if (!goesOn || startsStatement(source, at)) break;
    }
    addListTokens(source, at, tokens);
    end = tokens[tokens.length - 1].end;
    if (tokens[tokens.length - 1].fault && ++misfits > MAX_MISFITS) return abandon(source, start, end, notLtl);
  }
  return tokens;
}

/** The rest of the line, up to a `;` or a full stop. */
function scanPeriod(source: LexerState, start: number): Lexeme[] {
  const { code } = source;
  const tokens: Lexeme[] = [];
  let end = start;
  while (end < lineEnd(code, start) && !isTerminator(code, end)) end++;
  addValues(source, start, end, tokens);
  return tokens;
}

/** NuSMV's `IN left`, after a formula. */
function instanceTokens(source: LexerState, { wrapper }: Head, start: number): Lexeme[] {
  const { code } = source;
  const keyword = wrapper?.instanceKeyword;
  if (!keyword || !code.startsWith(keyword, start) || wholeWordAt(source, start) !== keyword) return [];
  const name = valueTokenAt(source, skipSpace(code, start + keyword.length));
  return name?.atom
    ? [fixedToken(code, 'keyword', keyword, start), lexeme(code, 'keyword', 'ID', name.start, name.end)]
    : [];
}

/** Whether the next word belongs to the wrapper, or starts another of its kind on the same line. */
const endsWrapped = (source: LexerState, head: Head, start: number): boolean =>
  instanceTokens(source, head, start).length > 0 ||
  (!head.wrapper?.body && wordAt(source.code, start) === head.wrapper?.keyword);

function scanTail(source: LexerState, head: Head, start: number): Lexeme[] {
  const { code } = source;
  const tokens = instanceTokens(source, head, skipSpace(code, start));
  for (const mark of head.wrapper?.body === 'braces' ? ([';', '}', ';'] as const) : ([';'] as const)) {
    const at = skipSpace(code, tokens.at(-1)?.end ?? start);
    if (mark === ';' ? isTerminator(code, at) : code[at] === mark)
      tokens.push(fixedToken(code, 'punctuation', mark, at));
  }
  return tokens;
}

const isValueOperator = (token: Lexeme | undefined): boolean =>
  token !== undefined && precedesValue(token) && token.symbol !== '[';

/** Whether the token at `index` of a formula is one side of a relation or of arithmetic. */
export function isValueAt(body: readonly Lexeme[], index: number): boolean {
  const isArgument = index > 1 && body[index - 1].kind === 'open' && isFunction(body[index - 2]);
  return isArgument || isValueOperator(body[index - 1]) || isValueOperator(body[index + 1]);
}

/** In tokens. It keeps the search for a function's brackets linear. */
const LONGEST_ARGUMENTS = 50;

/** Comparing `len(x)` compares `x`. */
const ARGUMENT = /(?<=[(,])\w+(?=[),])/g;

/** As the `b` of `max(a, b)`. */
function isLaterArgument(body: readonly Lexeme[], index: number): boolean {
  if (body[index - 1]?.symbol !== ',') return false;
  for (let [at, depth] = [index - 1, 0]; at > 0 && at > index - LONGEST_ARGUMENTS; at--) {
    depth += Number(body[at].kind === 'close') - Number(body[at].kind === 'open');
    if (depth < 0) return isFunction(body[at - 1]);
  }
  return false;
}

/** Whether the function at `index`, with its arguments, is one side of a relation or of arithmetic. */
function isCalculatedWith(body: readonly Lexeme[], index: number): boolean {
  let [at, depth] = [index, 0];
  do depth += Number(body[++at]?.kind === 'open') - Number(body[at]?.kind === 'close');
  while (depth > 0 && at < index + LONGEST_ARGUMENTS);
  return isValueOperator(body[index - 1]) || isValueOperator(body[at + 1]);
}

function noteFacts(source: LexerState, { head, body }: Scanned): void {
  const { name, parameters, list } = head;
  if (name && !head.isLabel) for (const word of new Set([name.text, nameOfWord(name.text)])) note(source, 'own', word);
  if (name && parameters) note(source, 'callable', name.text);
  for (const { text } of parameters ?? []) note(source, 'own', text);
  for (let index = 0; index < body.length; index++) {
    const { atom, text } = body[index];
    if (isFunction(body[index]) && !isCalculatedWith(body, index)) note(source, 'called', text);
    if (!atom) continue;
    if (list) note(source, 'own', wordAt(text, 0) || atom.name);
    if (list) noteNaming(source, text);
    if (atom.form === 'quoted') note(source, 'atom', atom.name);
    if (head.role === 'constant' || isValueAt(body, index) || isLaterArgument(body, index)) {
      note(source, 'compared', atom.name);
      if (atom.form === 'compound') for (const [word] of atom.name.matchAll(ARGUMENT)) note(source, 'compared', word);
    } else if (atom.form === 'compound' && atom.name.endsWith(')')) {
      note(source, 'called', wordAt(text, 0));
    }
  }
  // A constant is compared with, as a variable is.
  if (name && head.role === 'constant') note(source, 'compared', name.text);
}

function scanStatement(source: LexerState, start: number): Scanned {
  const head = scanHead(source, start);
  const bodyStart = head.tokens.at(-1)?.end ?? start;
  const scanBody = head.list ? scanList : head.role === 'declaration' ? scanPeriod : undefined;
  const body = scanBody ? scanBody(source, bodyStart) : scanFormula(source, head, bodyStart);
  const statement = { head, body, tail: scanTail(source, head, body.at(-1)?.end ?? bodyStart) };
  noteFacts(source, statement);
  return statement;
}

/** `scanOne` may know a statement from an earlier version of the text. Otherwise it calls `scan`. */
export function scanStatements(
  source: LexerState,
  scanOne = (start: number, scan: typeof scanStatement): Scanned => scan(source, start),
): Scanned[] {
  const { code } = source;
  const statements: Scanned[] = [];
  for (let at = skipSpace(code, 0); at < code.length;) {
    if (isTerminator(code, at)) {
      at = skipSpace(code, at + 1);
      continue;
    }
    const statement = scanOne(at, scanStatement);
    statements.push(statement);
    at = skipSpace(code, endOf(statement));
  }
  return statements;
}
