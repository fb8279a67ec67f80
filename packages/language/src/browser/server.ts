// The server as a web worker. Its first message is the URL of the jobs' worker; all that follow are LSP.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { startServer } from '../server/start';
import { createBrowserRunner } from './runner';
import type { MessageEndpoint } from './web-worker';

declare const self: MessageEndpoint<unknown, string>;

/** vscode.dev serves extensions from another origin, from which a worker may import a script but not start. */
function sameOriginScript(url: string): string {
  return URL.createObjectURL(new Blob([`importScripts(${JSON.stringify(url)});`], { type: 'text/javascript' }));
}

self.onmessage = ({ data: workerUrl }) => {
  // The reader takes `onmessage` over.
  const connection = createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self));
  startServer(connection, createBrowserRunner(sameOriginScript(workerUrl)));
};
