import type { Dialect } from '../../../model/dialect';
import type { Comment } from '../../../model/specification';
import type { Span } from '../../../text/span';
import { blankComments, blankSpans, type Blanked } from './comments';
import { joinLines, skipDirectives } from './preprocessor';

export interface Prepared extends Blanked {
  /** The offset of each unit mark. */
  readonly units: readonly number[];
  /** The branches of `#if` that are read. */
  readonly branches: readonly Span[];
}

function spansOf(code: string, pattern: RegExp | undefined): Span[] {
  const spans: Span[] = [];
  for (const { 0: text, index } of pattern ? code.matchAll(pattern) : []) {
    const start = index + text.length - text.trimStart().length;
    const end = index + text.trimEnd().length;
    if (start < end) spans.push({ start, end });
  }
  return spans;
}

/** In order. A comment inside skipped text is part of it. */
function outermost(comments: Comment[]): Comment[] {
  const kept: Comment[] = [];
  for (const comment of comments.sort((left, right) => left.start - right.start || right.end - left.end)) {
    if (comment.start >= (kept.at(-1)?.end ?? 0)) kept.push(comment);
  }
  return kept;
}

/** Blanks all that is no statement: comments, directives, unit marks and prose, and the `model` around the properties. */
export function prepare(text: string, dialect: Dialect, model: readonly Span[] = []): Prepared {
  const blanked = blankComments(blankSpans(text, model), dialect);
  const code = dialect.preprocessor ? joinLines(blanked.code) : blanked.code;
  const directives = dialect.preprocessor ? skipDirectives(code) : { skipped: [], problems: [], taken: [] };
  const units = spansOf(code, dialect.unitMark);
  const spans = [...model, ...directives.skipped, ...units, ...spansOf(code, dialect.skipped)];
  const skipped = outermost(spans.map(({ start, end }) => ({ kind: 'skipped', start, end })));
  return {
    code: blankSpans(code, skipped),
    comments: outermost([...blanked.comments, ...skipped]),
    problems: [...blanked.problems, ...directives.problems],
    branches: directives.taken,
    units: units.map(({ start }) => start),
  };
}
