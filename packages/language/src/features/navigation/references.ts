import { DocumentHighlightKind, type DocumentHighlight, type Location } from 'vscode-languageserver';
import { tokenAt } from '../../model/locate';
import type { Span } from '../../text/span';
import type { OpenDocument } from '../../server/document';

const locationOf = (document: OpenDocument, span: Span): Location => ({
  uri: document.uri,
  range: document.rangeOf(span),
});

/** An atom that is not declared counts as defined where it first occurs. */
export function definitionAt(document: OpenDocument, offset: number): Location | null {
  const symbol = document.specification.frontend.symbolAt(offset)?.symbol;
  return symbol ? locationOf(document, symbol.declaration ?? symbol.occurrences[0]) : null;
}

export function referencesAt(document: OpenDocument, offset: number, withDeclaration: boolean): Location[] {
  const symbol = document.specification.frontend.symbolAt(offset)?.symbol;
  if (!symbol) return [];
  return symbol.occurrences
    .filter((span) => withDeclaration || span !== symbol.declaration)
    .map((span) => locationOf(document, span));
}

/** An operator highlights itself: given nothing, VS Code would highlight every `G` of the file. */
export function highlightsAt(document: OpenDocument, offset: number): DocumentHighlight[] {
  const { specification } = document;
  const symbol = specification.frontend.symbolAt(offset)?.symbol;
  if (!symbol) {
    const operator = [tokenAt(specification, offset), tokenAt(specification, offset - 1)].find((token) => token?.op);
    return operator ? [{ range: document.rangeOf(operator) }] : [];
  }
  return symbol.occurrences.map((span) => ({
    range: document.rangeOf(span),
    kind: span === symbol.declaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
