// The parser says which token does not fit. These say why, in the user's terms.
import { intendedOperator, isInfix, isPrefix, isTemporal } from '../spellings';
import { hasLineBreak, INVISIBLE } from '../../../text/characters';
import { replacement, syntaxError, type Diagnostic, type Fix } from '../../../text/diagnostic';
import type { Span } from '../../../text/span';
import { codePointOf, listOf, shown } from '../../../text/wording';
import { isStep, takesBound } from '../../../model/bounds';
import { endsOperand, precedesValue, type Lexeme } from '../lexer/lexeme';
import { notLtl, type Scanned } from '../lexer/statements';
import { follow, isFunction } from '../lexer/conditionals';
import { KEYWORDS, UNITS, type GrammarSymbol } from '../keywords';
import { isCloser, isOpener } from '../../../syntax/groups';

export const DOMAIN_EXPECTED = `After \`${KEYWORDS.in}\`, expected a range as in \`0..3\`, values as in \`{red, green}\`, \`${KEYWORDS.int}\`, \`${KEYWORDS.real}\` or \`${KEYWORDS.boolean}\`.`;

export function boundExpected({ op }: Lexeme, span: Span): Diagnostic {
  const example = `\`${op}[${isStep(op) ? '3' : '2..4'}]\``;
  return syntaxError(span, `Expected a bound as in ${example}. Group with \`(\` and \`)\`.`);
}

export const periodExpected = (span: Span, fixes?: readonly Fix[]): Diagnostic =>
  syntaxError(
    span,
    `The period is a number above 0 with a unit, which is one of ${listOf(UNITS.map((unit) => shown(unit)))}.`,
    fixes,
  );

export function valuesExpected(operator: Lexeme): Diagnostic {
  const does = /[=<>≤≥≠]/.test(operator.text) ? 'compares' : 'calculates with';
  return syntaxError(
    operator,
    `${shown(operator.text)} ${does} two values, and needs a name or a number on each side.`,
  );
}

export function unmatchedBracket(body: readonly Lexeme[]): Diagnostic | undefined {
  const open: Lexeme[] = [];
  for (const token of body) {
    if (isOpener(token.symbol)) open.push(token);
    else if (isCloser(token.symbol) && !open.pop()) return syntaxError(token, 'This `)` has no `(` to close.');
  }
  return open.length > 0
    ? syntaxError(open[open.length - 1], 'This `(` is never closed: a `)` is missing.')
    : undefined;
}

/** The bound that `body[index]` lies in, as an error. */
export function brokenBound(body: readonly Lexeme[], index: number): Diagnostic | undefined {
  const open = body.findLastIndex(
    ({ symbol }, at) => (at < index && symbol === ']') || (at <= index && symbol === '['),
  );
  if (body[open]?.symbol !== '[') return undefined;
  const close = body.find(({ symbol }, at) => at > open && symbol === ']') ?? body[open];
  return boundExpected(body[open - 1], { start: body[open - 1].start, end: close.end });
}

/** The operand that `body[index]` begins (`step` is 1) or ends (-1): a token, brackets, or a comparison. */
function operandFrom(body: readonly Lexeme[], index: number, step: 1 | -1): Span {
  let at = index;
  for (let depth = 0; ; at += step) {
    depth += Number(body[at].symbol === '(') - Number(body[at].symbol === ')');
    const next: Lexeme | undefined = body[at + step];
    if (!next || (depth === 0 && (next.symbol === '[' || !(precedesValue(body[at]) || precedesValue(next))))) break;
  }
  return { start: body[Math.min(at, index)].start, end: body[Math.max(at, index)].end };
}

/** The likely cause of two operands in a row. */
function hintBetween(left: Span, right: Span, code: string): string {
  const invisible = INVISIBLE.exec(code.slice(left.end, right.start))?.[0];
  if (invisible) return ` An invisible character (${codePointOf(invisible)}) stands between them.`;
  if (hasLineBreak(code, left.end, right.start)) return ' If a new statement starts here, end the last one with `;`.';
  const [leftText, rightText] = [left, right].map(({ start, end }) => code.slice(start, end));
  const [prefix, infix] = [leftText, rightText].map(intendedOperator);
  if (rightText === 'v') return ' If `v` means "or", write `|`. For release, write `R`.';
  if (infix && isInfix(infix.op)) return ` If ${shown(rightText)} is an operator, write \`${infix.spelling}\`.`;
  if (prefix && isPrefix(prefix.op)) return ` If ${shown(leftText)} is an operator, write \`${prefix.spelling}\`.`;
  if (/^(?:guarantee|assert|property|spec)$/i.test(leftText)) return ' A property needs no keyword.';
  if (/^[FG] ?<=? ?\d+$/.test(leftText)) return ` A bound is written as in \`${leftText[0]}[0..3]\`.`;
  if (/^[UWRMV][a-z\dFGX]/.test(rightText)) return ` For the operator, put a space after \`${rightText[0]}\`.`;
  if (/^[A-Z][a-z]+$/.test(leftText) && /^[A-Za-z]+$/.test(rightText))
    return ' If this line is a comment, start it with `#`.';
  const isTime = /\d$/.test(leftText) && UNITS.some((unit) => unit === rightText);
  return isTime ? ` A time stands only in a bound, as in \`F[0..n ms]\`, and after \`${KEYWORDS.period}:\`.` : '';
}

/** `always 10 (a)`, where `body[index]` follows the number. */
function bareBound(body: readonly Lexeme[], index: number): Diagnostic | undefined {
  const [operator, number] = [body[index - 2], body[index - 1]];
  if (number?.symbol !== 'NUMBER' || operator?.kind !== 'prefix' || !takesBound(operator.op)) return undefined;
  const span = { start: operator.start, end: number.end };
  const bounded = `${operator.op}[${isStep(operator.op) ? '' : '0..'}${number.text}]`;
  return syntaxError(span, `A bound is written as in ${shown(bounded)}.`, [
    replacement(`Write ${bounded}`, span, bounded),
  ]);
}

/** A name that touches brackets which the lexer could not make a part of it. */
function spreadCall(body: readonly Lexeme[], index: number, code: string): Diagnostic | undefined {
  const [name, open] = [body[index - 1], body[index]];
  if (!name?.atom || open?.symbol !== '(' || name.end < open.start) return undefined;
  const { end } = operandFrom(body, index, 1);
  if (!hasLineBreak(code, open.start, end)) return undefined;
  const message = `${shown(name.text)} is not defined. If it is meant to be, define it as in \`${name.text}(p) := …\`. If this is one atom, write it on one line.`;
  return syntaxError(name, message);
}

/** The part of a conditional that is due at `body[index]`, or that lacks what should follow it. */
function brokenConditional(body: readonly Lexeme[], index: number): Diagnostic | undefined {
  const last = body[index - 1];
  if (last?.kind === 'keyword' && !endsOperand(last) && !precedesValue(last)) {
    return syntaxError(last, `Expected a value after ${shown(last.text)}.`);
  }
  const awaited: GrammarSymbol[] = [];
  for (let at = 0; at < index; at++) follow(awaited, body[at], body[at - 1]);
  const due = awaited.at(-1);
  if (!due || due === ')' || !last || !endsOperand(last)) return undefined;
  const form =
    due === KEYWORDS.esac
      ? `Each branch of a \`${KEYWORDS.case}\` is \`condition : value;\``
      : `Expected ${shown(due)} after ${shown(last.text)}`;
  return syntaxError(last, `${form}.`);
}

function misfitInFormula({ head, body }: Scanned, index: number, code: string): Diagnostic {
  const text = ({ start, end }: Span): string => shown(code.slice(start, end), 30);
  const found = body[index]?.symbol === ')' ? undefined : body.at(index);
  const previous = index > 0 ? body[index - 1] : head.tokens.at(-1);
  const operator = previous?.symbol === ']' ? body.findLast(({ op }, at) => at < index && isTemporal(op)) : previous;

  if (index > 0 && previous && precedesValue(previous)) return valuesExpected(previous);
  if (found && precedesValue(found)) return valuesExpected(found);
  if (operator?.kind === 'prefix' || operator?.kind === 'infix') {
    const span = { start: operator.start, end: (previous as Lexeme).end };
    return syntaxError(span, `Expected a formula after ${text(span)}${found ? `, but found ${text(found)}` : ''}.`);
  }
  if (!found) return syntaxError(previous as Lexeme, `Expected a formula after ${text(previous as Lexeme)}.`);
  if (index === 0 || !endsOperand(body[index - 1])) {
    return syntaxError(found, `Expected a formula before ${text(found)}.`);
  }
  if (found.kind === 'prefix' && (body[index + 1]?.symbol ?? ')') === ')') {
    return syntaxError(found, `${text(found)} goes before its operand, and here no formula follows it.`);
  }
  const [left, right] = [operandFrom(body, index - 1, -1), operandFrom(body, index, 1)];
  const expected = `Expected a binary operator, such as \`&\` or \`U\`, between ${text(left)} and ${text(right)}.`;
  return syntaxError(right, expected + hintBetween(left, right, code));
}

/** Why a statement whose brackets match cannot go on with the token at `offset`, or end there. */
export function explainMisfit(statement: Scanned, offset: number, code: string): Diagnostic {
  const { head, body, tail } = statement;
  const [first] = head.tokens;
  if (!first && /^(?:[-=*]{3}|--\s|%)/.test(code.slice(body[0].start, body[0].start + 3)))
    return notLtl({ start: body[0].start, end: body[body.length - 1].end });
  if (head.wrapper?.name === 'macro' && !head.name) {
    return syntaxError(first, `Expected a name after ${shown(first.text)}.`);
  }
  if (head.wrapper?.body === 'braces' && !tail.some(({ symbol }) => symbol === '}')) {
    return syntaxError(head.tokens[head.tokens.length - 1], 'This `{` is never closed: a `}` is missing.');
  }
  if (offset < (head.tokens.at(-1)?.end ?? 0)) return syntaxError(first, `Expected a name after ${shown(first.text)}.`);
  const found = body.findIndex(({ start }) => start >= offset);
  const index = found < 0 ? body.length : found;
  const domain = body.findLast(
    ({ symbol }, at) => at < index && (symbol === KEYWORDS.in || (head.list && symbol === ',')),
  );
  if (head.role === 'declaration' && !head.list) return periodExpected(body[index] ?? body[0]);
  const particular = bareBound(body, index) ?? spreadCall(body, index, code);
  if (particular) return particular;
  if (head.list && domain?.symbol === KEYWORDS.in) return syntaxError(domain, DOMAIN_EXPECTED);
  const comma = [body[index - 1], body[index]].find((token) => token?.text === ',');
  if (comma && !brokenBound(body, index)) {
    const isSeparator =
      head.list || body.some(({ symbol }) => symbol === 'CALLED' || symbol === '{') || body.some(isFunction);
    const message = `Expected ${head.list ? 'an atom' : 'something'} on each side of \`,\`.`;
    return syntaxError(
      comma,
      isSeparator ? message : 'Unexpected `,`. Join formulas with `&`, or separate them with `;`.',
    );
  }
  if (head.role === 'constant')
    return syntaxError(
      body[index] ?? body.at(-1) ?? first,
      `A constant needs a number.${UNITS.some((unit) => unit === body[index]?.text) ? ' Write the unit where it is used, as in `F[0..n ms]`.' : ''}`,
    );
  return brokenBound(body, index) ?? brokenConditional(body, index) ?? misfitInFormula(statement, index, code);
}
