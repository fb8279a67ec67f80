import type { Dialect } from '../../../model/dialect';
import { escapeRegExp } from '../../../text/characters';
import { syntaxError, type Diagnostic } from '../../../text/diagnostic';
import type { Comment } from '../../../model/specification';
import type { Span } from '../../../text/span';
import { DIRECTIVES } from './preprocessor';
import { Ltl } from '../../../generated/ast';

export interface Blanked {
  /** The text with spaces for all that is not read. Offsets and line ends stay, so later stages see no comments. */
  readonly code: string;
  readonly comments: readonly Comment[];
  readonly problems: readonly Diagnostic[];
}

const { STRING } = Ltl.Terminals;
const C_COMMENT = ['/*', '*/'] as const;

const spaces = (text: string): string => text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));

/** The spans are in order and do not overlap. */
export function blankSpans(text: string, spans: readonly Span[]): string {
  const parts: string[] = [];
  let at = 0;
  for (const { start, end } of spans) {
    parts.push(text.slice(at, start), spaces(text.slice(start, end)));
    at = end;
  }
  parts.push(text.slice(at));
  return parts.join('');
}

/** Leaves a name of the same length for each string. */
export const blankStrings = (code: string): string =>
  code.replace(new RegExp(STRING, 'g'), (string) => '_'.repeat(string.length));

/** Finds comments (group 2), and steps over what only looks like one: strings and directives. */
function commentPattern({ lineComments, blockComment, nameSuffix, wrappers = [], preprocessor }: Dialect): RegExp {
  const keywords = [...wrappers.map(({ keyword }) => keyword), ...(preprocessor ? DIRECTIVES : [])];
  const directives = keywords.filter((keyword) => keyword.startsWith('#'));
  const directive = directives.length > 0 ? `|^\\uFEFF?[ \\t]*(?:${directives.join('|')})\\b` : '';
  const isInName = (mark: string): boolean => nameSuffix?.test(mark) ?? false;
  const marks = lineComments.map((mark) => (isInName(mark) ? '(?<![\\w$#])' : '') + escapeRegExp(mark)).join('|');
  const blocks = [C_COMMENT, ...(blockComment ? [blockComment] : [])]
    .map(([open, close]) => `${escapeRegExp(open)}[^]*?(?:${escapeRegExp(close)}|(?![^]))`)
    .join('|');
  // The dialect line may have any dialect's mark.
  const dialectLine = '(?<![^\\uFEFF])--(?=[ \\t]*dialect[ \\t]*:)';
  return new RegExp(`(${STRING.source}${directive})|(${blocks}|(?:${marks}|${dialectLine})[^\\r\\n]*)`, 'gm');
}

export function blankComments(text: string, dialect: Dialect): Blanked {
  const comments: Comment[] = [];
  const problems: Diagnostic[] = [];
  for (const { 2: comment, index: start } of text.matchAll(commentPattern(dialect))) {
    if (comment === undefined) continue;
    const block = [C_COMMENT, dialect.blockComment].find((marks) => marks && comment.startsWith(marks[0]));
    comments.push({ kind: block ? 'block' : 'line', start, end: start + comment.length });
    if (block && !comment.slice(block[0].length).endsWith(block[1])) {
      const message = `This comment is never closed: \`${block[1]}\` is missing.`;
      problems.push(syntaxError({ start, end: start + block[0].length }, message));
    }
  }
  return { code: blankSpans(text, comments).replace(/^\uFEFF/, ' '), comments, problems };
}
