import { NormalizedTextDocuments } from 'langium/lsp';
import { Emitter, type Connection } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { OpenDocument } from './document';

/**
 * The current version of each open file. Files do not refer to each other, so Langium's workspace index and document
 * builder have nothing to add, and a file that is not open is never read.
 */
export class Documents {
  private readonly texts = new NormalizedTextDocuments(TextDocument);
  private readonly current = new Map<string, OpenDocument>();
  private readonly changed = new Emitter<OpenDocument>();
  private readonly closed = new Emitter<string>();

  readonly onChange = this.changed.event;
  readonly onClose = this.closed.event;

  constructor(
    connection: Connection,
    private readonly snapshot: (text: TextDocument) => OpenDocument,
  ) {
    this.texts.onDidChangeContent(({ document }) => this.replace(document));
    this.texts.onDidClose(({ document: { uri } }) => {
      this.current.get(uri)?.retire();
      this.current.delete(uri);
      this.closed.fire(uri);
    });
    this.texts.listen(connection);
  }

  get(uri: string): OpenDocument | undefined {
    const text = this.texts.get(uri);
    return text && this.current.get(text.uri);
  }

  /** Starts afresh on every file, as after an edit. */
  refresh(): void {
    for (const text of this.texts.all()) this.replace(text);
  }

  private replace(text: TextDocument): void {
    this.current.get(text.uri)?.retire();
    const document = this.snapshot(text);
    this.current.set(text.uri, document);
    this.changed.fire(document);
  }
}
