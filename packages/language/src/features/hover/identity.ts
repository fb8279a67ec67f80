// What a name is, as Markdown.
import type { Specification, Statement } from '../../model/specification';
import { codeBlock, escapeMarkdown } from '../../text/markdown';
import { textOf, type Span } from '../../text/span';
import { commentsBefore, commentsAfter } from '../../model/comments';

/** A longer definition would turn the hover into a wall of text. */
const MOST_LINES = 8;
const MOST_CHARACTERS = 480;

export function quoteSource({ text }: Specification, span: Span): string {
  const source = textOf(text, span).replace(/\r\n?/g, '\n');
  const shown = source.slice(0, MOST_CHARACTERS).split('\n', MOST_LINES).join('\n');
  return codeBlock(shown.length < source.length ? `${shown} …` : shown, 'ltl');
}

/** A hover is no place for a page of prose. */
const LONGEST_COMMENT = 500;

const MARKS = /^\s*(?:#+|\/\/+|--+|\/\*+|\*(?!\/))?\s*|\s*\*+\/$/g;

/** This speaks to us, not to the reader. */
const DIRECTIVE = /^ignore:/;

/** What the comments above and after a statement say, as plain text on one line. */
function commentOn(specification: Specification, statement: Statement): string | undefined {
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

export function quoteComment(specification: Specification, statement: Statement): string | undefined {
  const comment = commentOn(specification, statement);
  return comment && escapeMarkdown(comment);
}

export function describeRole({ separate }: Specification, { role, name }: Statement): string | undefined {
  switch (role) {
    case 'property':
      return `A **property**: ${separate ? 'a question of its own about the model' : 'the specification demands it'}.`;
    case 'assumption':
      return 'An **assumption**: the properties are demanded only of behaviours that satisfy it.';
    case 'definition':
      return `Only a **definition**: it counts where it is used${name?.uses.length === 0 ? ', which is nowhere' : ''}.`;
    case 'expect':
      return 'An **expectation**: every behaviour of the specification should satisfy it.';
    case 'allow':
      return 'An **expectation**: some behaviour of the specification should satisfy it.';
    case 'constant':
    case 'declaration':
      return undefined;
  }
}
