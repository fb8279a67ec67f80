import * as vscode from 'vscode';
import type { Target } from '#language/protocol/documents';
import { OPEN_TIMELINE, type ScenarioSet } from '#language/protocol/timeline';
import { addCommand, asPlainText, isServed, showingErrors, type Extension } from '../context';
import { createPanel, onRestore } from '../webview';
import { askForFile, isLogFile, newId, pickSpecification, readLog, restoreLog } from './files';
import { TIMELINE_PAGE } from './html';
import type { Origin, SavedTimeline } from './messages';
import { TimelinePanel } from './panel';

let timeline: TimelinePanel | undefined;

function attach(extension: Extension, panel: vscode.WebviewPanel): TimelinePanel {
  panel.onDidDispose(() => (timeline = undefined));
  return (timeline = new TimelinePanel(extension, panel));
}

function show(extension: Extension, origin: Origin): void {
  const shown = timeline ?? attach(extension, createPanel(TIMELINE_PAGE));
  shown.panel.reveal(undefined, true);
  shown.show(origin);
}

/** Where there is no behaviour to show, as between equivalent formulas, the heading is the whole answer. */
export async function openTimeline(extension: Extension, scenarioSet: ScenarioSet): Promise<void> {
  if (scenarioSet.scenarios.length === 0) {
    void vscode.window.showInformationMessage(asPlainText(scenarioSet.heading ?? 'There is no behaviour to show.'));
    return;
  }
  // If the file is gone, the timeline stays as it is.
  const source = extension.sources.follow(scenarioSet.uri);
  const { target, version } = await source.read().finally(() => source.dispose());
  show(extension, { ...scenarioSet, id: newId(), uri: target.uri, version: scenarioSet.version ?? version });
}

/** From a specification it asks for the log, and from a log for the specification, unless only one is at hand. */
async function checkTrace(extension: Extension, target?: Partial<Target>): Promise<void> {
  const active = vscode.window.activeTextEditor?.document;
  const inFocus = active?.uri;
  const given = typeof target?.uri === 'string' ? vscode.Uri.parse(target.uri) : undefined;
  const own = given ?? (isServed(active) ? inFocus : undefined);
  const specification = own ?? (await pickSpecification());
  if (!specification) return;
  const file = !own && inFocus && isLogFile(inFocus) ? inFocus : await askForFile(specification);
  const origin = file && (await readLog(extension, specification, file));
  if (origin) show(extension, origin);
}

async function restore(extension: Extension, panel: vscode.WebviewPanel, saved?: SavedTimeline): Promise<void> {
  // A hidden panel is restored only when it is shown, by which time another may have been opened.
  if (!saved || timeline) return void panel.dispose();
  const restored = attach(extension, panel);
  try {
    const { origin } = saved;
    restored.show(origin.log ? await restoreLog(extension, origin, origin.log) : origin);
  } catch (error) {
    panel.dispose();
    throw new Error(`The timeline was not restored. ${(error as Error).message}`, { cause: error });
  }
}

export function registerTimeline(extension: Extension): void {
  const { context } = extension;
  addCommand(extension, OPEN_TIMELINE, (scenarioSet) => openTimeline(extension, { scenarios: [], ...scenarioSet }));
  context.subscriptions.push(
    vscode.commands.registerCommand('ltl.checkTrace', (target) => showingErrors(() => checkTrace(extension, target))),
  );
  onRestore<SavedTimeline>(context, TIMELINE_PAGE, (panel, saved) =>
    showingErrors(() => restore(extension, panel, saved)),
  );
}
