// The parser says which token does not fit. These say why, in the user's terms.
import { intendedOperator, isInfix, isPrefix, isTemporal } from '../spellings';
import { hasLineBreak, INVISIBLE } from '../../../text/characters';
import { syntaxError, type Diagnostic } from '../../../text/diagnostic';
import type { Span } from '../../../text/span';
import { codePointOf, shown } from '../../../text/wording';
import { isStep } from '../../../model/bounds';
import { endsOperand, precedesValue, type Lexeme } from '../lexer/lexeme';
import { notLtl, type Scanned } from '../lexer/statements';
import { KEYWORDS } from '../keywords';
import { isCloser, isOpener } from '../../../syntax/groups';

const DOMAIN_EXPECTED = `After \`${KEYWORDS.in}\`, expected a range as in \`0..3\`, values as in \`{red, green}\`, \`${KEYWORDS.int}\`, \`${KEYWORDS.real}\` or \`${KEYWORDS.boolean}\`.`;

export function boundExpected({ op }: Lexeme, span: Span): Diagnostic {
  const example = `\`${op}[${isStep(op) ? '3' : '2..4'}]\``;
  return syntaxError(span, `Expected a bound as in ${example}. Group with \`(\` and \`)\`.`);
}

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
  const isCall = left.end === right.start && leftText[0] !== '(' && rightText[0] === '(';
  return isCall ? ' If the brackets hold arguments, close them on this line.' : '';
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
  if (head.list && domain?.symbol === KEYWORDS.in) return syntaxError(domain, DOMAIN_EXPECTED);
  const comma = [body[index - 1], body[index]].find((token) => token?.text === ',');
  if (comma && !brokenBound(body, index)) {
    const isSeparator = head.list || body.some(({ symbol }) => symbol === 'CALLED' || symbol === '{');
    const message = `Expected ${head.list ? 'an atom' : 'something'} on each side of \`,\`.`;
    return syntaxError(
      comma,
      isSeparator ? message : 'Unexpected `,`. Join formulas with `&`, or separate them with `;`.',
    );
  }
  if (head.role === 'constant') return syntaxError(body[index] ?? body.at(-1) ?? first, 'A constant needs a number.');
  return brokenBound(body, index) ?? misfitInFormula(statement, index, code);
}
