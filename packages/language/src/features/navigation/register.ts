import {
  CompletionItemKind,
  CompletionRequest,
  CompletionTriggerKind,
  DefinitionRequest,
  DocumentHighlightRequest,
  DocumentSymbolRequest,
  FoldingRangeRequest,
  InsertTextFormat,
  PrepareRenameRequest,
  ReferencesRequest,
  RenameRequest,
  SelectionRangeRequest,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  type CompletionItem,
  type DocumentSymbol,
  type Position,
} from 'vscode-languageserver';
import type { Server } from '../../server/context';
import type { OpenDocument } from '../../server/document';
import { refusal } from '../../server/subject';
import { textOf } from '../../text/span';
import { completionsAt } from './completion';
import { foldingRanges } from './folding';
import { flatOutline, outline } from './outline';
import { definitionAt, highlightsAt, referencesAt } from './references';
import { rename } from '../../writing/refactorings/rename';
import { selectionAt } from './selection';
import { LEGEND, semanticTokens } from './semantic-tokens';
import type { Occurrence, Offer } from '../../model/frontend';
import { completionKindFor, symbolKindFor } from '../../server/client';

export function registerNavigation(server: Server): void {
  registerCompletion(server);
  registerReferences(server);
  registerRename(server);
  registerStructure(server);
  registerColours(server);
}

function itemOf(offer: Offer, takesSnippets = false): CompletionItem {
  const item = { label: offer.name, detail: offer.detail, kind: CompletionItemKind[offer.kind] };
  if (!('snippet' in offer)) return item;
  if (takesSnippets) return { ...item, insertText: offer.snippet, insertTextFormat: InsertTextFormat.Snippet };
  return { ...item, insertText: offer.snippet.replace(/\$\{\d:(.*?)\}|\$\d/g, '$1') };
}

function registerCompletion(server: Server): void {
  server.addCapabilities({ completionProvider: { triggerCharacters: [' '] } });
  server.onRequest(CompletionRequest.type, (document, { position, context }) => {
    const { client } = server;
    const offset = document.offsetAt(position);
    const fitted = (items: readonly CompletionItem[]): CompletionItem[] =>
      items.map((item) => ({ ...item, kind: item.kind && completionKindFor(client, item.kind) }));
    const supports = client.textDocument?.completion?.completionItem ?? {};
    const isUnasked = context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
    const offers = document.specification.frontend.offersAt?.(offset);
    if (offers)
      return fitted(
        offers.flatMap((offer) => (isUnasked && 'snippet' in offer ? [] : itemOf(offer, supports.snippetSupport))),
      );
    const list = completionsAt(document, offset, supports, isUnasked);
    return { ...list, items: fitted(list.items) };
  });
}

function registerReferences(server: Server): void {
  server.addCapabilities({ definitionProvider: true, referencesProvider: true, documentHighlightProvider: true });
  server.onRequest(DefinitionRequest.type, (document, { position }) =>
    definitionAt(document, document.offsetAt(position)),
  );
  server.onRequest(ReferencesRequest.type, (document, { position, context }) =>
    referencesAt(document, document.offsetAt(position), context.includeDeclaration),
  );
  server.onRequest(DocumentHighlightRequest.type, (document, { position }) =>
    highlightsAt(document, document.offsetAt(position)),
  );
}

function renamableAt(document: OpenDocument, position: Position): Occurrence {
  const occurrence = document.specification.frontend.symbolAt(document.offsetAt(position));
  if (!occurrence) throw refusal('Only an atom or a name can be renamed.');
  return occurrence;
}

function registerRename(server: Server): void {
  server.addCapabilities(() => ({
    renameProvider: server.client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
  }));
  server.onRequest(PrepareRenameRequest.type, (document, { position }) => {
    const { span } = renamableAt(document, position);
    return { range: document.rangeOf(span), placeholder: textOf(document.text, span) };
  });
  server.onRequest(RenameRequest.type, (document, { position, newName }) => {
    const rewrite = rename(document.specification, renamableAt(document, position).symbol, newName.trim());
    if ('refusal' in rewrite) throw refusal(`Not renamed: ${rewrite.refusal}.`);
    return document.workspaceEdit(rewrite.edits);
  });
}

/** Otherwise the client folds by indentation, and colours by the TextMate grammar. */
const hasAllTokens = ({ specification }: OpenDocument): boolean => !specification.frontend.sections;

function registerStructure(server: Server): void {
  server.addCapabilities({ documentSymbolProvider: true, foldingRangeProvider: true, selectionRangeProvider: true });
  server.onRequest(DocumentSymbolRequest.type, (document) => {
    const { client } = server;
    const fitted = (symbol: DocumentSymbol): DocumentSymbol => ({
      ...symbol,
      kind: symbolKindFor(client, symbol.kind),
      children: symbol.children?.map(fitted),
    });
    const symbols = outline(document).map(fitted);
    return client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
      ? symbols
      : flatOutline(document, symbols);
  });
  server.onRequest(FoldingRangeRequest.type, (document) => (hasAllTokens(document) ? foldingRanges(document) : null));
  server.onRequest(SelectionRangeRequest.type, (document, { positions }) =>
    positions.map((position) => selectionAt(document, document.offsetAt(position))),
  );
}

function registerColours(server: Server): void {
  server.addCapabilities({ semanticTokensProvider: { legend: LEGEND, full: true, range: true } });
  server.onRequest(SemanticTokensRequest.type, (document) =>
    hasAllTokens(document) ? semanticTokens(document) : null,
  );
  server.onRequest(SemanticTokensRangeRequest.type, (document, { range }) =>
    hasAllTokens(document) ? semanticTokens(document, document.spanOf(range)) : null,
  );
}
