import { edited } from '../reading/advice/brackets';
import type { Edit, Span } from '../reading/specification';

const TAB_COLUMNS = 4;
const LONGEST_LINE = 2000;

const isLineBreak = (character: string): boolean => character === '\n' || character === '\r';

/** The line break that a text uses. */
export const lineBreakOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

export const columnsOf = (line: string): number => line.replaceAll('\t', ' '.repeat(TAB_COLUMNS)).length;

/** A byte-order mark is not part of the first line. */
export function lineStart(text: string, offset: number): number {
  const first = text.startsWith('\uFEFF') ? 1 : 0;
  while (offset > first && !isLineBreak(text[offset - 1])) offset--;
  return offset;
}

export const lastLine = (text: string): string => text.slice(lineStart(text, text.length));

/** The line that is being written, once `text` is added. Only its end matters if it is far wider than any page. */
export const lineAfter = (line: string, text: string): string => lastLine((line + text).slice(-LONGEST_LINE));

export const textOf = (text: string, { start, end }: Span): string => text.slice(start, end);

export const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

export const overlaps = (left: Span, right: Span): boolean => left.start < right.end && right.start < left.end;

export const inTextOrder = <T extends Span>(spans: readonly T[]): T[] =>
  spans.toSorted((left, right) => left.start - right.start || left.end - right.end);

/** Those of `spans`, which are in order and apart, that lie inside `outer`. */
export function spansWithin<T extends Span>(spans: readonly T[], outer: Span): T[] {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[middle].start < outer.start) low = middle + 1;
    else high = middle;
  }
  while (high < spans.length && spans[high].end <= outer.end) high++;
  return spans.slice(low, high);
}

/** The edits must not overlap, and all refer to `text` as it is. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edited(text, { start: 0, end: text.length }, inTextOrder(edits));
}
