import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser';
import type { WebWorker } from '#language/browser/web-worker';
import { activateWith } from './activate';
import { CLIENT_ID, CLIENT_NAME, clientOptions } from './client-options';

declare const Worker: new (url: string) => WebWorker<string, unknown>;

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const urlOf = (script: string): string =>
    vscode.Uri.joinPath(context.extensionUri, 'dist/web', script).toString(true);
  const server = new Worker(urlOf('server.js'));
  server.postMessage(urlOf('worker.js'));
  context.subscriptions.push({ dispose: () => server.terminate() });
  return activateWith(context, new LanguageClient(CLIENT_ID, CLIENT_NAME, clientOptions(), server));
}
