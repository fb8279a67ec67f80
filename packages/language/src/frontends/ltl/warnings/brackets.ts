import type { Edit, Span } from '../../../text/span';

/** Puts brackets around spans that nest or lie apart. */
export function bracketEdits(spans: readonly Span[]): Edit[] {
  const inserted = new Map<number, string>();
  for (const { end } of spans) inserted.set(end, `${inserted.get(end) ?? ''})`);
  for (const { start } of spans) inserted.set(start, `${inserted.get(start) ?? ''}(`);
  return [...inserted].sort(([left], [right]) => left - right).map(([at, text]) => ({ start: at, end: at, text }));
}
