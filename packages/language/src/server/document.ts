import type { Position, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { DIALECT_NAMES } from '../model/dialect';
import type { FileSettings } from '../protocol/file-settings';
import { hasExtension, MODEL_EXTENSIONS } from '../frontends/models/files';
import { readSpecification, fileNameFor } from '../frontends/read';
import { NO_MEMORY, type Memory, type ReadOptions } from '../model/options';
import { applyEdits, type Edit, type Span } from '../text/span';
import type { Specification, Statement } from '../model/specification';
import type { GuardedEdits } from '../writing/guard';

/** One version of an open file. It never changes, so work that outlasts an edit still has the text it began with. */
export class OpenDocument {
  readonly uri: string;
  readonly version: number;
  readonly text: string;
  private readonly lines: TextDocument;
  private readonly lifetime = new AbortController();
  private read: Specification | undefined;
  /** Of the last version that was read. */
  private memory: Memory;

  constructor(
    source: TextDocument,
    /** The settings that hold for this file. */
    readonly settings: (FileSettings & Pick<ReadOptions, 'heapBytes'>) | undefined,
    /** Whether the client understands edits that name their version. */
    private readonly versionedEdits: boolean,
    previous?: OpenDocument,
  ) {
    this.memory = previous?.memory ?? NO_MEMORY;
    this.uri = source.uri;
    this.version = source.version;
    this.text = source.getText();
    this.lines = TextDocument.create(this.uri, source.languageId, this.version, this.text);
  }

  private get fileName(): string {
    const path = this.uri.replace(/[?#].*/s, '');
    return fileNameFor(this.lines.languageId, path);
  }

  /** Read at most once, and never for a version that nobody asks about. */
  get specification(): Specification {
    this.read ??= this.readText();
    this.memory = this.read.memory ?? this.memory;
    return this.read;
  }

  private readText(): Specification {
    const { text, fileName, memory } = this;
    const read = readSpecification(text, { ...this.settings, fileName, memory });
    // Another extension's file, such as a Promela header, is no list of formulas and must not be marked as a broken one.
    const isForeign = this.lines.languageId !== 'ltl' && hasExtension(fileName, MODEL_EXTENSIONS) && !read.isModel;
    const isWrapped = ({ tokens }: Statement): boolean => tokens[0].kind === 'keyword';
    if (!isForeign || (read.properties.length > 0 && read.statements.every(isWrapped))) return read;
    return { ...readSpecification(''), text, isModel: true };
  }

  /** What the text would be read as after an edit that is not made, in the dialect that it has now. */
  readAfter(edit: Edit): Specification {
    const dialect = DIALECT_NAMES.find((name) => name === this.specification.dialect.name);
    return this.specification.frontend.read(applyEdits(this.text, [edit]), { dialect });
  }

  /** Aborts when the text or the settings change, or the file is closed. */
  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  retire(): void {
    this.lifetime.abort();
  }

  offsetAt(position: Position): number {
    return this.lines.offsetAt(position);
  }

  positionAt(offset: number): Position {
    return this.lines.positionAt(offset);
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  textEdits(edits: GuardedEdits): TextEdit[] {
    return edits.map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }

  /** Names this version, so that the client refuses it once the text has changed. */
  workspaceEdit(edits: GuardedEdits): WorkspaceEdit {
    const { uri, version } = this;
    return this.versionedEdits
      ? { documentChanges: [{ textDocument: { uri, version }, edits: this.textEdits(edits) }] }
      : { changes: { [uri]: this.textEdits(edits) } };
  }
}
