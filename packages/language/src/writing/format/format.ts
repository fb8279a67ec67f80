// The formatter. It changes only white space, and the side of an operator on which a comment stands.
import type { Comment, Specification, Statement, Term, Token } from '../../model/specification';
import { contains, inTextOrder, overlaps, spansWithin, textOf, type Edit, type Span } from '../../text/span';
import { alignedSigns } from './alignment';
import { doubtAbout, unsettled } from '../../model/doubts';
import { guard, type Rewrite } from '../guard';
import { layoutOfSource } from '../layout/source';
import { render } from '../layout/render';
import { lineEnd } from '../../text/characters';
import { lastLine, lineAfter, lineBreakOf, lineStart } from '../../text/lines';
import { isMacro, propertyAround } from '../../model/locate';
import { wrappingOf } from '../style';

const MOST_BLANK_LINES = 2;

/** A file is a row of pieces with white space between them. Only a `term` is changed on the inside. */
interface Piece extends Span {
  readonly statement?: Statement;
  readonly token?: Token;
  readonly term?: Term;
  readonly comment?: Comment;
}

function piecesOfStatement(specification: Specification, statement: Statement): Piece[] {
  const { start, end, term, tokens, error } = statement;
  const hasSkips = spansWithin(specification.comments, statement).some(({ kind }) => kind === 'skipped');
  if (error || hasSkips || doubtAbout(specification, [statement])) return [{ start, end, statement }];
  const wrapper = tokens.filter((token) => !term || !contains(term.outer, token));
  const pieces: Piece[] = wrapper.map((token) => ({ start: token.start, end: token.end, statement, token }));
  return term ? [...pieces, { start: term.outer.start, end: term.outer.end, statement, term }] : pieces;
}

function piecesOf(specification: Specification): Piece[] {
  const { statements, comments } = specification;
  const ofStatements = statements.flatMap((statement) => piecesOfStatement(specification, statement));
  const enclosed = new Set(ofStatements.flatMap((piece) => spansWithin(comments, piece)));
  const ofComments = comments
    .filter((comment) => !enclosed.has(comment))
    .map((comment) => ({ ...wholeOf(specification.text, comment), comment }));
  return inTextOrder<Piece>([...ofStatements, ...ofComments]);
}

/**
 * Skipped prose ends at its last visible character. Read in the wrong encoding, its last byte may look like a space, as
 * 0xA0 of Shift-JIS does, so only blanks and tabs are taken for space there.
 */
function wholeOf(text: string, comment: Comment): Span {
  const rest = comment.kind === 'skipped' ? text.slice(comment.end, lineEnd(text, comment.end)) : '';
  const kept = rest.trim() === '' ? rest.split('').findLastIndex((unit) => unit !== ' ' && unit !== '\t') + 1 : 0;
  return { start: comment.start, end: comment.end + kept };
}

/** Line breaks stay, without the spaces before them. So does indentation, except that of a statement's first line. */
function gapAcrossLines(gap: string, breaks: readonly string[], { start, statement }: Piece): string {
  return breaks.slice(0, MOST_BLANK_LINES + 1).join('') + (start === statement?.start ? '' : lastLine(gap));
}

/** As in `served(r, g) =` and `inputs: floor in 0..3, light in {red, green}`. */
function isClosedUp({ statement, token }: Piece, line: string): boolean {
  if (!token) return false;
  if (statement?.role === 'declaration') return /^(\.\.|\})$/.test(token.text) || /(\.\.|\{)$/.test(line);
  return statement?.parameters !== undefined && (/^[()]$/.test(token.text) || line.endsWith('('));
}

/** A comment that was set off by several spaces keeps its column, since it is lined up with others. */
function gapBeforeComment(text: string, gap: string, { start }: Piece, line: string): string {
  if (line === '' || gap.includes('\t')) return gap;
  return ' '.repeat(gap.length > 1 ? Math.max(1, start - lineStart(text, start) - line.length) : 1);
}

/** The statements that a range touches, or the whole text. */
function extentOf({ text, statements }: Specification, range: Span | undefined): Span {
  if (!range) return { start: 0, end: text.length };
  const touched = statements.filter((statement) => overlaps(statement, range) || contains(statement, range));
  return {
    start: Math.min(range.start, touched[0]?.start ?? Infinity),
    end: Math.max(range.end, touched.at(-1)?.end ?? 0),
  };
}

/** Formats the statements that `range` touches, or the whole file. A statement with an error or a doubt stays as it is. */
export function format(specification: Specification, width: number, range?: Span): Rewrite {
  const refusal = specification.frontend.refusals.format ?? unsettled(specification, []);
  if (refusal) return { refusal };
  const { text, isModel } = specification;
  const extent = extentOf(specification, range);
  const padding = alignedSigns(specification);
  const pieces = piecesOf(specification);
  const edits: Edit[] = [];
  let line = '';

  function write(span: Span, replacement: string): void {
    if (replacement !== textOf(text, span)) edits.push({ start: span.start, end: span.end, text: replacement });
    line = lineAfter(line, replacement);
  }

  function gapBefore(piece: Piece, gap: string): string {
    if (gap.trim() !== '') return gap;
    const breaks = gap.match(/\r\n?|\n/g);
    if (breaks) return gapAcrossLines(gap, breaks, piece);
    if (piece.comment) return gapBeforeComment(text, gap, piece, line);
    if (line === '' || /^[,;:.]$/.test(piece.token?.text ?? '') || isClosedUp(piece, line)) return '';
    // A space after a macro's name means something to its tool, and more of them line the bodies up.
    if (piece.statement && isMacro(piece.statement)) return gap;
    return (piece.token && padding.get(piece.token)) ?? ' ';
  }

  function formatted({ statement, term, start, end }: Piece): string {
    if (!statement || !term) return text.slice(start, end);
    const after = /^[ \t]*;/.test(text.slice(end, statement.end)) ? 1 : 0;
    return render(layoutOfSource(specification, [term]), {
      before: line,
      after,
      ...wrappingOf(specification, statement, isMacro(statement), width),
    });
  }

  const firstLine = lineStart(text, extent.start);
  let done = lineStart(text, Math.min(1, text.length));
  for (const piece of pieces) {
    const property = isModel ? propertyAround(specification, piece) : undefined;
    const wanted = contains(extent, piece) && (!isModel || property !== undefined);
    // Of the white space before a range, only the indentation belongs to it.
    const wantsGap = wanted && piece.start !== property?.start;
    const kept = { start: done, end: wantsGap ? Math.max(done, firstLine) : piece.start };
    const gap = { start: kept.end, end: piece.start };
    write(kept, textOf(text, kept));
    if (wantsGap) write(gap, gapBefore(piece, textOf(text, gap)));
    write(piece, wanted ? formatted(piece) : textOf(text, piece));
    done = piece.end;
  }
  const rest = { start: done, end: text.length };
  if (!range && !isModel && textOf(text, rest).trim() === '')
    write(rest, pieces.length > 0 ? lineBreakOf(textOf(text, rest) + text) : '');
  return guard(specification, edits);
}
