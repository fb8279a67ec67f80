// An enumeration names values of a bus. A bus of that type takes no other values.
import type { Written } from '#core/formula/formula';
import type { FormulaTable } from '#core/formula/table';
import { shown, withCommas } from '../../text/wording';
import type { ItemOf, Word } from './syntax';
import { junction } from './values';
import { fail } from '../../syntax/fault';

type Enumeration = ItemOf<'enumeration'>;

/** Each two patterns are compared. */
const MOST_PATTERNS = 2_000;

const patternsOf = ({ members }: Enumeration): Word[] => members.flatMap(({ patterns }) => patterns);

export const widthOf = ({ members }: Enumeration): number => members[0].patterns[0].text.length;

function overlap(left: string, right: string): boolean {
  for (let index = 0; index < left.length; index++) {
    if (left[index] !== right[index] && left[index] !== '*' && right[index] !== '*') return false;
  }
  return true;
}

export function checkEnumeration(enumeration: Enumeration): void {
  const patterns = patternsOf(enumeration);
  const width = widthOf(enumeration);
  if (patterns.length > MOST_PATTERNS) {
    fail(
      enumeration.name,
      `This enumeration has more than ${withCommas(MOST_PATTERNS)} values, which is the limit.`,
      'limit',
    );
  }
  patterns.forEach((pattern, index) => {
    const { text } = pattern;
    if (/[^01*]/.test(text)) fail(pattern, 'A value of an enumeration is written with `0`, `1` and `*`.');
    if (text.length !== width) fail(pattern, `This value must be as long as the first, ${shown(patterns[0].text)}.`);
    const earlier = patterns.slice(0, index).find((other) => overlap(other.text, text));
    if (earlier) fail(pattern, `This value overlaps with ${shown(earlier.text)}.`, 'duplicate');
  });
}

/** That the signals have one of the values. */
export function haveValue(signals: readonly Written[], patterns: readonly Word[], table: FormulaTable): Written {
  const literalsOf = ({ text }: Word): Written[] =>
    signals.flatMap((signal, index) =>
      text[index] === '*' ? [] : text[index] === '1' ? signal : table.make('not', [signal]),
    );
  const values = patterns.map((pattern) => junction('and', literalsOf(pattern), table));
  return junction('or', values, table);
}

/** What the type demands of a bus at each step. Undefined if every value has a name. */
export function constraintOn(signals: readonly Written[], type: Enumeration, table: FormulaTable): Written | undefined {
  const patterns = patternsOf(type);
  const named = patterns.reduce((sum, { text }) => sum + 2n ** BigInt(text.split('*').length - 1), 0n);
  return named === 2n ** BigInt(signals.length) ? undefined : haveValue(signals, patterns, table);
}
