import { DocumentHighlightKind, type DocumentHighlight, type Location } from 'vscode-languageserver';
import { tokenAt } from '../../model/locate';
import type { Span } from '../../text/span';
import type { OpenDocument } from '../../server/document';
import { occurrenceAt } from './referent';

const locationOf = (document: OpenDocument, span: Span): Location => ({
  uri: document.uri,
  range: document.rangeOf(span),
});

/** An atom that is not declared counts as defined where it first occurs. */
export function definitionAt(document: OpenDocument, offset: number): Location | null {
  const referent = occurrenceAt(document.specification, offset)?.referent;
  return referent ? locationOf(document, referent.declaration ?? referent.occurrences[0]) : null;
}

export function referencesAt(document: OpenDocument, offset: number, withDeclaration: boolean): Location[] {
  const referent = occurrenceAt(document.specification, offset)?.referent;
  if (!referent) return [];
  return referent.occurrences
    .filter((span) => withDeclaration || span !== referent.declaration)
    .map((span) => locationOf(document, span));
}

/** An operator highlights itself: given nothing, VS Code would highlight every `G` of the file. */
export function highlightsAt(document: OpenDocument, offset: number): DocumentHighlight[] {
  const { specification } = document;
  const referent = occurrenceAt(specification, offset)?.referent;
  if (!referent) {
    const operator = [tokenAt(specification, offset), tokenAt(specification, offset - 1)].find((token) => token?.op);
    return operator ? [{ range: document.rangeOf(operator) }] : [];
  }
  return referent.occurrences.map((span) => ({
    range: document.rangeOf(span),
    kind: span === referent.declaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
