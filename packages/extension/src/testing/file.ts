import * as vscode from 'vscode';
import {
  ListExpectationsRequest,
  RunExpectationsRequest,
  type ExpectationItem,
  type ExpectationOutcome,
} from '#language/protocol/expectations';
import type { Extension } from '../context';
import { withQuotationMarks } from '../quoting';
import { freshnessOf, Live, type Result } from '../results/live';
import { openDocument } from '../results/revision';
import type { Source } from '../results/sources';
import { messageOf } from './messages';

export type Outcomes = Result<readonly ExpectationItem[]>;

const DESCRIPTIONS: Readonly<Record<ExpectationOutcome['status'], string>> = {
  met: 'met',
  vacuous: 'met vacuously: conflict',
  unmet: 'unmet',
  'not-checked': 'not checked',
  broken: 'not checked',
};

/** The expectations of one file as tests. It has an item in the view while the file exists and has any. */
export class TestFile {
  item: vscode.TestItem | undefined;
  readonly outcomes: Live<readonly ExpectationItem[]>;
  /** The reader has it at once, where the outcomes can take seconds. */
  readonly list: Live<readonly ExpectationItem[]>;
  /** The user has unfolded its item. */
  isUnfolded = false;
  /** The version that the icons of the last run are for. */
  private recorded: string | undefined;

  /** `isRunContinuously` and `changed` are the view's. */
  constructor(
    private readonly extension: Extension,
    private readonly controller: vscode.TestController,
    readonly source: Source,
    private readonly isRunContinuously: (file: TestFile) => boolean,
    private readonly changed: (file: TestFile) => void,
  ) {
    const live = (request: typeof RunExpectationsRequest): Live<readonly ExpectationItem[]> =>
      new Live(
        source,
        async ({ target }, token) => (await extension.client.sendRequest(request, target, token))?.items ?? [],
        () => this.update(),
      );
    this.list = live(ListExpectationsRequest);
    this.outcomes = live(RunExpectationsRequest);
    this.outcomes.pause(true);
  }

  /** Brings the items into line with the results. */
  update(): void {
    const { source, list, outcomes } = this;
    const items = source.problem === undefined ? ((outcomes.current ?? list.last)?.value ?? []) : [];
    if (this.recorded !== undefined && freshnessOf({ source, version: this.recorded }).status === 'outdated')
      this.retire();
    if (items.length === 0 || this.item?.id !== source.uri.toString()) this.removeItem();
    if (items.length > 0) this.show(items);

    const isChecked = vscode.workspace.getConfiguration('ltl').get('checks.enabled') !== false;
    const isInSight = this.isUnfolded || openDocument(source.uri) !== undefined;
    outcomes.pause(!this.item || !((isChecked && isInSight) || this.isRunContinuously(this)));
    this.changed(this);
  }

  record(run: vscode.TestRun, outcomes: Outcomes, isWanted: (id: string) => boolean): void {
    this.recorded = outcomes.version;
    for (const { id, outcome } of outcomes.value) {
      const test = this.item?.children.get(id);
      if (!test || !outcome || !isWanted(id)) continue;
      if (outcome.status === 'vacuous') {
        const place = test.range && new vscode.Location(this.source.uri, test.range);
        run.appendOutput(`${withQuotationMarks(outcome.message ?? '')}\r\n`, place, test);
      }
      if (outcome.status === 'met' || outcome.status === 'vacuous') run.passed(test);
      else if (outcome.status === 'unmet') run.failed(test, messageOf(outcomes, outcome));
      else run.errored(test, messageOf(outcomes, outcome));
    }
  }

  dispose(): void {
    this.removeItem();
    this.list.dispose();
    this.outcomes.dispose();
  }

  /** VS Code then shows the icons as outdated. It keeps them by their ids, even for an item that comes back. */
  private retire(): void {
    if (this.item) this.controller.invalidateTestResults(this.item);
    this.recorded = undefined;
  }

  private removeItem(): void {
    if (!this.item) return;
    this.retire();
    this.controller.items.delete(this.item.id);
    this.item = undefined;
  }

  private show(items: readonly ExpectationItem[]): void {
    const { controller, outcomes } = this;
    const { uri } = this.source;
    if (!this.item) {
      this.item = controller.createTestItem(uri.toString(), vscode.workspace.asRelativePath(uri), uri);
      // So the view hears when it is unfolded.
      this.item.canResolveChildren = true;
      controller.items.add(this.item);
    }
    const { children } = this.item;
    const testOf = ({ id, label, range, outcome }: ExpectationItem): vscode.TestItem => {
      // In a label `$(name)` would be an icon.
      const test = children.get(id) ?? controller.createTestItem(id, label.replaceAll('$(', '$\u200b('), uri);
      test.range = this.extension.client.protocol2CodeConverter.asRange(range);
      test.description = outcome ? DESCRIPTIONS[outcome.status] : outcomes.isBusy ? 'checking…' : undefined;
      return test;
    };
    children.replace(items.map(testOf));
  }
}
