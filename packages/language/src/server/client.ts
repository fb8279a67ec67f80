// Keeps what is sent to what the client says that it knows.
import {
  CompletionItemKind,
  MarkupKind,
  ShowMessageNotification,
  SymbolKind,
  type ClientCapabilities,
  type Connection,
  type MarkupContent,
  type MessageType,
} from 'vscode-languageserver';
import { withoutMarkup } from '../text/markdown';

/** Markdown for a client that lists it among its `formats` for that kind of text, and plain text for any other. */
export function markup(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  return formats?.includes(MarkupKind.Markdown)
    ? { kind: MarkupKind.Markdown, value: markdown }
    : { kind: MarkupKind.PlainText, value: withoutMarkup(markdown) };
}

/** The kinds of LSP's first version, which every client knows, go up to this. */
const LAST_BASIC_KIND = 18;

const isKnown = (kind: number, announced: readonly number[] | undefined): boolean =>
  announced ? announced.includes(kind) : kind <= LAST_BASIC_KIND;

export const symbolKindFor = ({ textDocument }: ClientCapabilities, kind: SymbolKind): SymbolKind =>
  isKnown(kind, textDocument?.documentSymbol?.symbolKind?.valueSet) ? kind : SymbolKind.Property;

export const completionKindFor = (
  { textDocument }: ClientCapabilities,
  kind: CompletionItemKind,
): CompletionItemKind =>
  isKnown(kind, textDocument?.completion?.completionItemKind?.valueSet) ? kind : CompletionItemKind.Value;

/** The library's `window.show…Message` sends a request, which some editors turn into a prompt that blocks. */
export function showMessage(connection: Connection, type: MessageType, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message });
}
