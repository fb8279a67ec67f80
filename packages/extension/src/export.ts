import * as vscode from 'vscode';
import { ExecuteCommandRequest } from 'vscode-languageclient';
import {
  DRW_COMMAND,
  DRW_FORMATS,
  LabelRequest,
  type DrwArgument,
  type DrwFormat,
  type DrwResult,
  type Target,
} from '#language/protocol/documents';
import { createOpener, type Result } from './beside';
import { addCommand, type Extension } from './context';
import { registerMonitor } from './monitor';
import { withProgress } from './progress';

const READ_BY: Readonly<Record<DrwFormat, string>> = { hoa: 'for Spot, Owl and other tools', dot: 'for Graphviz' };

interface Choice extends vscode.QuickPickItem {
  readonly part: string | undefined;
  readonly argument: Required<Pick<DrwArgument, 'format'>> & Target;
}

function choices(part: string | undefined, target: Target): Choice[] {
  return DRW_FORMATS.map((format) => ({
    label: `${part ?? 'The whole file'} as ${format.toUpperCase()}`,
    description: READ_BY[format],
    part,
    argument: { ...target, format },
  }));
}

async function exportDrw(
  { client }: Extension,
  target: Target,
  open: (result: Result) => Promise<void>,
): Promise<void> {
  const property = await client.sendRequest(LabelRequest, target);
  const offered = [...(property ? choices(property, target) : []), ...choices(undefined, { uri: target.uri })];
  const choice = await vscode.window.showQuickPick(offered, {
    placeHolder: 'Export the deterministic Rabin automaton of…',
  });
  if (!choice) return;

  const params = { command: DRW_COMMAND, arguments: [choice.argument] };
  const { text, states, pairs } = await withProgress<DrwResult>('Building the Rabin automaton…', (token) =>
    client.sendRequest(ExecuteCommandRequest.type, params, token),
  );
  const source = client.protocol2CodeConverter.asUri(target.uri);
  await open({ source, part: choice.part, language: choice.argument.format, content: text });
  vscode.window.setStatusBarMessage(`DRW states: ${states}, Rabin pairs: ${pairs}`, 10_000);
}

export function registerExport(extension: Extension): void {
  const open = createOpener(extension);
  registerMonitor(extension, open);
  addCommand(extension, 'ltl.exportDrw', (target) => exportDrw(extension, target, open));
}
