import { UriUtils } from 'langium';
import { Emitter, type Connection, type DidChangeTextDocumentParams } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Target } from '../protocol/documents';
import type { OpenDocument } from './document';
import { applyChanges, type Typed } from './typing';

export interface Change {
  readonly document: OpenDocument;
  /** The words that are being typed, if this version comes from a keystroke. */
  readonly typed: readonly Typed[];
}

interface OpenFile {
  /** Changed in place. Its URI is spelt as the client spelt it. */
  readonly source: TextDocument;
  readonly document: OpenDocument;
}

/** One file has many spellings: `C%3A` is `c:`. */
function keyOf(uri: string): string {
  try {
    return UriUtils.normalize(uri);
  } catch {
    return uri;
  }
}

/**
 * The current version of each open file. Files do not refer to each other, so Langium's workspace index and document
 * builder have nothing to add, and the server never reads a file itself.
 */
export class Documents {
  private readonly files = new Map<string, OpenFile>();
  private readonly changed = new Emitter<Change>();
  private readonly closed = new Emitter<string>();

  readonly onChange = this.changed.event;
  readonly onClose = this.closed.event;

  constructor(
    connection: Connection,
    private readonly snapshot: (text: TextDocument, previous: OpenDocument | undefined) => OpenDocument,
  ) {
    connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) =>
      this.replace(TextDocument.create(uri, languageId, version, text)),
    );
    connection.onDidChangeTextDocument((params) => this.change(params));
    connection.onDidCloseTextDocument(({ textDocument }) => this.close(textDocument.uri));
  }

  get(uri: string): OpenDocument | undefined {
    return this.files.get(keyOf(uri))?.document;
  }

  /** With the text that the request brings, if it does. One that is not open lasts only as long as the request. */
  of({ uri, content }: Omit<Target, 'position'>): OpenDocument | undefined {
    const open = this.get(uri);
    if (!content || open?.text === content.text) return open;
    return this.snapshot(TextDocument.create(uri, content.languageId, 0, content.text), undefined);
  }

  /** Starts afresh on every file, as after an edit. */
  refresh(): void {
    for (const { source } of this.files.values()) this.replace(source);
  }

  private change({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams): void {
    const source = this.files.get(keyOf(uri))?.source;
    if (source) this.replace(source, applyChanges(source, contentChanges, version));
  }

  private close(uri: string): void {
    const document = this.get(uri);
    if (!document) return;
    document.retire();
    this.files.delete(keyOf(uri));
    this.closed.fire(document.uri);
  }

  private replace(source: TextDocument, typed: readonly Typed[] = []): void {
    const previous = this.get(source.uri);
    previous?.retire();
    const document = this.snapshot(source, previous);
    this.files.set(keyOf(source.uri), { source, document });
    this.changed.fire({ document, typed });
  }
}
