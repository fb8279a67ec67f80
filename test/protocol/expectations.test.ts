import { expect, test } from 'vitest';
import { ownClient } from './session';

test('an expectation is unmet until the specification is mended', async () => {
  const client = await ownClient();
  const file = client.open('G(ask -> F give)\nexpect honest = ‸G(give -> O ask)');
  const [{ range, code, severity }] = await file.diagnostics((all) => all.length > 0);
  expect([file.textOf(range), code, severity]).toEqual(['G(give -> O ask)', 'unmet', 2]);
  expect((await file.actions()).map(({ title }) => title)).toContain("Ignore 'unmet' for this expectation");

  file.change('G(ask <-> give)\nexpect honest = G(give -> O ask)');
  const { items } = await client.request('ltl/runExpectations', { uri: file.uri });
  expect(items).toMatchObject([{ label: 'honest', outcome: { status: 'met' } }]);
});

test('a run gives each expectation an outcome, even with the checks off', async () => {
  const client = await ownClient({ settings: { checks: { enabled: false } } });
  const file = client.open('G a\nallow F !a\nallow F !a\nexpect G b\nexpect G(');
  const { items } = await client.request('ltl/runExpectations', { uri: file.uri });
  expect(items.map(({ outcome }) => outcome.status)).toEqual(['unmet', 'unmet', 'unmet', 'broken']);
  expect(new Set(items.map(({ id }) => id)).size).toBe(4);
  expect(items[2].outcome.scenarios).toMatchObject([{ title: 'Counterexample to line 4' }]);
});

test.each([
  ['G a\nF !a\nexpect G b\nallow b', ['vacuous', 'unmet']],
  ['G a & F !a\nexpect G a', ['vacuous']],
  ['G a\nF b\nexpect a\nallow b', ['met', 'met']],
])('a pass is vacuous if the specification has a conflict: %j', async (text, statuses) => {
  const client = await ownClient();
  const { items } = await client.request('ltl/runExpectations', { uri: client.open(text).uri });
  expect(items.map(({ outcome }) => outcome.status)).toEqual(statuses);
});

test('a file that is not open is read from the text in the request', async () => {
  const client = await ownClient();
  const target = { uri: 'file:///closed.ltl', content: { text: 'G a\nEXPECT a\n4. expect b\n', languageId: 'ltl' } };
  expect((await client.request('ltl/listExpectations', target)).items).toHaveLength(2);
  const { items } = await client.request('ltl/runExpectations', target);
  expect(items.map(({ outcome }) => outcome.status)).toEqual(['met', 'unmet']);
});
