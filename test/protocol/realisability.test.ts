import { expect, test } from 'vitest';
import { CAPABILITIES } from './client.mjs';
import { sharedClient } from './session';

const experimental = { ltlCommands: ['ltl.showStrategy', 'ltl.openTimeline'] };
const client = await sharedClient({ capabilities: { ...CAPABILITIES, experimental } });

const SIGNALS = 'inputs: r1, r2\noutputs: g1, g2\n';
const ARBITER = `${SIGNALS}G(r1 -> X g1)\nG(r2 -> X g2)\n‸G !(g1 & g2)\n`;

const lenses = async (file) => (await file.request('textDocument/codeLens')).map(({ command }) => command.title);
const strategy = (file) => client.request('ltl/strategy', { uri: file.uri });
const poll = (look) => expect.poll(look, { timeout: 20_000 });

test('the warning links the minimal set and opens a play, and an assumption mends it', async () => {
  const file = client.open(ARBITER);
  const [warning] = await file.diagnostics((all) => all.length > 0);
  expect([warning.code, file.textOf(warning.range)]).toEqual(['unrealisable', 'G !(g1 & g2)']);
  expect(warning.relatedInformation.map(({ location }) => file.textOf(location.range))).toEqual([
    'G(r1 -> X g1)',
    'G(r2 -> X g2)',
  ]);
  expect(await lenses(file)).toEqual(['Not realisable']);
  await poll(async () => (await file.actions()).map(({ title }) => title)).toEqual(
    expect.arrayContaining(['Open in the timeline: How the environment wins', "Ignore 'unrealisable' in this file"]),
  );
  const {
    plays: [play],
  } = await strategy(file);
  expect(play.trace.columns.map(({ name, values }) => [name, values.at(-1)])).toEqual(
    ['r1', 'r2', 'g1', 'g2'].map((name) => [name, true]),
  );

  file.change(`${file.text}assume G !(r1 & r2)\n`);
  expect((await lenses(file))[0]).toMatch(/^(Checking realisability…|Realisable)$/);
  await poll(() => lenses(file)).toEqual(['Realisable', 'Play against it']);
  await file.diagnostics((all) => all.length === 0);
  expect(await strategy(file)).toMatchObject({ outputs: ['g1', 'g2'], hoa: expect.stringContaining('States: 2') });
});

test('winning by a false assumption is a warning on it', async () => {
  const file = client.open(`${SIGNALS}assume G(g1 -> !r1)\nG(r1 -> g1)`);
  const all = await file.diagnostics((found) => found.some(({ code }) => code === 'false-assumption'));
  expect(file.textOf(all.find(({ code }) => code === 'false-assumption').range)).toBe('G(g1 -> !r1)');
});

test('without a verdict the lens says so, and its command says why', async () => {
  const file = client.open(`${SIGNALS}G(r3 -> g1)`);
  await poll(() => lenses(file)).toEqual(['Realisability unknown']);
  await expect(strategy(file)).rejects.toThrow('cannot decide: `r3` is not declared');
  file.change('G(r3 -> g1)');
  await poll(() => lenses(file)).toEqual([]);
});

test('each conflict has a warning and a play', async () => {
  const file = client.open(`${SIGNALS}G(g1 <-> X r1)\nG(g2 <-> X r2)`);
  const all = await file.diagnostics((found) => found.length > 1);
  expect(all.map(({ code, range }) => [code, range.start.line]).sort()).toEqual([
    ['unrealisable', 2],
    ['unrealisable', 3],
  ]);
  const { plays } = await strategy(file);
  expect(plays.map(({ trace }) => trace.columns.map(({ name }) => name)).sort()).toEqual([
    ['r1', 'g1'],
    ['r2', 'g2'],
  ]);
});
