// The ways to write a number.
import type { Expression } from '#core/values/expression';
import { parseNumber, printNumber } from '#core/values/numbers';
import { fail } from '../../../syntax/fault';
import { wordConstantOf } from '../../../text/word-constants';
import { shown } from '../../../text/wording';
import type { Lexeme } from '../lexer/lexeme';

/** For Spin, any other character after a backslash is itself. */
const ESCAPES: Readonly<Record<string, string>> = { '\\n': '\n', '\\r': '\r', '\\t': '\t', '\\f': '\f' };

const number = (text: string | number | bigint): Expression => ({ kind: 'number', text: String(text) });

/** A point makes it a real number, which divides exactly. */
const real = (decimal: string): Expression => number(decimal.includes('.') ? decimal : `${decimal}.0`);

export function numeral(token: Lexeme): Expression {
  const { text } = token;
  if (/^\d+(?:\.\d+)?$/.test(text)) return number(text);
  if (/^0x/i.test(text)) return number(BigInt(text));
  if (text[0] === "'") return number((ESCAPES[text.slice(1, -1)] ?? text[text.length - 2]).charCodeAt(0));
  if (text[1] === "'") {
    const [left, right] = text.slice(2).split('/').map(real);
    return { kind: 'arithmetic', op: '/', left, right };
  }
  if (text.includes('_')) {
    const bits = wordConstantOf(text);
    return bits === undefined ? { kind: 'opaque', text } : number(bits);
  }
  return real(printNumber(parseNumber(text) ?? fail(token, `The exponent of ${shown(text)} is too large.`, 'limit')));
}
