// Traces from files, and to them.
import * as vscode from 'vscode';
import { readTraces } from '#language/analysis/traces/read';
import { traceAsCsv, traceAsJson } from '#language/analysis/traces/write';
import { OutlineRequest } from '#language/protocol/timeline';
import { TraceError, type TitledTrace, type Trace } from '#language/text/trace';
import { withCommas } from '#language/text/wording';
import { withoutIcons } from '../compare-pick';
import { asPlainText, isServed, type Extension } from '../context';
import { findFiles } from '../find-files';
import { nameOf, readRevision } from '../results/revision';
import type { LogPlace, Origin } from './messages';

/** With more, a browser could not scroll over steps of 64 pixels. */
const MOST_STEPS = 500_000;

export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export const isLogFile = ({ path }: vscode.Uri): boolean => /\.(csv|tsv|jsonl?|ndjson|vcd|txt|log|out)$/i.test(path);

/** The one in sight, or else the open one, or else the workspace's. Of several, the user chooses. */
export async function pickSpecification(): Promise<vscode.Uri | undefined> {
  const inSight = vscode.window.visibleTextEditors.map(({ document }) => document).filter(isServed);
  const open = (inSight.length > 0 ? inSight : vscode.workspace.textDocuments.filter(isServed)).map(({ uri }) => uri);
  const all = open.length > 0 ? [...new Set(open)] : await findFiles(['ltl', 'tlsf']);
  if (all.length === 0) throw new Error('Open an LTL file first.');
  if (all.length === 1) return all[0];
  const items = all.map((uri) => ({ label: withoutIcons(vscode.workspace.asRelativePath(uri)), uri }));
  items.sort((left, right) => left.label.localeCompare(right.label));
  return (await vscode.window.showQuickPick(items, { placeHolder: 'Check the trace against which file?' }))?.uri;
}

/** An untitled specification has no folder, so the dialog chooses. */
const beside = (specification: vscode.Uri, name: string): vscode.Uri | undefined =>
  specification.scheme === 'untitled' ? undefined : vscode.Uri.joinPath(specification, '..', name);

export async function askForFile(specification: vscode.Uri): Promise<vscode.Uri | undefined> {
  const title = 'Check a trace: a log (CSV, TSV, JSON Lines, VCD), a JSON behaviour, or the output of NuSMV or Spin';
  return (
    await vscode.window.showOpenDialog({ title, openLabel: 'Check', defaultUri: beside(specification, '.') })
  )?.[0];
}

/** `choose` gives the position of one of the file's traces. */
async function readChosen(
  { client }: Extension,
  specification: vscode.Uri,
  file: vscode.Uri,
  choose: (traces: readonly TitledTrace[]) => Promise<number | undefined>,
): Promise<Origin | undefined> {
  const [{ target, version }, log] = await Promise.all([readRevision(specification), readRevision(file, 'log')]);
  const outline = await client.sendRequest(OutlineRequest, target);
  if (!outline) return undefined;
  let traces: TitledTrace[];
  try {
    traces = readTraces(log.target.content.text, outline);
    if (traces.some(({ trace }) => trace.length === 0)) throw new TraceError('The trace has no steps.');
  } catch (error) {
    throw error instanceof TraceError ? new Error(`${nameOf(file)}: ${error.message}`, { cause: error }) : error;
  }
  if (traces.some(({ trace }) => trace.length > MOST_STEPS)) {
    const advice = 'The command "ltl trace" checks a log of any size.';
    throw new Error(
      `${nameOf(file)} is too large for the timeline, which takes ${withCommas(MOST_STEPS)} rows. ${advice}`,
    );
  }
  const index = await choose(traces);
  if (index === undefined) return undefined;
  const place = { uri: log.target.uri, version: log.textVersion, index };
  return { id: newId(), uri: target.uri, version, scenarios: [traces[index]], file: nameOf(file), log: place };
}

export const readLog = (
  extension: Extension,
  specification: vscode.Uri,
  file: vscode.Uri,
): Promise<Origin | undefined> => readChosen(extension, specification, file, pickTrace);

/** After a reload. With its old id the page applies the user's edits again, which fit only the same rows. */
export async function restoreLog(extension: Extension, saved: Origin, log: LogPlace): Promise<Origin> {
  const [specification, file] = [saved.uri, log.uri].map((uri) => extension.sources.latestName(vscode.Uri.parse(uri)));
  const origin = await readChosen(extension, specification, file, async ({ length }) =>
    Math.min(log.index, length - 1),
  );
  if (!origin) throw new Error(`${nameOf(specification)} cannot be read.`);
  if (origin.log?.version === log.version) return { ...origin, id: saved.id };
  void vscode.window.showInformationMessage(
    asPlainText(`${nameOf(file)} has changed, so the timeline shows it afresh.`),
  );
  return origin;
}

async function pickTrace(traces: readonly TitledTrace[]): Promise<number | undefined> {
  if (traces.length === 1) return 0;
  const items = traces.map((titled, index) => {
    const { length, loop } = titled.trace;
    const description = `${withCommas(length)} ${length === 1 ? 'step' : 'steps'}${loop === undefined ? '' : ', with a loop'}`;
    return { label: withoutIcons(`${index + 1}. ${titled.title}`), description, index };
  });
  return (
    await vscode.window.showQuickPick(items, { placeHolder: `The file holds ${traces.length} traces. Choose one.` })
  )?.index;
}

/** CSV has no place for a loop, so a lasso is always JSON. */
export async function saveTrace(specification: vscode.Uri, trace: Trace): Promise<void> {
  const isLog = trace.loop === undefined;
  const name = `${nameOf(specification).replace(/\.[^.]*$/, '')}-${isLog ? 'log.csv' : 'behaviour.json'}`;
  const filters = { ...(isLog && { CSV: ['csv'] }), JSON: ['json'] };
  const file = await vscode.window.showSaveDialog({ defaultUri: beside(specification, name), filters });
  if (!file) return;
  const isCsv = isLog ? !/\.json$/i.test(file.path) : /\.csv$/i.test(file.path);
  if (isCsv && !isLog)
    throw new Error('Nothing was saved: CSV has no place for a loop. Save it as JSON, or take the loop away.');
  await vscode.workspace.fs.writeFile(file, new TextEncoder().encode((isCsv ? traceAsCsv : traceAsJson)(trace)));
}
