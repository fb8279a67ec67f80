// A formula's text, with the places where its lines may break. The formatter and every edit share it.
import { hasLineBreak } from '../../text/characters';

export type Layout = string | Row | Chain | Remark;

interface Row {
  readonly kind: 'row';
  readonly parts: readonly Layout[];
  /** On one line. Infinite if it must break. */
  readonly width: number;
}

/** The one operator that ends a line instead of starting the next. */
export const COMMA = ',';

/** An operator and the operand after it. A line may break before the operator, and does if `breaks`. */
export interface Link {
  readonly operator: string;
  readonly operand: Layout;
  readonly breaks?: boolean;
}

interface Chain {
  readonly kind: 'chain';
  readonly first: Layout;
  readonly links: readonly Link[];
  readonly width: number;
}

/** Where a comment stands: before an operand, after one, or after one on a line of its own. */
export type Side = 'before' | 'after' | 'below';

interface Remark {
  readonly kind: 'remark';
  readonly text: string;
  readonly side: Side;
  readonly endsLine: boolean;
  readonly width: number;
}

export const widthOf = (layout: Layout): number => (typeof layout === 'string' ? layout.length : layout.width);

export function row(parts: readonly Layout[]): Layout {
  return { kind: 'row', parts, width: parts.reduce((sum: number, part) => sum + widthOf(part), 0) };
}

export const bracketed = (inner: Layout): Layout => row(['(', inner, ')']);

/** A name, with its arguments if it has any. */
export function call(name: string, args: readonly Layout[]): Layout {
  const links = args.slice(1).map((operand) => ({ operator: COMMA, operand }));
  return args.length > 0 ? row([name, bracketed(chain(args[0], links))]) : name;
}

export const linkWidth = ({ operator, operand, breaks }: Link): number =>
  breaks ? Infinity : operator.length + (operator === COMMA ? 1 : 2) + widthOf(operand);

export function chain(first: Layout, links: readonly Link[]): Layout {
  // What is left of `a & a`.
  if (links.length === 0) return first;
  return { kind: 'chain', first, links, width: links.reduce((sum, link) => sum + linkWidth(link), widthOf(first)) };
}

export function remark(text: string, side: Side): Layout {
  const endsLine = side === 'below' || !/^\/(?:\*|--)/.test(text);
  return { kind: 'remark', text, side, endsLine, width: endsLine || hasLineBreak(text) ? Infinity : text.length + 1 };
}
