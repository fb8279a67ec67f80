import * as vscode from 'vscode';
import type { Range } from 'vscode-languageclient';
import type { TraceResult } from '#language/analysis/traces/verdicts';
import type { Word } from '#language/protocol/automaton';
import {
  ExpectationRequest,
  VerdictsRequest,
  OutlineRequest,
  type ExpectationParams,
  type VerdictsParams,
  type Outline,
  type ScenarioSet,
} from '#language/protocol/timeline';
import { chooseStep, isStepFollowed, onStepFollowed } from '../chosen-step';
import { showingErrors, type Extension } from '../context';
import { Latest } from '../latest';
import { createPanel } from '../webview';
import { saveTrace } from './files';
import { TIMELINE_PAGE } from './html';
import type { FromPage, ToPage } from './messages';

/** Waits for a pause in typing. */
const SETTLE_MILLISECONDS = 150;

/** The panel beside the editor. The page holds the behaviours; this keeps it told of the text, and does what it cannot. */
export class TimelinePanel {
  private readonly panel: vscode.WebviewPanel;
  private readonly verdicts = new Latest<TraceResult[]>();
  private isReady = false;
  private word: Word | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Kept for a page that is not ready yet, or loads again, as it does when it is moved to another window. */
  private first: (ToPage & { type: 'show' }) | undefined;

  constructor(
    private readonly extension: Extension,
    private scenarioSet: ScenarioSet,
    closed: () => void,
  ) {
    const page = { id: 'ltl.timeline', title: 'Timeline', bundle: 'timeline', body: TIMELINE_PAGE, holdsWork: true };
    this.panel = createPanel(extension.context, page);
    const listeners = vscode.Disposable.from(
      this.panel.webview.onDidReceiveMessage((message: FromPage) => showingErrors(() => this.receive(message))),
      onStepFollowed((isFollowed) => this.post({ type: 'followed', isFollowed })),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.isOurs(document) && this.refresh()),
      vscode.workspace.onDidOpenTextDocument((document) => this.isOurs(document) && this.refresh()),
      vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('ltl') && this.refresh()),
    );
    this.panel.onDidDispose(() => {
      clearTimeout(this.timer);
      this.isReady = false;
      this.verdicts.forget();
      listeners.dispose();
      chooseStep(undefined);
      closed();
    });
  }

  async show(scenarioSet: ScenarioSet): Promise<void> {
    this.scenarioSet = scenarioSet;
    this.panel.reveal(undefined, true);
    const outlines = await this.outlines(scenarioSet);
    if (scenarioSet !== this.scenarioSet) return;
    if (!outlines) throw new Error('Open the specification first.');
    this.first = { type: 'show', scenarioSet, outlines };
    this.post(this.first);
  }

  private get uri(): vscode.Uri {
    return this.extension.client.protocol2CodeConverter.asUri(this.scenarioSet.uri);
  }

  private isOurs({ uri }: vscode.TextDocument): boolean {
    return uri.toString() === this.uri.toString();
  }

  private post(message: ToPage): void {
    if (this.isReady) void this.panel.webview.postMessage(message);
  }

  /** Undefined while the specification is closed. */
  private async outlines({ uri, scenarios }: ScenarioSet): Promise<Outline[] | undefined> {
    const { client } = this.extension;
    const outlines = await Promise.all(
      scenarios.map(({ formulas }) => client.sendRequest(OutlineRequest, { uri, formulas })),
    );
    return outlines.every((outline) => outline !== null) ? outlines : undefined;
  }

  private refresh(): void {
    const send = async (): Promise<void> => {
      const { scenarioSet } = this;
      const outlines = await this.outlines(scenarioSet);
      if (outlines && scenarioSet === this.first?.scenarioSet) this.post({ type: 'outlines', outlines });
    };
    clearTimeout(this.timer);
    this.timer = setTimeout(() => showingErrors(send), SETTLE_MILLISECONDS);
  }

  private async receive(message: FromPage): Promise<unknown> {
    switch (message.type) {
      case 'ready':
        this.isReady = true;
        if (this.first) this.post(this.first);
        this.post({ type: 'followed', isFollowed: isStepFollowed() });
        return this.refresh();
      case 'reveal':
        return this.reveal(message.range);
      case 'check':
        return this.check(message.question, message.params);
      case 'step':
        this.word = message.word ?? this.word;
        return chooseStep(this.word && { ...message, uri: this.scenarioSet.uri, word: this.word });
      case 'expectation':
        return this.addExpectation(message.params);
      case 'file':
        return saveTrace(this.uri, message.trace);
    }
  }

  /** In the editor that shows the text, or else in another column than the timeline's. The keyboard stays here. */
  private editor(selection?: vscode.Range): Thenable<vscode.TextEditor> {
    const shown = vscode.window.visibleTextEditors.find(({ document }) => this.isOurs(document));
    const other = this.panel.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
    return vscode.window.showTextDocument(this.uri, {
      viewColumn: shown?.viewColumn ?? other,
      preserveFocus: true,
      selection,
    });
  }

  private async reveal(range: Range): Promise<void> {
    await this.editor(this.extension.client.protocol2CodeConverter.asRange(range));
  }

  private async check(question: number, params: VerdictsParams): Promise<void> {
    const results = await this.verdicts.get([params], (token) =>
      this.extension.client
        .sendRequest(VerdictsRequest, params, token)
        .catch(({ message }: Error) => params.formulas.map(() => ({ error: message }))),
    );
    this.post({ type: 'verdicts', question, results });
  }

  private async addExpectation(params: Omit<ExpectationParams, 'uri'>): Promise<void> {
    const { client } = this.extension;
    const editor = await this.editor();
    const answer = await client.sendRequest(ExpectationRequest, { ...params, uri: this.scenarioSet.uri });
    const edits = await client.protocol2CodeConverter.asTextEdits(answer?.edits);
    const { document } = editor;
    const isApplied =
      answer?.version === document.version &&
      (await editor.edit((builder) => edits?.forEach(({ range, newText }) => builder.replace(range, newText))));
    if (!isApplied) throw new Error('Nothing was added, because the text changed meanwhile.');
    const end = document.positionAt(document.getText().trimEnd().length);
    await this.editor(new vscode.Range(end, end));
  }
}
