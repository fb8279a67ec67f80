import { hasLineBreak } from '../../text/characters';
import { overlaps, type Span } from '../../text/span';
import type { Specification, Statement, Term } from '../../model/specification';
import { partCovering, partOf, statementOf, type Part } from '../../writing/part';

/** What the code actions at a selection work on. */
export interface Focus {
  readonly specification: Specification;
  readonly selection: Span;
  readonly statement: Statement;
  /** The smallest part that covers the selection. For a mere cursor, the statement's whole formula. */
  readonly part: Part;
}

export const isCursor = ({ start, end }: Span): boolean => start === end;

/** The statement that holds a cursor. In the margin or in a trailing comment, it is the one on that line. */
function statementOnLine({ statements, text }: Specification, cursor: number): Statement | undefined {
  const index = statements.findLastIndex(({ start }) => start <= cursor);
  const [before, after]: (Statement | undefined)[] = [statements[index], statements[index + 1]];
  if (before && !hasLineBreak(text.slice(before.end, cursor))) return before;
  return after && !hasLineBreak(text.slice(cursor, after.start)) ? after : undefined;
}

/** The whole formula of each statement that a selection reaches into. */
export function termsSelected({ statements, properties, isModel }: Specification, selection: Span): Term[] {
  return (isModel ? properties : statements).flatMap(
    (statement) => (overlaps(statement, selection) && statement.term) || [],
  );
}

/** In a model there is none outside the properties. */
export function focusOf(specification: Specification, selection: Span): Focus | undefined {
  const focus = anyFocusOf(specification, selection);
  return specification.isModel && focus?.statement.role !== 'property' ? undefined : focus;
}

function anyFocusOf(specification: Specification, selection: Span): Focus | undefined {
  if (isCursor(selection)) {
    const statement = statementOnLine(specification, selection.start);
    return statement?.term && { specification, selection, statement, part: partOf(statement.term) };
  }
  const part = partCovering(specification, selection);
  return part && { specification, selection, statement: statementOf(specification, part), part };
}
