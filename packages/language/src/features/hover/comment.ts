import type { Specification, Statement } from '../../model/specification';
import { textOf } from '../../text/span';
import { commentsAfter, commentsBefore } from '../../model/comments';

/** A hover is no place for a page of prose. */
const LONGEST_COMMENT = 500;

const MARKS = /^\s*(?:#+|\/\/+|--+|\/\*+|\*(?!\/))?\s*|\s*\*+\/$/g;

/** This speaks to us, not to the reader. */
const DIRECTIVE = /^ignore:/;

/** What the comments above and after a statement say, as plain text on one line. */
export function commentOn(specification: Specification, statement: Statement): string | undefined {
  const lines = [...commentsBefore(specification, statement), ...commentsAfter(specification, statement)]
    .flatMap((comment) => textOf(specification.text, comment).split(/\r\n?|\n/))
    .map((line) =>
      line
        .slice(0, 2 * LONGEST_COMMENT)
        .replace(MARKS, '')
        .trim(),
    )
    .filter((line) => /[\p{L}\p{N}]/u.test(line) && !DIRECTIVE.test(line));
  const characters = [...lines.join(' ')];
  if (characters.length === 0) return undefined;
  return characters.slice(0, LONGEST_COMMENT).join('') + (characters.length > LONGEST_COMMENT ? '…' : '');
}
