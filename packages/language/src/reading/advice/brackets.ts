import type { Edit, Span } from '../specification';

/** Puts brackets around spans that nest or lie apart. */
export function bracketEdits(spans: readonly Span[]): Edit[] {
  const inserted = new Map<number, string>();
  for (const { end } of spans) inserted.set(end, `${inserted.get(end) ?? ''})`);
  for (const { start } of spans) inserted.set(start, `${inserted.get(start) ?? ''}(`);
  return [...inserted].sort(([left], [right]) => left - right).map(([at, text]) => ({ start: at, end: at, text }));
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
