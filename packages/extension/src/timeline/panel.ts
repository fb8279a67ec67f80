import * as vscode from 'vscode';
import type { TraceResult } from '#language/analysis/traces/verdicts';
import type { Word } from '#language/protocol/automaton';
import {
  ExpectationRequest,
  VerdictsRequest,
  type ExpectationParams,
  type VerdictsParams,
  type Outline,
} from '#language/protocol/timeline';
import { chooseStep, isStepFollowed, onStepFollowed } from '../chosen-step';
import { showingErrors, type Extension } from '../context';
import { Latest } from '../latest';
import type { Result } from '../results/live';
import { loadPage } from '../webview';
import { readLog, saveTrace } from './files';
import { TIMELINE_PAGE } from './html';
import type { FromPage, Origin, ToPage } from './messages';
import { Subject } from './subject';

/** The panel beside the editor. The page holds the behaviours; this keeps it told of the text, and does what it cannot. */
export class TimelinePanel {
  private subject: Subject | undefined;
  /** The outlines that the page has. */
  private sent: Result<Outline[]> | undefined;
  private readonly verdicts = new Latest<TraceResult[]>();
  private isReady = false;
  private word: Word | undefined;

  constructor(
    private readonly extension: Extension,
    readonly panel: vscode.WebviewPanel,
  ) {
    const listeners = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: FromPage) => showingErrors(() => this.receive(message))),
      onStepFollowed((isFollowed) => this.post({ type: 'followed', isFollowed })),
    );
    panel.onDidDispose(() => {
      this.isReady = false;
      this.subject?.dispose();
      this.verdicts.forget();
      listeners.dispose();
      chooseStep(undefined);
    });
    void showingErrors(() => loadPage(extension.context, panel, TIMELINE_PAGE));
  }

  show(origin: Origin): void {
    this.subject?.dispose();
    this.sent = this.word = undefined;
    chooseStep(undefined);
    this.subject = new Subject(this.extension, origin, () => this.update());
    this.subject.outlines.renew(0);
  }

  private post(message: ToPage): void {
    if (this.isReady) void this.panel.webview.postMessage(message);
  }

  private update(): void {
    const { subject, sent } = this;
    if (!subject || !this.isReady) return;
    const { last } = subject.outlines;
    if (last && last !== sent) {
      const outlines = last.value;
      this.post(
        sent ? { type: 'outlines', outlines } : { type: 'show', origin: subject.originFor(last.version), outlines },
      );
      this.sent = last;
    }
    this.post({ type: 'status', status: subject.status });
  }

  private async receive(message: FromPage): Promise<unknown> {
    if (message.type === 'ready') {
      // The page also loads again when it is moved to another window.
      this.isReady = true;
      this.sent = undefined;
      this.update();
      return this.post({ type: 'followed', isFollowed: isStepFollowed() });
    }
    const { subject, sent } = this;
    if (!subject || !sent) return undefined;
    const { uri } = subject.source;
    switch (message.type) {
      case 'reveal': {
        const range = this.extension.client.protocol2CodeConverter.asRange(message.range);
        return subject.outlines.current && this.editor(uri, range);
      }
      case 'check':
        return this.check(message.question, message.params);
      case 'step':
        this.word = message.word ?? this.word;
        return chooseStep(this.word && { ...message, uri: uri.toString(), version: sent.version, word: this.word });
      case 'expectation':
        return this.addExpectation(subject, message.params);
      case 'file':
        return saveTrace(uri, message.trace);
      case 'read-again': {
        const origin = subject.log && (await readLog(this.extension, uri, subject.log.uri));
        return origin && subject === this.subject && this.show(origin);
      }
    }
  }

  /** In the editor that shows the text, or else in another column than the timeline's. The keyboard stays here. */
  private editor(uri: vscode.Uri, selection?: vscode.Range): Thenable<vscode.TextEditor> {
    const shown = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString());
    const other = this.panel.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
    return vscode.window.showTextDocument(uri, {
      viewColumn: shown?.viewColumn ?? other,
      preserveFocus: true,
      selection,
    });
  }

  private async check(question: number, params: VerdictsParams): Promise<void> {
    const results = await this.verdicts.get([params], (token) =>
      this.extension.client
        .sendRequest(VerdictsRequest, params, token)
        .catch(({ message }: Error) => params.formulas.map(() => ({ error: message }))),
    );
    this.post({ type: 'verdicts', question, results });
  }

  /** The behaviour is said in the atoms of the page's outline, so it goes only into that version of the text. */
  private async addExpectation({ source }: Subject, params: Omit<ExpectationParams, 'uri'>): Promise<void> {
    const { client } = this.extension;
    const version = this.sent?.version;
    const editor = await this.editor(source.uri);
    const { target } = await source.read();
    const answer = await client.sendRequest(ExpectationRequest, { ...params, ...target });
    const edits = await client.protocol2CodeConverter.asTextEdits(answer?.edits);
    const isApplied =
      source.revision?.version === version &&
      (await editor.edit((builder) => edits?.forEach(({ range, newText }) => builder.replace(range, newText))));
    if (!isApplied) throw new Error('Nothing was added, because the text changed meanwhile.');
    const { document } = editor;
    const end = document.positionAt(document.getText().trimEnd().length);
    await this.editor(source.uri, new vscode.Range(end, end));
  }
}
