import {
  CompletionRequest,
  DefinitionRequest,
  DocumentFormattingRequest,
  DocumentHighlightKind,
  DocumentHighlightRequest,
  DocumentRangeFormattingRequest,
  DocumentSymbolRequest,
  FoldingRangeRequest,
  HoverRequest,
  MarkupContent,
  PrepareRenameRequest,
  ReferencesRequest,
  RenameRequest,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  type Location,
  type Position,
} from 'vscode-languageserver';
import { ExactHoverRequest } from '../../protocol/documents';
import { nameAt } from '../../frontends/tlsf/locate';
import type { Declaration } from '../../frontends/tlsf/names';
import type { Word } from '../../frontends/tlsf/syntax';
import type { Tlsf } from '../../model/specification';
import type { Server } from '../../server/context';
import type { OpenDocument } from '../../server/document';
import { markup } from '../../server/markup';
import { refusal } from '../../server/subject';
import type { Span } from '../../text/span';
import { renameInTlsf } from '../../writing/tlsf/rename';
import { hoverAt } from './hover';
import { completionsAt } from './names';
import { outline } from './outline';

/** The requests that a TLSF file answers in its own way. All others work on its properties as on any file's. */
export function registerTlsf(server: Server): void {
  registerHover(server);
  registerNames(server);
  registerRename(server);
  registerStructure(server);
}

function registerHover(server: Server): void {
  server.onTlsfRequest(HoverRequest.type, async (document, tlsf, { position }, usual) => {
    const { before, after, instead } = hoverAt(document.specification, tlsf, document.offsetAt(position));
    const common = instead ? undefined : await usual();
    const formats = server.client.textDocument?.hover?.contentFormat;
    const [head, tail] = [before, after].map((paragraphs) => markup(paragraphs.join('\n\n'), formats));
    const middle = MarkupContent.is(common?.contents) ? common.contents.value : '';
    const value = [head.value, middle, tail.value].filter(Boolean).join('\n\n');
    return value
      ? { contents: { kind: head.kind, value }, range: instead ? document.rangeOf(instead) : common?.range }
      : null;
  });
  server.onTlsfRequest(ExactHoverRequest, (document, tlsf, { position }, usual) =>
    hoverAt(document.specification, tlsf, document.offsetAt(position)).instead ? null : usual(),
  );
}

function registerNames(server: Server): void {
  const locationOf = (document: OpenDocument, span: Span): Location => ({
    uri: document.uri,
    range: document.rangeOf(span),
  });
  const declarationAt = (document: OpenDocument, tlsf: Tlsf, position: Position): Declaration | undefined =>
    nameAt(tlsf, document.offsetAt(position))?.[1];

  server.onTlsfRequest(DefinitionRequest.type, (document, tlsf, { position }) => {
    const declaration = declarationAt(document, tlsf, position);
    return declaration ? locationOf(document, declaration.name) : null;
  });
  server.onTlsfRequest(ReferencesRequest.type, (document, tlsf, { position, context }) => {
    const declaration = declarationAt(document, tlsf, position);
    const spans = declaration ? [...(context.includeDeclaration ? [declaration.name] : []), ...declaration.uses] : [];
    return spans.map((span) => locationOf(document, span));
  });
  server.onTlsfRequest(DocumentHighlightRequest.type, (document, tlsf, { position }) => {
    const declaration = declarationAt(document, tlsf, position);
    return (declaration ? [declaration.name, ...declaration.uses] : []).map((span, index) => ({
      range: document.rangeOf(span),
      kind: index === 0 ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
  });
  server.onTlsfRequest(CompletionRequest.type, (document, tlsf, { position }) =>
    completionsAt(tlsf, document.offsetAt(position)),
  );
}

function registerRename(server: Server): void {
  function renamableAt(document: OpenDocument, tlsf: Tlsf, position: Position): [Word, Declaration] {
    const found = nameAt(tlsf, document.offsetAt(position));
    if (!found) throw refusal('Only a name that is declared can be renamed.');
    return found;
  }
  server.onTlsfRequest(PrepareRenameRequest.type, (document, tlsf, { position }) => {
    const [name] = renamableAt(document, tlsf, position);
    return { range: document.rangeOf(name), placeholder: name.text };
  });
  server.onTlsfRequest(RenameRequest.type, (document, tlsf, { position, newName }) => {
    const [, declaration] = renamableAt(document, tlsf, position);
    const rewrite = renameInTlsf(document.specification, declaration, newName.trim());
    if ('refusal' in rewrite) throw refusal(`Not renamed: ${rewrite.refusal}.`);
    return document.workspaceEdit(rewrite.edits);
  });
}

function registerStructure(server: Server): void {
  server.onTlsfRequest(DocumentSymbolRequest.type, (document, tlsf) => {
    const sections = outline(document, tlsf);
    if (server.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport) return sections;
    return sections.flatMap(({ name: containerName, children = [] }) =>
      children.map(({ name, kind, range }) => ({ name, kind, location: { uri: document.uri, range }, containerName })),
    );
  });
  // The client then folds by indentation, colours by the TextMate grammar, and leaves the layout alone.
  server.onTlsfRequest(FoldingRangeRequest.type, () => null);
  server.onTlsfRequest(SemanticTokensRequest.type, () => null);
  server.onTlsfRequest(SemanticTokensRangeRequest.type, () => null);
  server.onTlsfRequest(DocumentFormattingRequest.type, () => null);
  server.onTlsfRequest(DocumentRangeFormattingRequest.type, () => null);
}
