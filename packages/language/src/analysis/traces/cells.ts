// What the text of a cell, or of a column's name, stands for.
import type { Value } from '#core/values/evaluate';
import { ONE, parseNumber, ZERO } from '#core/values/numbers';
import type { Cell } from '../../text/trace';
import { wordConstantOf } from '../../text/word-constants';

/** As in formulas, spacing does not tell names apart: the column `rq[ 0 ]` is the atom `rq[0]`. */
export const columnKey = (name: string): string =>
  name.normalize('NFC').replace(/(?<=\w)(\s+)(?=\w)|\s+/g, (_, gap?: string) => (gap ? ' ' : ''));

/** The same for names that people would take for one: without case, a unit in brackets, quotes or separators. */
export const looseKey = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\s[([].*[)\]]$/, '')
    .replace(/["'`‘’“”„«»\p{C}\p{M}\s_;,]/gu, '');

const TRUE = /^(1([.,]0+)?|true|t|yes|y|on)$/i;
const FALSE = /^(0([.,]0+)?|false|f|no|n|off)$/i;

export function truthOf(cell: Cell): boolean | undefined {
  if (typeof cell === 'boolean') return cell;
  const text = cell.trim();
  return TRUE.test(text) || (FALSE.test(text) ? false : undefined);
}

/** What is left of a word in any encoding. */
const skeletonOf = (word: string): string => word.replace(/[^ ->@-~]+/g, '?');

/** Whether two different words may be one, spelt or encoded in two ways. */
export function areAlike(word: string, other: string): boolean {
  if (word === other) return false;
  const [truth, skeleton] = [truthOf(word), skeletonOf(word)];
  if (truth !== undefined && truth === truthOf(other)) return true;
  return looseKey(word) === looseKey(other) || (skeleton === skeletonOf(other) && /(\w.*){3}/.test(skeleton));
}

/** A waveform's unknown and floating values. */
export const isUnknown = (cell: Cell): boolean => cell === 'x' || cell === 'z';

/** What programs write for a missing value, and what is left of broken text. */
export const isNoWord = (word: string): boolean =>
  /^(nan|#?n\/a|<na>|##+|#[a-z/0]+[!?])$/i.test(word) || /[\uFFFD\n]/.test(word);

/** `1,250` and `1.250` are a little over one in half of the world, and over a thousand in the rest. */
export type Notation = 'word' | 'plain' | 'point' | 'comma' | 'point or thousands' | 'comma or thousands';

const GROUPED = /^[-+−]?[1-9]\d{0,2}([ \u00A0\u202F'’.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

const AMBIGUOUS = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Without the marks of thousands, where they can be nothing else: `2 000`, `1.234,5`, `1,234,567`. */
function ungrouped(text: string): string {
  const mark = GROUPED.exec(text)?.[1];
  return mark && !AMBIGUOUS.test(text) ? text.replaceAll(mark, '') : text;
}

/** Of a cell that is a number. */
export function notationOf(cell: Cell): Notation {
  const text = String(cell).trim();
  const bare = ungrouped(text);
  const mark = bare.includes(',') ? 'comma' : bare.includes('.') ? 'point' : undefined;
  if (!mark) return 'plain';
  return AMBIGUOUS.test(text) ? `${mark} or thousands` : mark;
}

export const hasCommaInNumber = (cell: string): boolean =>
  cell.includes(',') && /^\s*[-+−]?\d[\d.]*,\d+(e[-+]?\d+)?\s*$/i.test(cell);

/** Besides decimals: a decimal comma, hexadecimal, NuSMV's word constants and `f'1/3`. What is no number is a word. */
export function valueOf(cell: Cell): Value {
  const text = String(cell).trim().normalize('NFC');
  if (/^(true|false)$/i.test(text)) return /^t/i.test(text) ? ONE : ZERO;
  if (/^0x[\da-f]+$/i.test(text)) return ONE.mul(BigInt(text));
  const bits = wordConstantOf(text);
  if (bits !== undefined) return ONE.mul(bits);
  const decimal = ungrouped(text)
    .replace(/^−/, '-')
    .replace(/^(-?)f'/, '$1');
  return parseNumber(decimal.replace(/(?<=\d),(?=\d)/, '.')) ?? text;
}
