/** A range of the text in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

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

/** The index of the last item that starts at or before `offset`, or -1. */
export function lastFrom<Item>(items: readonly Item[], offset: number, startOf: (item: Item) => number): number {
  let low = -1;
  let high = items.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (startOf(items[middle]) <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** What a span of the text becomes under edits that lie within it, in order. */
export function edited(text: string, { start, end }: Span, edits: readonly Edit[]): string {
  let result = '';
  let at = start;
  for (const edit of edits) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, end);
}

/** The edits must not overlap, and all refer to `text` as it is. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edited(text, { start: 0, end: text.length }, inTextOrder(edits));
}

/** The one shortest edit that turns `before` into `after`. */
export function changeBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

/** Where a span is after edits that lie outside it, in it, or around it. An insertion at its start stays before it. */
export function spanAfter({ start, end }: Span, edits: readonly Edit[]): Span {
  let [before, within] = [0, 0];
  for (const edit of edits) {
    const growth = edit.text.length - (edit.end - edit.start);
    if (edit.end <= start) before += growth;
    else if (edit.start < end) within += growth;
  }
  return { start: start + before, end: end + before + within };
}

/** Puts brackets around spans that nest or lie apart. */
export function bracketEdits(spans: readonly Span[]): Edit[] {
  const inserted = new Map<number, string>();
  for (const { end } of spans) inserted.set(end, `${inserted.get(end) ?? ''})`);
  for (const { start } of spans) inserted.set(start, `${inserted.get(start) ?? ''}(`);
  return [...inserted].sort(([left], [right]) => left - right).map(([at, text]) => ({ start: at, end: at, text }));
}
