// Expectations in the Testing view. Each says whether it is met as the user types; a run also records that as a result.
import * as vscode from 'vscode';
import { EXPECTATIONS_CAPABILITY, ExpectationsNotification } from '#language/protocol/expectations';
import { announce } from '../capabilities';
import { CLIENT_ID, CLIENT_NAME } from '../client-options';
import type { Extension } from '../context';
import { findFiles } from '../find-files';
import { watch } from '../results/sources';
import { TestFile, type Outcomes } from './file';

/** Which tests of a file a run is asked for. It holds no item, since a file gets new ones when it is renamed. */
type Choice = (file: TestFile) => ((id: string) => boolean) | undefined;

interface ContinuousRun {
  readonly profile: vscode.TestRunProfile | undefined;
  readonly choice: Choice;
  /** What it has recorded. */
  readonly recorded: WeakMap<vscode.TestItem, Outcomes>;
}

class TestingView {
  private readonly controller = vscode.tests.createTestController(CLIENT_ID, CLIENT_NAME);
  private readonly files = new Set<TestFile>();
  private readonly continuous = new Set<ContinuousRun>();
  private readonly listeners: vscode.Disposable;

  constructor(private readonly extension: Extension) {
    const { controller } = this;
    const start = (request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> =>
      request.continuous ? this.runContinuously(request, token) : this.run(request, token);
    controller.createRunProfile('Check', vscode.TestRunProfileKind.Run, start, true, undefined, true);
    controller.refreshHandler = () => this.discover();
    controller.resolveHandler = async (item) => {
      const file = this.fileOf(item);
      if (!file) return this.discover();
      file.isUnfolded = true;
      file.update();
    };
    const creations = vscode.workspace.createFileSystemWatcher('**', false, true, true);
    this.listeners = vscode.Disposable.from(
      controller,
      creations,
      creations.onDidCreate((uri) => void this.appeared(uri)),
      watch('**/*.ltl', (uri) => void this.appeared(uri)),
      vscode.workspace.onDidRenameFiles(({ files }) => files.forEach(({ newUri }) => void this.appeared(newUri))),
    );
  }

  /** Has the reader say whether a file has expectations, and follows it if so. */
  async add(uri: vscode.Uri): Promise<void> {
    if (this.filesAt(uri).length > 0) return;
    const isRunContinuously = (file: TestFile): boolean => [...this.continuous].some(({ choice }) => choice(file));
    const { extension, controller } = this;
    const source = extension.sources.follow(uri);
    const file = new TestFile(extension, controller, source, isRunContinuously, (each) => this.changed(each));
    this.files.add(file);
    await file.list.settled().catch(() => undefined);
    if (!file.item) this.drop(file);
  }

  dispose(): void {
    for (const file of this.files) this.drop(file);
    this.listeners.dispose();
  }

  private drop(file: TestFile): void {
    this.files.delete(file);
    file.dispose();
  }

  private filesAt(uri: vscode.Uri): TestFile[] {
    return [...this.files].filter(({ source }) => source.uri.toString() === uri.toString());
  }

  private fileOf(item: vscode.TestItem | undefined): TestFile | undefined {
    return item && [...this.files].find((file) => file.item === (item.parent ?? item));
  }

  /** A folder that is moved comes with no word of the files in it. */
  private async appeared(uri: vscode.Uri): Promise<void> {
    if (/\/(node_modules|\.git)(\/|$)/.test(uri.path)) return;
    if (uri.path.endsWith('.ltl')) return this.add(uri);
    const stat = await vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
    if (stat?.type === vscode.FileType.Directory) await this.discover(uri);
  }

  private async discover(folder?: vscode.Uri): Promise<void> {
    for (const uri of await findFiles(['ltl'], folder)) await this.add(uri);
  }

  private changed(file: TestFile): void {
    // A renamed file may have been found under its new name before the renaming was told. The older one goes on.
    const [older, twin] = this.filesAt(file.source.uri);
    if (twin) {
      this.drop(twin);
      if (older.item) this.controller.items.add(older.item);
      if (twin === file) return;
    }
    const { item, outcomes } = file;
    const { current } = outcomes;
    for (const { profile, choice, recorded } of this.continuous) {
      const isWanted = choice(file);
      if (item && !current) recorded.delete(item);
      if (!item || !current || !isWanted || recorded.get(item) === current) continue;
      recorded.set(item, current);
      // Runs of one request are one result to VS Code, in which the worst outcome of each test stays for good.
      const run = this.controller.createTestRun(new vscode.TestRunRequest([item], undefined, profile, true));
      file.record(run, current, isWanted);
      run.end();
    }
  }

  private choiceOf({ include, exclude = [] }: vscode.TestRunRequest): Choice {
    const placesOf = (items: readonly vscode.TestItem[]): { file?: TestFile; id?: string }[] =>
      items.map((item) => ({ file: this.fileOf(item), id: item.parent && item.id }));
    const [included, excluded] = [include && placesOf(include), placesOf(exclude)];
    return (file) => {
      const has = (places: typeof excluded, id?: string): boolean =>
        places.some((place) => place.file === file && (place.id === undefined || place.id === id));
      if (has(excluded) || (included && !included.some((place) => place.file === file))) return undefined;
      return (id) => !has(excluded, id) && (!included || has(included, id));
    };
  }

  private async run(request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> {
    const choice = this.choiceOf(request);
    const run = this.controller.createTestRun(request);
    const cancelled = new Promise<undefined>((resolve) => token.onCancellationRequested(() => resolve(undefined)));
    try {
      if (!request.include) await this.discover();
      for (const file of [...this.files]) {
        const isWanted = choice(file);
        if (!isWanted || token.isCancellationRequested) continue;
        const outcomes = await Promise.race([file.outcomes.settled().catch(() => undefined), cancelled]);
        if (outcomes) file.record(run, outcomes, isWanted);
      }
    } finally {
      run.end();
    }
  }

  private async runContinuously(request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> {
    const run: ContinuousRun = { profile: request.profile, choice: this.choiceOf(request), recorded: new WeakMap() };
    const update = (): void => this.files.forEach((file) => file.update());
    this.continuous.add(run);
    token.onCancellationRequested(() => this.continuous.delete(run) && update());
    update();
    if (!request.include) await this.discover();
  }
}

/** The view is made at the first expectation: it would put an icon into every window, whatever the project. */
export function registerTesting(extension: Extension): void {
  const { context, client } = extension;
  let view: TestingView | undefined;
  function add({ uri }: { uri: string }): void {
    if (!view) context.subscriptions.push((view = new TestingView(extension)));
    void view.add(client.protocol2CodeConverter.asUri(uri));
  }
  announce(client, EXPECTATIONS_CAPABILITY, true);
  context.subscriptions.push(client.onNotification(ExpectationsNotification, add));
}
