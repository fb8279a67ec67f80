import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { DIALECT_NAMES } from '#language/model/dialect';
import { DEFAULT_SETTINGS } from '#language/protocol/settings';
import { ownClient, sharedClient } from './session';

const client = await sharedClient();
const configure = (settings) => client.configure({ checks: { enabled: false }, ...settings });
beforeEach(() => configure({}));

const { contributes } = JSON.parse(readFileSync('package.json', 'utf8'));
const { 'ltl.dialect': dialect, ...others } = contributes.configuration.properties;

test("the manifest has the server's defaults and dialects", () => {
  const defaults = { dialect: undefined };
  for (const [id, setting] of Object.entries(others)) {
    const [, group, key] = id.split('.');
    defaults[group] = key ? { ...defaults[group], [key]: setting.default } : setting.default;
  }
  expect(defaults).toEqual(DEFAULT_SETTINGS);
  expect(dialect.enum).toEqual(['auto', ...DIALECT_NAMES]);
});

test('docs/editor.md has every setting and command', () => {
  const page = readFileSync('docs/editor.md', 'utf8');
  const ids = [
    ...Object.keys(contributes.configuration.properties),
    ...contributes.commands.map(({ command }) => command),
  ];
  expect(ids.filter((id) => !page.includes(`\`${id}\``))).toEqual([]);
});

test.each([
  ['inlayHints', 'textDocument/inlayHint'],
  ['codeLens', 'textDocument/codeLens'],
])('%s can be switched off without a restart', async (setting, method) => {
  const file = client.open('«G a»');
  expect(await file.request(method)).not.toEqual([]);
  await configure({ [setting]: { enabled: false } });
  expect(await file.request(method)).toEqual([]);
});

test.each([
  ['the dialect', { dialect: 'spot' }],
  ['an ignored code', { checks: { enabled: false, ignore: ['glued'] } }],
])('%s applies to a file that is open', async (_, settings) => {
  const file = client.open('G Final');
  expect(await file.diagnostics()).toMatchObject([{ code: 'glued' }]);
  await configure(settings);
  expect(await file.diagnostics((diagnostics) => diagnostics.length === 0)).toEqual([]);
});

test.each([[{ dialect: 'spot' }], [{ ignore: ['glued'] }]])('%j applies to one file alone', async (own) => {
  await configure({ files: { '/test/own.ltl': own } });
  const [named, other] = [client.open('G Final', 'file:///test/own.ltl'), client.open('G Final')];
  expect([await named.diagnostics(), await other.diagnostics()]).toMatchObject([[], [{ code: 'glued' }]]);
  await named.close();
});

test.each([
  [{ limits: { seconds: 'ten' } }, 'The setting ltl.limits.seconds must be a number above 0. Using 10 instead.'],
  [{ codeLens: { enabled: 0 } }, 'The setting ltl.codeLens.enabled must be true or false. Using true instead.'],
  [
    { dialect: 'promela' },
    'The setting ltl.dialect must be one of auto, plain, divine, smv, spin, lily, rv, spot. Using "auto" instead.',
  ],
])('%j gets a complaint', async (settings, message) => {
  const before = client.messages.length;
  await configure(settings);
  expect(await client.until(() => client.messages[before])).toBe(message);
});

test('a client that sends no settings is asked for them', async () => {
  const asked = await ownClient({ capabilities: { workspace: { configuration: true } } });
  await asked.until(() => asked.notifications.length > 0);
  asked.connection.onRequest('workspace/configuration', () => [{ inlayHints: { enabled: false } }]);
  const file = asked.open('«G a»');
  expect(await file.request('textDocument/inlayHint')).toHaveLength(1);
  await asked.notify('workspace/didChangeConfiguration', { settings: null });
  await expect.poll(() => file.request('textDocument/inlayHint'), { timeout: 60_000 }).toEqual([]);
});
