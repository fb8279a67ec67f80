// Expectations in the Testing view. Each says whether it is met as the user types; a run also records that as a result.
import * as vscode from 'vscode';
import { timingTable } from '#language/analysis/timing-table';
import {
  EXPECTATIONS_CAPABILITY,
  ExpectationsNotification,
  RunExpectationsRequest,
  type ExpectationItem,
  type ExpectationOutcome,
  type FileExpectations,
} from '#language/protocol/expectations';
import { OPEN_TIMELINE, type ScenarioSet } from '#language/protocol/timeline';
import { decode } from '#language/text/encoding';
import { codeBlock } from '#language/text/markdown';
import { announce } from './capabilities';
import { CLIENT_ID, CLIENT_NAME } from './client-options';
import type { Extension } from './context';

const DESCRIPTIONS: Readonly<Record<ExpectationOutcome['status'], string>> = {
  met: 'met',
  unmet: 'unmet',
  'not-checked': 'not checked',
  broken: 'not checked',
};

/** Only tells which closed files are worth listing. The server says what is in them. */
const MAY_HAVE_EXPECTATIONS = /^[ \t]*(expect|allow)\b/m;

function messageOf(uri: string, { message = '', scenarios = [] }: ExpectationOutcome): vscode.TestMessage {
  if (scenarios.length === 0) return new vscode.TestMessage(message);
  const argument = JSON.stringify([{ uri, scenarios } satisfies ScenarioSet]);
  // A bracket would end the link.
  const query = encodeURIComponent(argument).replaceAll('(', '%28').replaceAll(')', '%29');
  const markdown = new vscode.MarkdownString().appendText(message);
  markdown.appendMarkdown(`\n\n[Show in the timeline](command:${OPEN_TIMELINE}?${query})\n\n`);
  markdown.appendMarkdown(codeBlock(timingTable(scenarios[0].trace), 'text'));
  markdown.isTrusted = { enabledCommands: [OPEN_TIMELINE] };
  return new vscode.TestMessage(markdown);
}

class TestingView {
  readonly controller = vscode.tests.createTestController(CLIENT_ID, CLIENT_NAME);
  /** The requests that are to be run again at each change. */
  private readonly continuous = new Set<vscode.TestRunRequest>();

  constructor(private readonly client: Extension['client']) {
    const { controller } = this;
    const start = (request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> =>
      this.start(request, token);
    controller.createRunProfile('Check', vscode.TestRunProfileKind.Run, start, true, undefined, true);
    controller.refreshHandler = () => this.discover();
    controller.resolveHandler = async (file) => void (await (file ? this.check(file) : this.discover()));
  }

  update({ uri, items }: FileExpectations): void {
    const resource = this.client.protocol2CodeConverter.asUri(uri);
    if (items.length === 0) return this.remove(resource);
    const file = this.fileItem(resource);
    file.canResolveChildren = false;
    file.children.replace(items.map((item) => this.testItem(file, item)));
    if (items.some(({ outcome }) => !outcome)) return this.controller.invalidateTestResults(file);
    for (const request of this.continuous) {
      if (!this.filesOf(request).includes(file)) continue;
      const run = this.controller.createTestRun(request);
      this.record(run, request, file, { uri, items });
      run.end();
    }
  }

  remove(resource: vscode.Uri): void {
    this.controller.items.delete(resource.toString());
  }

  private fileItem(resource: vscode.Uri): vscode.TestItem {
    const id = resource.toString();
    const known = this.controller.items.get(id);
    if (known) return known;
    const file = this.controller.createTestItem(id, vscode.workspace.asRelativePath(resource), resource);
    file.canResolveChildren = true;
    this.controller.items.add(file);
    return file;
  }

  /** The last description stays until there is a new outcome, so that the list does not flicker. */
  private testItem(file: vscode.TestItem, { id, label, range, outcome }: ExpectationItem): vscode.TestItem {
    // In a label `$(name)` would be an icon.
    const test =
      file.children.get(id) ?? this.controller.createTestItem(id, label.replaceAll('$(', '$\u200b('), file.uri);
    test.range = this.client.protocol2CodeConverter.asRange(range);
    if (outcome) test.description = DESCRIPTIONS[outcome.status];
    return test;
  }

  private async discover(): Promise<void> {
    // Not every workspace can be searched. The files that have been open are listed in any case.
    const resources = await vscode.workspace.findFiles('**/*.ltl', '**/node_modules/**').then(undefined, () => []);
    for (const resource of resources) {
      const bytes = await vscode.workspace.fs.readFile(resource).then(undefined, () => new Uint8Array());
      if (MAY_HAVE_EXPECTATIONS.test(decode(bytes)?.text ?? '')) this.fileItem(resource);
    }
  }

  /** Undefined if the file is gone, or was edited meanwhile. */
  private async check(file: vscode.TestItem, token?: vscode.CancellationToken): Promise<FileExpectations | undefined> {
    const resource = file.uri as vscode.Uri;
    const document = await vscode.workspace.openTextDocument(resource).then(undefined, () => this.remove(resource));
    if (!document) return undefined;
    const target = { uri: this.client.code2ProtocolConverter.asUri(resource) };
    const found = await this.client.sendRequest(RunExpectationsRequest, target, token).catch(() => undefined);
    if (found?.items.length === 0) this.remove(resource);
    return found ?? undefined;
  }

  private filesOf({ include, exclude = [] }: vscode.TestRunRequest): vscode.TestItem[] {
    const files = include?.map((test) => test.parent ?? test) ?? [...this.controller.items].map(([, file]) => file);
    return [...new Set(files)].filter((file) => !exclude.includes(file));
  }

  private async start(request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request);
    try {
      if (!request.include) await this.discover();
      for (const file of this.filesOf(request)) {
        const found = token.isCancellationRequested ? undefined : await this.check(file, token);
        if (found) this.record(run, request, file, found);
      }
    } finally {
      run.end();
    }
    if (!request.continuous || token.isCancellationRequested) return;
    this.continuous.add(request);
    token.onCancellationRequested(() => this.continuous.delete(request));
  }

  private record(
    run: vscode.TestRun,
    request: vscode.TestRunRequest,
    file: vscode.TestItem,
    found: FileExpectations,
  ): void {
    const { include, exclude = [] } = request;
    for (const { id, outcome } of found.items) {
      const test = file.children.get(id);
      const isWanted =
        test && !exclude.includes(test) && (!include || include.includes(file) || include.includes(test));
      if (!isWanted || !outcome) continue;
      if (outcome.status === 'met') run.passed(test);
      else if (outcome.status === 'unmet') run.failed(test, messageOf(found.uri, outcome));
      else run.errored(test, messageOf(found.uri, outcome));
    }
  }
}

/** The view is made at the first expectation: it would put an icon into every window, whatever the project. */
export function registerTesting({ context, client }: Extension): void {
  let view: TestingView | undefined;
  function update(expectations: FileExpectations): void {
    if (!view) context.subscriptions.push((view = new TestingView(client)).controller);
    view.update(expectations);
  }
  announce(client, EXPECTATIONS_CAPABILITY, true);
  context.subscriptions.push(
    client.onNotification(ExpectationsNotification, update),
    vscode.workspace.onDidCloseTextDocument(({ uri, isUntitled }) => isUntitled && view?.remove(uri)),
    vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach((resource) => view?.remove(resource))),
    vscode.workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri }) => view?.remove(oldUri))),
  );
}
