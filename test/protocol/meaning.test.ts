import { expect, test } from 'vitest';
import { ownClient, sharedClient } from './session';

const client = await sharedClient();

const found = (file, code) =>
  file.diagnostics((all) => all.some((one) => one.code === code)).then((all) => all.find((one) => one.code === code));

/** Counts in binary from zero, so its only behaviour is far too long to find. */
const HOPELESS = Array.from({ length: 40 }, (_, bit) => {
  const carry = Array.from({ length: bit }, (_, lower) => `b${lower}`).join(' & ') || 'true';
  return `!b${bit} & G((b${bit} xor X b${bit}) <-> (${carry}))`;
}).join(' & ');

test('a conflict links each of its members', async () => {
  const file = client.open('asks = F req\nG(req -> F ack)\nG idle\nG !ack');
  const { range, message, relatedInformation } = await found(file, 'conflict');
  expect(file.textOf(range)).toBe('G !ack');
  expect(message).toBe('This property cannot hold together with `asks` and line 2.');
  expect(relatedInformation.map(({ location }) => file.textOf(location.range))).toEqual(['F req', 'G(req -> F ack)']);
});

test.each([
  ['Remove the redundant property', 'G a\n‸F a\nG b\n', 'G a\nG b\n'],
  ['Remove the redundant property', 'G a\nsoon = F a\np = ‸X soon\n', 'G a\n# unused: soon = F a\n'],
  ["Ignore 'redundant' for this property", 'G a;\r\n  ‸F a\r\n', 'G a;\r\n  # ignore: redundant\r\n  F a\r\n'],
  ["Ignore 'redundant' for this property", 'G a\n‸F a\n', 'G a\nF a /* ignore: redundant */\n'],
  ["Ignore 'redundant' for this property", 'G a; ‸F a', 'G a; \n# ignore: redundant\nF a'],
  [
    "Ignore 'redundant' in this file",
    'LTLSPEC G a\nLTLSPEC ‸F a',
    '-- ignore-file: redundant\nLTLSPEC G a\nLTLSPEC F a',
  ],
])('%s in %j', async (title, before, after) => {
  const file = client.open(before);
  await found(file, 'redundant');
  expect(await file.choose(title)).toBe(after);
});

test('an edit cancels a check that would never end, and hover answers meanwhile', async () => {
  const patient = await ownClient({ settings: { limits: { seconds: 3600 } } });
  const file = patient.open(`‸G(a -> F a)\n${HOPELESS}`);
  await found(file, 'tautology');
  expect(await file.request('textDocument/hover')).not.toBeNull();
  file.change('G a\nF !a');
  expect(file.textOf((await found(file, 'conflict')).range)).toBe('F !a');
});

test('what runs out of time is one quiet note, and the rest is still checked', async () => {
  const hasty = await ownClient({ settings: { limits: { seconds: 0.5 } } });
  const file = hasty.open(`G a\nF a\ncounter = ${HOPELESS}`);
  const { range, severity, message } = await found(file, 'not-checked');
  expect([file.textOf(range), severity]).toEqual(['counter', 3]);
  expect(message).toMatch(/^Not checked: `counter` .*ltl\.limits\.seconds/);
  await found(file, 'redundant');
});

test('the settings switch a code, or all checks, off at once', async () => {
  const configurable = await ownClient();
  const file = configurable.open('G a\nF a\ntrue');
  const shows = (codes) => file.diagnostics((all) => all.map(({ code }) => code).join() === codes);
  await shows('redundant,tautology');
  await configurable.configure({ checks: { ignore: ['redundant'] } });
  await shows('tautology');
  await configurable.configure({ checks: { enabled: false } });
  expect(await shows('')).toEqual([]);
});

test('examples of a property, and a comparison with another', async () => {
  const file = client.open('often = ‸G F a\nF G a');
  const target = { uri: file.uri, position: file.position };
  const examples = await client.request('ltl/examples', target);
  const scenario = (title, value) => ({
    title,
    about: [0],
    trace: { loop: 0, columns: [{ name: 'a', values: [value] }] },
  });
  expect(examples).toMatchObject({
    heading: 'Examples for often',
    scenarios: [scenario('Satisfies it', true), scenario('Violates it', false)],
  });

  const { others } = await client.request('ltl/comparisonCandidates', target);
  expect(others).toMatchObject([{ label: 'line 2', excerpt: 'F G a' }]);
  const comparison = await client.request('ltl/comparison', { ...target, other: others[0].position });
  expect(comparison).toMatchObject({
    heading: 'Weaker: often follows from line 2, but not the reverse',
    scenarios: [{ title: 'Only often holds', about: [0, 14] }],
  });
});
