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
