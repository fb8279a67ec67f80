// The built library. docs/library.md has the main uses, which the docs' test runs.
import { createRequire } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';

const library = createRequire(import.meta.url)('ltl-lens');
const { read, classify, normalise, translate, check, compare, LtlError } = library;

test('it exports little', () => {
  const names = [
    'LtlError',
    'check',
    'classify',
    'compare',
    'convert',
    'monitor',
    'normalise',
    'read',
    'realise',
    'trace',
    'traceLogs',
    'translate',
  ];
  expect(Object.keys(library).sort()).toEqual(names);
});

test('a fault in a text costs one property', () => {
  expect(read('assume fair = GFa\nG(b -> );\n"x y" U c')).toEqual({
    dialect: 'plain',
    properties: [
      { line: 1, name: 'fair', assumption: true, formula: 'G F a' },
      { line: 2, assumption: false, error: expect.any(String) },
      { line: 3, assumption: false, formula: '"x y" U c' },
    ],
    findings: [{ line: 2, column: 5, code: 'syntax', severity: 'error', message: expect.any(String) }],
  });
});

test('several statements mean what the whole file means, in the dialect asked for', async () => {
  expect(await compare('assume G a=1\nF b=0', 'G a -> F !b', { dialect: 'spot' })).toEqual({ relation: 'equivalent' });
});

test('overlapping calls each get their own answer', async () => {
  const automata = await Promise.all([1, 2, 3, 4].map((steps) => translate(`X[${steps}] a`)));
  expect(automata.map(({ states }) => states)).toEqual([3, 4, 5, 6]);
});

test.each([
  ['input', '2:3: Expected a formula', () => classify('a\nb U')],
  ['input', 'the text has no formula', () => normalise('# nothing')],
  ['input', 'must be a string', () => check(undefined)],
  ['input', '"method" must be one of best, primal', () => normalise('a', { method: 'stable' })],
  ['input', '"dialect" must be one of', () => classify('a', { dialect: 'owl' })],
  ['input', 'must be numbers above 0', () => translate('a', { seconds: NaN })],
  ['time', 'raise it with the option "seconds"', () => translate('G(a <-> X[60] b)', { seconds: 0.05 })],
])('it rejects with the code %s: %s', async (code, message, call) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LtlError);
  expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
});

test('null stands for no options', async () => {
  expect(read('G a', null).properties).toHaveLength(1);
  const calls = [classify, normalise, translate, check].map((call) => call('G a', null));
  expect(await Promise.all([...calls, compare('a', 'a', null)])).toMatchObject([{}, 'G a', { states: 1 }, [], {}]);
});

test('an unknown option gets one warning, and the call goes on', async () => {
  const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warnings.mockRestore());
  for (const formula of ['G a', 'F a']) expect(await normalise(formula, { timeout: 5, exact: true })).toBe(formula);
  expect(warnings.mock.calls).toEqual([[expect.stringMatching(/no option `timeout`.*`seconds`/), 'LtlWarning']]);
});

test.each([
  ['classify', []],
  ['normalise', []],
  ['translate', []],
  ['compare', ['G a']],
])('%s tells of a doubt about its text', async (name, others) => {
  const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warnings.mockRestore());
  await library[name]('ltl { a U b U c }', ...others);
  expect(warnings.mock.calls).toEqual([[expect.stringMatching(/^1:7: .*but Spin reads/), 'LtlWarning']]);
});

test('realise gives the winner its strategy', async () => {
  const text = 'inputs: r\noutputs: g\nG(r <-> g)';
  expect(await library.realise(text, { controller: true })).toEqual({
    realisable: true,
    inputs: ['r'],
    outputs: ['g'],
    controller: { states: 1, text: expect.stringContaining('[!0&!1 | 0&1] 0') },
    findings: [],
  });
  expect(await library.realise(text, { moore: true, all: true })).toMatchObject({
    realisable: false,
    core: [3],
    cores: [[3]],
    deadEnd: { step: 0, forbidden: [{ line: 3, outputs: 'true' }] },
    notes: [expect.stringContaining('Moore semantics is the reason')],
    counterStrategy: { states: 1 },
  });
  await expect(library.realise('G a')).rejects.toMatchObject({
    code: 'input',
    message: expect.stringContaining('`a` is not declared'),
  });
});
