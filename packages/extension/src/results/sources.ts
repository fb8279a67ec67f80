// The files that views show results for. All that can change such a file is listened to here, and nowhere else.
import * as vscode from 'vscode';
import {
  fileOf,
  hasTab,
  MissingFile,
  nameOf,
  openDocument,
  readRevision,
  type FileKind,
  revisionInEditor,
  type Revision,
} from './revision';

/** Whether `uri` is `place`, or lies in it. */
const isWithin = (uri: vscode.Uri, place: vscode.Uri): boolean =>
  `${uri.toString()}/`.startsWith(`${place.toString()}/`);

interface Move {
  readonly oldUri: vscode.Uri;
  readonly newUri: vscode.Uri;
}

const moved = (uri: vscode.Uri, { oldUri, newUri }: Move): vscode.Uri =>
  isWithin(uri, oldUri) ? newUri.with({ path: newUri.path + uri.path.slice(oldUri.path.length) }) : uri;

/** A file, whether it is open or not, and under whatever name it gets. */
export class Source {
  /** Undefined while the file is being read, and if it cannot be. */
  revision: Revision | undefined;
  /** Why it cannot be read. */
  problem: string | undefined;

  private readonly changed = new vscode.EventEmitter<void>();
  /** Fires whenever the file may be another, so also when it is opened, closed or renamed. */
  readonly onChange = this.changed.event;
  private reading: Promise<void> | undefined;
  private watcher: vscode.Disposable | undefined;

  constructor(
    public uri: vscode.Uri,
    private readonly sources: Sources,
    private readonly kind: FileKind,
  ) {
    this.moveTo(uri);
  }

  get name(): string {
    return nameOf(this.uri);
  }

  /** Rejects with the `problem`. */
  async read(): Promise<Revision> {
    while (this.reading) await this.reading;
    if (!this.revision) throw new Error(this.problem);
    return this.revision;
  }

  moveTo(uri: vscode.Uri): void {
    this.uri = uri;
    this.watcher?.dispose();
    // The workspace's watcher leaves out excluded folders, and all that lies outside.
    const folder = new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*');
    this.watcher = uri.scheme === 'untitled' ? undefined : watch(folder, (at) => this.changedOnDisk(at));
    this.refresh();
  }

  changedOnDisk(place: vscode.Uri): void {
    if (isWithin(this.uri, place) && !openDocument(this.uri)) this.refresh();
  }

  refresh(): void {
    const document = openDocument(this.uri);
    this.revision = document && revisionInEditor(document);
    this.problem = undefined;
    this.reading = document ? undefined : this.readFromDisk();
    this.changed.fire();
  }

  dispose(): void {
    this.sources.followed.delete(this);
    this.watcher?.dispose();
    this.changed.dispose();
    this.revision = this.reading = undefined;
    this.problem = `${this.name} is no longer followed.`;
  }

  private readFromDisk(): Promise<void> {
    const finish = (outcome: Revision | Error): void => {
      if (this.reading !== reading) return;
      this.reading = undefined;
      // A link in a test's result, or a view that is restored late, has the name that the file once had.
      const renamed = outcome instanceof MissingFile ? this.sources.latestName(this.uri) : this.uri;
      if (renamed.toString() !== this.uri.toString()) return this.moveTo(renamed);
      if (outcome instanceof Error) this.problem = outcome.message;
      else this.revision = outcome;
      this.changed.fire();
    };
    const reading = readRevision(this.uri, this.kind).then(finish, finish);
    return reading;
  }
}

/** Calls `listener` with each file or folder that is made, changed or deleted. */
export function watch(pattern: vscode.GlobPattern, listener: (uri: vscode.Uri) => void): vscode.Disposable {
  const watcher = vscode.workspace.createFileSystemWatcher(pattern);
  const events = [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete];
  return vscode.Disposable.from(watcher, ...events.map((event) => event(listener)));
}

export class Sources {
  readonly followed = new Set<Source>();
  private readonly moves: Move[] = [];
  /** For the folders above the files. It is made late, since most windows never follow one. */
  private watcher: vscode.Disposable | undefined;

  constructor(private readonly subscriptions: vscode.ExtensionContext['subscriptions']) {
    const { workspace } = vscode;
    const refresh = (uri: vscode.Uri | undefined): void =>
      this.each((source) => source.uri.toString() === uri?.toString() && source.refresh());
    subscriptions.push(
      workspace.onDidOpenTextDocument(({ uri }) => refresh(uri)),
      workspace.onDidCloseTextDocument(({ uri }) => refresh(uri)),
      vscode.window.tabGroups.onDidChangeTabs(({ opened, closed }) =>
        [...opened, ...closed].map(fileOf).forEach(refresh),
      ),
      // An event without changes says that it has become dirty or clean, which matters only without a tab.
      workspace.onDidChangeTextDocument(
        ({ document: { uri }, contentChanges }) => (contentChanges.length > 0 || !hasTab(uri)) && refresh(uri),
      ),
      workspace.onDidSaveTextDocument((document) => this.saved(document)),
      workspace.onDidRenameFiles(({ files }) => files.forEach((move) => this.move(move))),
      workspace.onDidDeleteFiles(({ files }) => files.forEach((place) => this.changedOnDisk(place))),
      workspace.onDidChangeConfiguration(
        (change) => change.affectsConfiguration('ltl') && this.each((source) => source.refresh()),
      ),
    );
  }

  /** The caller disposes of it. */
  follow(uri: vscode.Uri | string, kind: FileKind = 'specification'): Source {
    if (!this.watcher) this.subscriptions.push((this.watcher = watch('**', (place) => this.changedOnDisk(place))));
    const source = new Source(typeof uri === 'string' ? vscode.Uri.parse(uri) : uri, this, kind);
    this.followed.add(source);
    return source;
  }

  latestName(uri: vscode.Uri): vscode.Uri {
    return this.moves.reduce(moved, uri);
  }

  private each(act: (source: Source) => unknown): void {
    for (const source of [...this.followed]) if (this.followed.has(source)) act(source);
  }

  private changedOnDisk(place: vscode.Uri): void {
    this.each((source) => source.changedOnDisk(place));
  }

  private move(move: Move): void {
    this.moves.push(move);
    this.each((source) => isWithin(source.uri, move.oldUri) && source.moveTo(moved(source.uri, move)));
  }

  /** VS Code does not say which file an untitled one has become, so it is known by its text. */
  private saved(document: vscode.TextDocument): void {
    const isOrigin = ({ uri, revision }: Source): boolean =>
      uri.scheme === 'untitled' && revision?.target.content.text === document.getText();
    this.each((source) => isOrigin(source) && source.moveTo(document.uri));
  }
}
