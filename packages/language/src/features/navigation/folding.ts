import { FoldingRangeKind, type FoldingRange } from 'vscode-languageserver';
import type { Span } from '../../text/span';
import type { Statement, Token } from '../../model/specification';
import type { OpenDocument } from '../../server/document';

/** What takes several lines: statements, brackets and runs of comments. Of those that start on one line, the largest. */
export function foldingRanges(document: OpenDocument): FoldingRange[] {
  const byStartLine = new Map<number, FoldingRange>();
  const code = document.specification.statements.flatMap((statement) => statementRanges(document, statement));
  for (const range of [...code, ...commentRanges(document)]) {
    const largest = byStartLine.get(range.startLine)?.endLine ?? range.startLine;
    if (range.endLine > largest) byStartLine.set(range.startLine, range);
  }
  return [...byStartLine.values()].sort((left, right) => left.startLine - right.startLine);
}

const lineOf = (document: OpenDocument, offset: number): number => document.positionAt(offset).line;

/** It pairs the brackets itself, so that a statement with an error folds too. */
function statementRanges(document: OpenDocument, { tokens }: Statement): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  const opened: Token[] = [];
  const add = (first: Token, last: Token): void => {
    const [startLine, endLine] = [lineOf(document, first.start), lineOf(document, last.end)];
    if (startLine < endLine) ranges.push({ startLine, endLine });
  };
  // A closing bracket on a line of its own stays in sight, as does what follows it there.
  tokens.forEach((token, index) => {
    if (token.kind === 'open') opened.push(token);
    const opener = token.kind === 'close' && opened.pop();
    if (opener) add(opener, tokens[index - 1]);
  });
  const last = tokens.findLast(({ kind }) => kind !== 'close' && kind !== 'punctuation');
  if (last) add(tokens[0], last);
  return ranges;
}

function commentRanges(document: OpenDocument): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  for (const comment of document.specification.comments) {
    if (!startsLine(document, comment)) continue;
    const [startLine, endLine] = [lineOf(document, comment.start), lineOf(document, comment.end - 1)];
    const previous = ranges.at(-1);
    if (previous?.endLine === startLine - 1) previous.endLine = endLine;
    else ranges.push({ startLine, endLine, kind: FoldingRangeKind.Comment });
  }
  return ranges;
}

function startsLine({ text }: OpenDocument, { start }: Span): boolean {
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || '\r\n\ufeff'.includes(text[start - 1]);
}
