import { shown } from '../../reading/problem';
import type { Span } from '../../reading/specification';
import { textOf } from '../../writing/text';

const MAX_LISTED = 6;

/** `a`, `a and b`, `a, b and c`, and of a long list only the start. */
export function listOf(items: readonly string[]): string {
  const listed =
    items.length > MAX_LISTED ? [...items.slice(0, MAX_LISTED - 1), `${items.length - MAX_LISTED + 1} more`] : items;
  return listed.length > 1 ? `${listed.slice(0, -1).join(', ')} and ${listed.at(-1)}` : listed.join('');
}

/** A part of the text for a message: on one line, cut short if it is long, and in quotation marks. */
export const quoted = (text: string, span: Span): string => shown(textOf(text, span));

/** The same without the marks, for a title. */
export const excerptOf = (text: string, span: Span): string => quoted(text, span).slice(1, -1);
