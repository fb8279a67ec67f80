import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { AutomatonTextRequest } from '#language/protocol/automaton';
import type { AutomatonFormat } from '#language/jobs/automaton-text';
import { withProgress } from '../progress';
import { freshnessOf, type Live, type Result } from '../results/live';
import type { Shown } from './model';

const MAX_NAME_LENGTH = 60;

/** Beside the source, as in `arbiter-mutex.svg`. An untitled source has no folder, so the dialog chooses. */
function suggestedFile({ source: { uri }, value }: Result<Shown>, format: AutomatonFormat): vscode.Uri | undefined {
  if (uri.scheme === 'untitled') return undefined;
  const stem = uri.path.replace(/^.*\/|\.[^./]*$/g, '');
  const part = value.label.replace(/[^\p{L}\p{N}_]+/gu, '-').slice(0, MAX_NAME_LENGTH);
  return vscode.Uri.joinPath(uri, '..', `${stem}-${part}.${format}`);
}

/** Only the automaton of the text as it is now is ever written. */
export async function saveAutomaton(
  client: BaseLanguageClient,
  { current }: Pick<Live<Shown>, 'current'>,
  format: AutomatonFormat,
): Promise<void> {
  const outdated = new Error('Nothing was saved, because the text has changed since this automaton was drawn.');
  if (!current) throw outdated;
  const text = await withProgress(`Writing the automaton as ${format.toUpperCase()}…`, (token) =>
    client.sendRequest(AutomatonTextRequest, { ...current.value.automaton, format }, token),
  );
  const filters = { [format.toUpperCase()]: [format] };
  const file = await vscode.window.showSaveDialog({ defaultUri: suggestedFile(current, format), filters });
  if (!file) return;
  const { revision } = current.source;
  if (revision && freshnessOf(current).status === 'outdated') throw outdated;
  await vscode.workspace.fs.writeFile(file, new TextEncoder().encode(text));
}
