import { hasLineBreak, lineEnd } from '../text/characters';
import { spansWithin, textOf, type Edit, type Span } from '../text/span';
import type { Specification, Statement } from '../model/specification';
import { commentsAfter, commentsBefore, isAboutFile, isHeading } from '../model/comments';
import { namesUsedBy, unsettled } from '../model/doubts';
import { isIgnoreComment } from './ignore';
import { guard, type Rewrite } from './guard';
import { lineBreakOf, lineStart } from '../text/lines';
import { isMacro } from '../model/locate';

/** The definitions that nothing needs once each statement uses `namesOf` it. Left alone, they would become properties. */
export function orphans(
  { statements }: Specification,
  namesOf: (statement: Statement) => readonly Statement[],
): Statement[] {
  const staysOne = (each: Statement): boolean => !each.term || isMacro(each) || each.parameters !== undefined;
  const needed = new Set(statements.filter((each) => each.role !== 'definition' || staysOne(each)));
  // An atom takes these with it, wherever an edit puts it.
  for (const { usedInValues = [] } of statements) for (const definition of usedInValues) needed.add(definition);
  for (const statement of needed) for (const definition of namesOf(statement)) needed.add(definition);
  return statements.filter((statement) => !needed.has(statement));
}

/** Puts whole lines in a span's place, and takes the span's own lines if it has them to itself. */
function cut(text: string, { start, end }: Span, keptLines: readonly string[]): Edit {
  const kept = keptLines.map((line) => line + lineBreakOf(text));
  const lines = { start: lineStart(text, start), end: lineEnd(text, end) };
  const rest = text.slice(end, lines.end).trimStart();
  if (rest !== '') return { start, end: lines.end - rest.length, text: kept.join('') };
  if (text.slice(lines.start, start).trim() !== '') return { start, end, text: kept.join('') };
  const breakLength = text.startsWith('\r\n', lines.end) ? 2 : Math.min(1, text.length - lines.end);
  return { start: lines.start, end: lines.end + breakLength, text: kept.join('') };
}

/** Deletes a statement. Its comments stay. */
export function deletion({ text, comments }: Specification, statement: Statement): Edit {
  return cut(
    text,
    statement,
    spansWithin(comments, statement).map((comment) => textOf(text, comment)),
  );
}

/** Deletes a statement with the comments in, above and behind it. Left there, they would seem to be about another. */
function deletionWithComments(specification: Specification, statement: Statement): Edit {
  const { text, comments } = specification;
  const before = commentsBefore(specification, statement);
  const heads = isHeading(specification, statement, before);
  const span = {
    start: (before[0] ?? statement).start,
    end: (commentsAfter(specification, statement).at(-1) ?? statement).end,
  };
  const kept = spansWithin(comments, span).filter(
    (comment) =>
      comment.kind === 'skipped' ||
      isAboutFile(text, comment) ||
      (heads && hasLineBreak(text, comment.end, statement.start) && !isIgnoreComment(text, comment)),
  );
  return cut(
    text,
    span,
    kept.map((comment) => textOf(text, comment)),
  );
}

/** Turns a definition into a comment, so that the file means the same and the user's text is not lost. */
export function commentingOut({ text, dialect, tokens, comments }: Specification, statement: Statement): Edit {
  const { start, end } = statement;
  const [mark] = dialect.lineComments;
  const rest = { start: end, end: lineEnd(text, end) };
  const swallowsRest =
    text.slice(rest.start, rest.end).trim() === '' ||
    (spansWithin(tokens, rest).length === 0 && spansWithin(comments, rest).at(-1)?.end === rest.end);
  const commented = textOf(text, statement).replace(/\r\n?|\n/g, `$&${mark} `);
  return { start, end, text: `${mark} unused: ${commented}${swallowsRest ? '' : lineBreakOf(text)}` };
}

/** Deletes a statement that follows from those in `because`, and comments out the definitions that only it used. */
export function removeStatement(
  specification: Specification,
  statement: Statement,
  because: readonly Statement[] = specification.statements,
): Rewrite {
  const involved = [statement, ...because];
  const terms = involved.flatMap(({ term }) => term ?? []);
  const refusal = unsettled(specification, involved) ?? specification.frontend.objectionToEdit?.(terms, 'remove');
  if (refusal) return { refusal };
  const unused = orphans(specification, (each) => (each === statement ? [] : namesUsedBy(specification, each)));
  const removal = deletionWithComments(specification, statement);
  const edits = [removal, ...unused.map((each) => commentingOut(specification, each))];
  const dropped = spansWithin(specification.comments, removal).filter(
    (comment) => !removal.text.includes(textOf(specification.text, comment)),
  );
  return guard(specification, edits, { removed: new Set([statement, ...unused]), dropped });
}
