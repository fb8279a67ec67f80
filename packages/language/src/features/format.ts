import { DocumentFormattingRequest, DocumentRangeFormattingRequest, type TextEdit } from 'vscode-languageserver';
import type { Span } from '../text/span';
import type { Server } from '../server/context';
import type { OpenDocument } from '../server/document';
import { refusal } from '../server/subject';
import { format } from '../writing/format/format';

export function registerFormatting(server: Server): void {
  function formatted(document: OpenDocument, range?: Span): TextEdit[] | null {
    if (document.specification.frontend.refusals.format) return null;
    const rewrite = format(document.specification, server.settings.format.lineWidth, range);
    if ('refusal' in rewrite) throw refusal(`The file was not formatted: ${rewrite.refusal}.`);
    return document.textEdits(rewrite.edits);
  }

  server.addCapabilities({ documentFormattingProvider: true, documentRangeFormattingProvider: true });
  server.onRequest(DocumentFormattingRequest.type, (document) => formatted(document));
  server.onRequest(DocumentRangeFormattingRequest.type, (document, { range }) =>
    formatted(document, document.spanOf(range)),
  );
}
