import type { Span } from '../../reading/specification';

const MAX_LISTED = 6;
const MAX_EXCERPT = 72;

/** `a`, `a and b`, `a, b and c`, and of a long list only the start. */
export function listOf(items: readonly string[]): string {
  const shown =
    items.length > MAX_LISTED ? [...items.slice(0, MAX_LISTED - 1), `${items.length - MAX_LISTED + 1} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

/** A part of the text on one line, cut short if it is long. */
export function excerptOf(text: string, { start, end }: Span): string {
  const characters = [...text.slice(start, end).replace(/\s+/g, ' ')];
  return characters.length > MAX_EXCERPT ? `${characters.slice(0, MAX_EXCERPT - 1).join('')}…` : characters.join('');
}
