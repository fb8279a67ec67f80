import { contains, lastFrom, type Span } from '../text/span';
import type { Specification, Statement, Term, Token } from './specification';
import { Lines } from '../text/lines';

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

/** The smallest term that covers the span, counting its brackets. Undefined if the span leaves the formula. */
export function termCovering(specification: Specification, span: Span): Term | undefined {
  let found: Term | undefined;
  let term = statementAt(specification, span.start)?.term;
  while (term && contains(term.outer, span)) {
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

/** The property that a span lies in. In a model, all other text is not ours to edit. */
export function propertyAround(specification: Specification, span: Span): Statement | undefined {
  const statement = statementAt(specification, span.start);
  return statement?.role === 'property' && contains(statement, span) ? statement : undefined;
}

export const lineOf = ({ text }: Specification, { start }: Span): number => new Lines(text).positionAt(start).line + 1;

/** Whether a term is a `G` that its section adds, and that is not in the text. */
export const isImplicit = ({ op, tokens }: Term): boolean => op === 'G' && tokens[0].text === '';

/** A `#define`. Its tool pastes the text in, so only brackets keep it together. */
export const isMacro = ({ tokens }: Statement): boolean =>
  tokens[0].kind === 'keyword' && tokens[0].text.endsWith('define');
