import type { Span, Specification, Statement, Term, Token } from './specification';

/** The index of the last item that starts at or before `offset`, or -1. */
function lastFrom<Item>(items: readonly Item[], offset: number, startOf: (item: Item) => number): number {
  let low = -1;
  let high = items.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (startOf(items[middle]) <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** The span that holds the character at `offset`, or else the one that ends there. */
function spanAt<Item extends Span>(items: readonly Item[], offset: number): Item | undefined {
  const item: Item | undefined = items[lastFrom(items, offset, ({ start }) => start)];
  return item && offset <= item.end ? item : undefined;
}

/** A cursor just after a statement is in it too. */
export const statementAt = ({ statements }: Specification, offset: number): Statement | undefined =>
  spanAt(statements, offset);

/** The token under a cursor, or else the one that ends at it. */
export const tokenAt = ({ tokens }: Specification, offset: number): Token | undefined => spanAt(tokens, offset);

const covers = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** The smallest term that covers the span, counting its brackets. Undefined if the span leaves the formula. */
export function termCovering(specification: Specification, span: Span): Term | undefined {
  let found: Term | undefined;
  let term = statementAt(specification, span.start)?.term;
  while (term && covers(term.outer, span)) {
    found = term;
    term = term.operands[lastFrom(term.operands, span.start, ({ outer }) => outer.start)];
  }
  return found;
}

/** The term that the operator, bracket, atom or name under a cursor belongs to. Between tokens, the term around. */
export const termAt = (specification: Specification, offset: number): Term | undefined =>
  termCovering(specification, tokenAt(specification, offset) ?? { start: offset, end: offset });

/** A term and all below it, each before its operands. */
export function termsOf(root: Term): Term[] {
  const terms: Term[] = [];
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    terms.push(term);
    for (let index = term.operands.length - 1; index >= 0; index--) pending.push(term.operands[index]);
  }
  return terms;
}

/** Both count from 0, and `character` is in UTF-16 units, as in the language server protocol. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

/** Converts between offsets and positions. A line ends at LF, CRLF or CR. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (const { 0: ending, index } of text.matchAll(/\r\n?|\n/g)) this.starts.push(index + ending.length);
  }

  positionAt(offset: number): Position {
    const line = Math.max(
      0,
      lastFrom(this.starts, offset, (start) => start),
    );
    return { line, character: offset - this.starts[line] };
  }

  /** A position past the end of its line is that end. */
  offsetAt({ line, character }: Position): number {
    const { start, end } = this.lineSpan(line);
    return Math.min(start + character, end);
  }

  /** Without the line ending. */
  lineSpan(line: number): Span {
    const { text, starts } = this;
    if (line >= starts.length - 1) return { start: starts[line] ?? text.length, end: text.length };
    const next = starts[line + 1];
    return { start: starts[line], end: next - (text.startsWith('\r\n', next - 2) ? 2 : 1) };
  }
}
