// The server keeps to LSP, and to what each client says that it can do.
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { ErrorCodes } from 'vscode-languageserver';
import { ACTION_LITERALS, connectClient } from './client.mjs';
import { ownClient, sharedClient } from './session';

const settings = { checks: { enabled: false } };
const bare = await sharedClient({ capabilities: {}, settings });
const full = await sharedClient({ settings });

/** Runs an action's command, and returns the text after the edit that the server then sends. */
async function execute(file, command) {
  await file.client.request('workspace/executeCommand', command);
  return file.apply(file.client.notifications.findLast(({ method }) => method === 'workspace/applyEdit').params.edit);
}

test('requests are refused before initialize and after shutdown, and notifications are dropped', async () => {
  const client = connectClient();
  const initialize = () => client.request('initialize', { processId: null, rootUri: null, capabilities: {} });
  const early = client.open('‸G a');
  await expect(early.request('textDocument/hover')).rejects.toMatchObject({ code: ErrorCodes.ServerNotInitialized });
  await expect(client.request('shutdown')).rejects.toMatchObject({ code: ErrorCodes.ServerNotInitialized });

  await initialize();
  await expect(initialize()).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
  expect(await early.request('textDocument/hover')).toBeNull();
  const file = client.open('‸G a');
  expect(await file.request('textDocument/hover')).not.toBeNull();

  await client.request('shutdown');
  await expect(file.request('textDocument/hover')).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
  const exited = once(client.server, 'exit');
  await client.notify('exit');
  expect(await exited).toEqual([0, null]);
});

test.each(['file:///C:/my specs/a+b.ltl', 'file:///c%3a/%C3%A4.ltl', 'file:/one/slash.ltl', 'no scheme'])(
  'the URI %s comes back as it was spelt',
  async (uri) => {
    const file = full.open('d = a\nG ‸d\nF(', uri);
    expect(await file.diagnostics()).toHaveLength(1);
    expect(JSON.stringify(await file.request('textDocument/definition'))).toContain(JSON.stringify(uri));
  },
);

test('a file is found under another spelling of its URI', async () => {
  full.open('G a', 'file:///test/x@y.ltl');
  const params = { command: 'ltl.drw', arguments: [{ uri: 'file:///test/x%40y.ltl' }] };
  expect(await full.request('workspace/executeCommand', params)).toMatchObject({ states: 1 });
});

test.each([{}, [], { theirs: 1 }])('a client whose options are %j is asked for its settings', async (options) => {
  const client = await ownClient({ capabilities: { workspace: { configuration: true } }, settings: options });
  expect((await client.until(() => client.notifications[0])).method).toBe('workspace/configuration');
});

test('a client that wants it is asked to tell of changed settings', async () => {
  const client = await ownClient({
    capabilities: { workspace: { didChangeConfiguration: { dynamicRegistration: true } } },
  });
  expect(await client.until(() => client.notifications[0])).toMatchObject({
    method: 'client/registerCapability',
    params: { registrations: [{ method: 'workspace/didChangeConfiguration' }] },
  });
});

test('a change without content still brings the next version', async () => {
  const file = full.open('G ‸a');
  await full.notify('textDocument/didChange', { textDocument: { uri: file.uri, version: 7 }, contentChanges: [] });
  const { documentChanges } = await file.request('textDocument/rename', { newName: 'b' });
  expect(documentChanges[0].textDocument.version).toBe(7);
});

test('the empty kind stands for all kinds of action', async () => {
  const file = full.open('‸F G F a');
  await file.diagnostics();
  expect(await file.actions([''])).toEqual(await file.actions());
});

describe('a client that announces nothing', () => {
  test("gets only the kinds of LSP's first version, and no tags", async () => {
    const file = (await ownClient({ capabilities: {} })).open('G a\nF a\nexpect F ‸a');
    const { items } = await file.request('textDocument/completion');
    const kinds = [...items, ...(await file.request('textDocument/documentSymbol'))].map(({ kind }) => kind);
    expect(Math.max(...kinds)).toBeLessThanOrEqual(18);
    const [redundant] = await file.diagnostics((all) => all.length > 0);
    expect(Object.keys(redundant)).toEqual(['range', 'severity', 'source', 'code', 'message']);
  });

  test('gets plain text', async () => {
    const file = bare.open('«done = F a\nG ‸done»');
    const { contents } = await file.request('textDocument/hover');
    const [{ tooltip }] = await file.request('textDocument/inlayHint');
    const { items } = await file.request('textDocument/completion');
    for (const { kind, value } of [contents, tooltip, items.find(({ label }) => label === 'G').documentation]) {
      expect([kind, value]).toEqual(['plaintext', expect.stringMatching(/^[^`*\\]+$/)]);
    }
    expect(contents.value).toContain('Σ₁ · guarantee');
  });

  test('gets no options that it would not understand, and no code lenses', async () => {
    expect(bare.capabilities).toMatchObject({ renameProvider: true, codeActionProvider: true });
    expect(full.capabilities).toMatchObject({ renameProvider: { prepareProvider: true }, codeLensProvider: {} });
    expect(bare.capabilities.codeLensProvider).toBeUndefined();
    expect(await bare.open('G a').request('textDocument/codeLens')).toEqual([]);
  });

  test('gets its actions as commands', async () => {
    const file = bare.open('‸F G F a');
    const [fix] = await file.actions();
    expect(Object.keys(fix)).toEqual(['title', 'command', 'arguments']);
    expect(await execute(file, fix)).toBe('G F a');
    await expect(execute(file, fix)).rejects.toThrow('The text has changed');
  });
});

test('a client gets the lenses of the commands that it has', async () => {
  const client = await ownClient({ capabilities: { experimental: { ltlCommands: ['ltl.exportDrw'] } } });
  const lenses = await client.open('G a').request('textDocument/codeLens');
  expect(lenses.map(({ command }) => command.title)).toEqual(['Export DRW']);
});

describe('a client that cannot resolve actions', () => {
  // The fix has only `F G F a` to rewrite. The lowest class of it all needs an automaton of 2⁴⁰ states.
  const TEXT = '‸F G F a & G(b <-> X[40] c)';
  const patient = { ...settings, limits: { seconds: 3600, megabytes: 16_000 } };
  const textDocument = { codeAction: ACTION_LITERALS };

  test('gets the fix without the searches that would keep it waiting', async () => {
    const file = (await ownClient({ capabilities: { textDocument }, settings: patient })).open(TEXT);
    await file.diagnostics();
    const actions = await file.actions();
    expect(actions.filter(({ edit }) => !edit)).toEqual([]);
    expect(file.apply(actions[0].edit)).toBe('G F a & G(b <-> X[40] c)');
  });

  test('gets those as commands, if it can apply edits', async () => {
    const capabilities = { textDocument, workspace: { applyEdit: true } };
    const file = (await ownClient({ capabilities, settings: patient })).open(TEXT);
    await file.diagnostics();
    const [fix, ...others] = await file.actions();
    expect(fix.edit).toBeDefined();
    expect(others.map(({ title }) => title)).toContain('Rewrite into its lowest class');
    const { command } = others.find(({ kind }) => kind === 'source.normalise');
    expect(await execute(file, command)).toBe('G F a & G(b <-> X[40] c)');
  });
});
