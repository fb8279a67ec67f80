import * as vscode from 'vscode';
import {
  MessageType,
  ShowMessageNotification,
  State,
  type BaseLanguageClient,
  type ShowMessageParams,
} from 'vscode-languageclient';
import { announceCommands } from './capabilities';
import { asPlainText, isServed, type Extension } from './context';
import { registerDialect } from './dialect';
import { registerExactHover } from './exact-hover';
import { registerExplain } from './explain';
import { registerExport } from './export';
import { registerMeaning } from './meaning';
import { registerFileSettings } from './file-settings';
import { leaveModelsToTheirOwners } from './models';
import { registerNormalise } from './normalise';
import { registerRealisability } from './realisability';
import { Sources } from './results/sources';
import { registerSample } from './sample';
import { registerTesting } from './testing/view';
import { registerTimeline } from './timeline/open';
import { registerAutomatonView } from './view/open';
import { registerConvert } from './convert';

const FEATURES: readonly ((extension: Extension) => void)[] = [
  announceCommands,
  leaveModelsToTheirOwners,
  registerFileSettings,
  registerNormalise,
  registerExport,
  registerConvert,
  registerExplain,
  registerAutomatonView,
  registerTimeline,
  registerExactHover,
  registerDialect,
  registerSample,
  registerMeaning,
  registerRealisability,
  registerTesting,
];

/** The context key that says that a specification has been open in this window. */
const IN_USE = 'ltl.inUse';

/** In place of the client library's own handler, because the server's messages quote the user's text. */
function showMessage({ type, message }: ShowMessageParams): void {
  const show = type === MessageType.Info ? vscode.window.showInformationMessage : vscode.window.showWarningMessage;
  void show(asPlainText(message));
}

/** What the desktop and the browser have in common: all but how the server is started. */
export async function activateWith(context: vscode.ExtensionContext, client: BaseLanguageClient): Promise<void> {
  context.subscriptions.push(client, client.onNotification(ShowMessageNotification.type, showMessage));
  const sources = new Sources(context.subscriptions);
  for (const register of FEATURES) register({ context, client, sources });
  // A model has no language of ours to wake us, so we are active in every window, and the server starts when needed.
  const startFor = async (document: vscode.TextDocument): Promise<void> => {
    if (!isServed(document)) return;
    void vscode.commands.executeCommand('setContext', IN_USE, true);
    if (client.state === State.Stopped) await client.start();
  };
  context.subscriptions.push(vscode.workspace.onDidOpenTextDocument(startFor));
  await Promise.all(vscode.workspace.textDocuments.map(startFor));
}
