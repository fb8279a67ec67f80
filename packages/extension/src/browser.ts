import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser';
import type { WebWorker } from '#language/browser/web-worker';
import { serveZ3 } from '#language/browser/z3';
import { activateWith } from './activate';
import { CLIENT_ID, CLIENT_NAME, clientOptions } from './client-options';

declare const Worker: new (url: string) => WebWorker<string, unknown>;

/** A worker cannot start from where extensions lie, which is another origin or a remote file system. */
async function loadScript({ extensionUri }: vscode.ExtensionContext, name: string): Promise<string> {
  const script = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'dist/web', name));
  return URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const [serverUrl, workerUrl] = await Promise.all([
    loadScript(context, 'server.js'),
    loadScript(context, 'worker.js'),
  ]);
  const server = new Worker(serverUrl);
  server.postMessage(workerUrl);
  const solver = vscode.Uri.joinPath(context.extensionUri, 'dist/z3.wasm');
  context.subscriptions.push(
    { dispose: () => server.terminate() },
    serveZ3(workerUrl, () => vscode.workspace.fs.readFile(solver)),
  );
  await activateWith(context, new LanguageClient(CLIENT_ID, CLIENT_NAME, clientOptions(), server));
}
