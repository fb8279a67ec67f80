// An LSP client that starts the bundled server over stdio, as any editor would.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';

const SERVER = fileURLToPath(new URL('../../dist/server.cjs', import.meta.url));

const { contributes } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

/** How long to wait for something that should come. No test measures time: this only ends one that hangs. */
const PATIENCE_MILLISECONDS = 60_000;

export const ACTION_LITERALS = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };

const ALL_KINDS = { valueSet: Array.from({ length: 26 }, (_, index) => index + 1) };

/** What VS Code announces, as far as the server cares. Pass `capabilities: {}` for a client that knows none of it. */
export const CAPABILITIES = {
  experimental: { ltlCommands: contributes.commands.map(({ command }) => command) },
  workspace: { applyEdit: true, workspaceEdit: { documentChanges: true } },
  textDocument: {
    codeAction: {
      ...ACTION_LITERALS,
      dataSupport: true,
      isPreferredSupport: true,
      disabledSupport: true,
      resolveSupport: { properties: ['edit'] },
    },
    completion: {
      completionItem: { snippetSupport: true, documentationFormat: ['markdown'] },
      completionItemKind: ALL_KINDS,
    },
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1, 2] } },
    hover: { contentFormat: ['markdown'] },
    rename: { prepareSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: ALL_KINDS },
  },
};

/** A client that has not yet said `initialize`. */
export function connectClient(nodeOptions = [], script = SERVER) {
  const server = spawn(process.execPath, [...nodeOptions, script, '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  });
  return new Client(server);
}

/** `settings` is the `ltl` section, nested: `{ limits: { seconds: 1 } }`. */
export async function startClient({ capabilities = CAPABILITIES, settings, nodeOptions = [], script } = {}) {
  const client = connectClient(nodeOptions, script);
  const initialize = { processId: process.pid, rootUri: null, capabilities, initializationOptions: settings };
  client.capabilities = (await client.request('initialize', initialize)).capabilities;
  await client.notify('initialized', {});
  return client;
}

class Client {
  /** Every notification from the server so far, as `{ method, params }`, but for the diagnostics. */
  notifications = [];
  /** By URI, the last `publishDiagnostics`. */
  published = new Map();
  #events = new EventEmitter().setMaxListeners(0);
  #opened = 0;

  constructor(server) {
    this.server = server;
    this.connection = createMessageConnection(server.stdout, server.stdin);
    this.connection.onRequest((method, params) => this.#receive(method, params));
    this.connection.onNotification((method, params) => this.#receive(method, params));
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  /** The texts that an editor would have popped up. */
  get messages() {
    const shown = this.notifications.filter(({ method }) => method.startsWith('window/showMessage'));
    return shown.map(({ params }) => params.message);
  }

  request(method, ...paramsAndToken) {
    return this.connection.sendRequest(method, ...paramsAndToken);
  }

  notify(method, params) {
    return this.connection.sendNotification(method, params);
  }

  configure(settings) {
    return this.notify('workspace/didChangeConfiguration', { settings: { ltl: settings } });
  }

  /** Opens a text in which `‸` marks the cursor and `«…»` a selection. */
  open(marked, uri = `file:///test/${++this.#opened}.ltl`) {
    return new OpenFile(this, uri, marked);
  }

  /** The first truthy value of `look`, which is called again after each notification. */
  async until(look) {
    const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
    for (;;) {
      const seen = look();
      if (seen) return seen;
      await once(this.#events, 'notified', { signal });
    }
  }

  async stop() {
    const exited = once(this.server, 'exit');
    await this.request('shutdown');
    await this.connection.sendNotification('exit');
    await exited;
  }

  #receive(method, params) {
    if (method === 'textDocument/publishDiagnostics') this.published.set(params.uri, params);
    else this.notifications.push({ method, params });
    this.#events.emit('notified');
    return null;
  }
}

class OpenFile {
  #document;

  constructor(client, uri, marked) {
    const text = marked.replace(/[‸«»]/g, '');
    const offsetOf = (mark) =>
      marked.includes(mark) ? marked.slice(0, marked.indexOf(mark)).replace(/[‸«»]/g, '').length : undefined;
    const cursor = offsetOf('‸') ?? offsetOf('«') ?? 0;
    this.client = client;
    this.uri = uri;
    this.#document = TextDocument.create(uri, 'ltl', 1, text);
    this.position = this.positionAt(cursor);
    this.range = { start: this.positionAt(offsetOf('«') ?? cursor), end: this.positionAt(offsetOf('»') ?? cursor) };
    void client.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'ltl', version: 1, text } });
  }

  get text() {
    return this.#document.getText();
  }

  get version() {
    return this.#document.version;
  }

  positionAt(offset) {
    return this.#document.positionAt(offset);
  }

  textOf(range) {
    return this.#document.getText(range);
  }

  /** A request about this file, at its cursor and selection unless `params` say otherwise. */
  request(method, params = {}) {
    const { uri, position, range } = this;
    return this.client.request(method, { textDocument: { uri }, position, range, ...params });
  }

  /** Replaces `range`, or without one the whole text. */
  change(text, range) {
    const contentChanges = [range ? { range, text } : { text }];
    TextDocument.update(this.#document, contentChanges, this.version + 1);
    const textDocument = { uri: this.uri, version: this.version };
    void this.client.notify('textDocument/didChange', { textDocument, contentChanges });
  }

  /** Applies text edits or a workspace edit, and returns the new text. */
  apply(edit) {
    const versioned = edit.documentChanges?.[0];
    if (versioned && versioned.textDocument.version !== this.version) throw new Error('The edit is stale.');
    this.change(TextDocument.applyEdits(this.#document, versioned?.edits ?? edit.changes?.[this.uri] ?? edit));
    return this.text;
  }

  /** The diagnostics of the current version, as soon as they are `ready`. Slow checks add theirs later. */
  diagnostics(ready = () => true) {
    return this.client.until(() => {
      const { version, diagnostics } = this.client.published.get(this.uri) ?? {};
      return version === this.version && ready(diagnostics) && diagnostics;
    });
  }

  /** The code actions at the selection, of any kind or `only` of these. */
  async actions(only) {
    const diagnostics = this.client.published.get(this.uri)?.diagnostics ?? [];
    return this.request('textDocument/codeAction', { context: { diagnostics, only } });
  }

  /** Chooses the first action whose title starts thus, and returns the text after it. */
  async choose(title) {
    const actions = await this.actions();
    const action = actions.find((offered) => offered.title.startsWith(title));
    if (!action) throw new Error(`"${title}" is not among: ${actions.map((offered) => offered.title).join('; ')}`);
    const { edit } = action.edit ? action : await this.client.request('codeAction/resolve', action);
    return edit ? this.apply(edit) : this.text;
  }

  close() {
    return this.client.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }
}
