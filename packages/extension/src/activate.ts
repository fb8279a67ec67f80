import type * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Extension } from './context';
import { registerDialect } from './dialect';
import { registerExactHover } from './exact-hover';
import { registerExplain } from './explain';
import { registerExport } from './export';
import { registerMeaning } from './meaning';
import { registerNormalise } from './normalise';
import { registerSample } from './sample';
import { registerAutomatonView } from './view/panel';

const FEATURES: readonly ((extension: Extension) => void)[] = [
  registerNormalise,
  registerExport,
  registerExplain,
  registerAutomatonView,
  registerExactHover,
  registerDialect,
  registerSample,
  registerMeaning,
];

/** What the desktop and the browser have in common: all but how the server is started. */
export async function activateWith(context: vscode.ExtensionContext, client: BaseLanguageClient): Promise<void> {
  context.subscriptions.push(client);
  for (const register of FEATURES) register({ context, client });
  await client.start();
}
