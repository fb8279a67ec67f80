// The comments that are about one statement.
import type { Comment, Specification, Statement } from './specification';
import { lineStart } from '../text/lines';
import { lastFrom, spansWithin, textOf } from '../text/span';

/** The dialect line and `ignore-file` speak for the whole file, wherever they stand. */
export const isAboutFile = (text: string, comment: Comment): boolean =>
  /^\W*(?:ignore-file|dialect[ \t]*):/i.test(textOf(text, comment));

function neighboursOf({ statements }: Specification, statement: Statement): (Statement | undefined)[] {
  const index = lastFrom(statements, statement.start, ({ start }) => start);
  return [statements[index - 1], statements[index + 1]];
}

/** Those that start the statement's line, and the comment lines directly above it, in the text's order. */
export function commentsBefore(specification: Specification, statement: Statement): Comment[] {
  const { text, comments } = specification;
  const [previous] = neighboursOf(specification, statement);
  const run: Comment[] = [];
  for (const comment of spansWithin(comments, { start: previous?.end ?? 0, end: statement.start }).reverse()) {
    const gap = text.slice(comment.end, (run.at(-1) ?? statement).start);
    if (comment.kind === 'skipped' || isAboutFile(text, comment) || !/^[ \t]*(\r\n?|\n)?[ \t]*$/.test(gap)) break;
    run.push(comment);
  }
  // What follows other text on its line is about that text.
  const startsLine = ({ start }: Comment): boolean => text.slice(lineStart(text, start), start).trim() === '';
  return run.slice(0, run.findLastIndex(startsLine) + 1).reverse();
}

/** Those that follow the statement on its last line. */
export function commentsAfter(specification: Specification, statement: Statement): Comment[] {
  const { text, comments } = specification;
  const [, next] = neighboursOf(specification, statement);
  const run: Comment[] = [];
  for (const comment of spansWithin(comments, { start: statement.end, end: next?.start ?? text.length })) {
    const gap = text.slice((run.at(-1) ?? statement).end, comment.start);
    if (comment.kind === 'skipped' || isAboutFile(text, comment) || !/^[ \t]*$/.test(gap)) break;
    run.push(comment);
  }
  return run;
}

/** Whether comments open a paragraph in which the next statement has none of its own. Then they head them both. */
export function isHeading(specification: Specification, statement: Statement, before: readonly Comment[]): boolean {
  const { text } = specification;
  const [, next] = neighboursOf(specification, statement);
  if (!next || before.length === 0 || commentsBefore(specification, next).length > 0) return false;
  const above = text.slice(0, before[0].start);
  const opensParagraph = above.trim() === '' || lineBreaksIn(above.slice(above.trimEnd().length)) > 1;
  return opensParagraph && lineBreaksIn(text.slice(statement.end, next.start)) <= 1;
}

const lineBreaksIn = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;

/** The start of a statement's line, or of the comment lines directly above it, which are about it. */
export function offsetAbove(specification: Specification, statement: Statement): number {
  const { text } = specification;
  const { start } = commentsBefore(specification, statement)[0] ?? statement;
  const line = lineStart(text, start);
  return text.slice(line, start).trim() === '' ? line : start;
}
