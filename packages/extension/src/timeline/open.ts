import * as vscode from 'vscode';
import type { Target } from '#language/protocol/documents';
import { OPEN_TIMELINE, OutlineRequest, type ScenarioSet } from '#language/protocol/timeline';
import { addCommand, asPlainText, type Extension } from '../context';
import { askForFile, nameOf, pickTrace, tracesIn } from './files';
import { TimelinePanel } from './panel';

let panel: TimelinePanel | undefined;

/** Where there is no behaviour to show, as between equivalent formulas, the heading is the whole answer. */
export async function openTimeline(extension: Extension, scenarioSet: ScenarioSet): Promise<void> {
  if (scenarioSet.scenarios.length === 0) {
    void vscode.window.showInformationMessage(asPlainText(scenarioSet.heading ?? 'There is no behaviour to show.'));
    return;
  }
  panel ??= new TimelinePanel(extension, scenarioSet, () => (panel = undefined));
  await panel.show(scenarioSet);
}

async function checkTrace(extension: Extension, { uri }: Target): Promise<void> {
  const { client } = extension;
  const file = await askForFile(client.protocol2CodeConverter.asUri(uri));
  const outline = file && (await client.sendRequest(OutlineRequest, { uri }));
  if (!file || !outline) return;
  const traces = await tracesIn(file, outline);
  const scenario = await pickTrace(traces);
  if (scenario) await openTimeline(extension, { uri, scenarios: [scenario], file: nameOf(file) });
}

export function registerTimeline(extension: Extension): void {
  addCommand(extension, OPEN_TIMELINE, (scenarioSet) => openTimeline(extension, { scenarios: [], ...scenarioSet }));
  addCommand(extension, 'ltl.checkTrace', (target) => checkTrace(extension, target));
}
