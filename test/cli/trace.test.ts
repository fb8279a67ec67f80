// docs/traces.md has the main uses, which the docs' test runs.
import { createReadStream } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ltl, ltlJson, scratchFolder } from './ltl';

const library = createRequire(import.meta.url)('ltl-lens');

const FILES = {
  'door.ltl': 'assume F push\nopens = G(push -> F open)\nG(open -> speed < 1)\nG(a -> )\nG lit\n',
  'run.csv': 'push,open,speed\n0,0,2\n1,1,1.5\n1,0,0\n',
};

const VERDICTS = [
  { line: 1, assumption: true, verdict: 'satisfied', step: 1 },
  { line: 2, name: 'opens', verdict: 'open', waiting: [{ formula: 'F open', since: 2 }] },
  { line: 3, verdict: 'violated', step: 1 },
  { line: 4, error: expect.any(String) },
  { line: 5, error: expect.stringContaining('no column `lit`') },
];

test('each property gets a line, and a fault costs only those that it concerns', () => {
  const { status, answers, stderr } = ltlJson(['trace', 'door.ltl', 'run.csv'], { cwd: scratchFolder(FILES) });
  expect([status, answers]).toEqual([1, VERDICTS]);
  expect(stderr).toContain('run.csv: error: The trace has no column `lit`');
});

test.each([
  ['a\n1\n', 0, '1: open, with nothing pending\n'],
  ['a\n1\n0\n', 1, '1: violated at row 1\n'],
  ['{"prefix":[],"loop":[["a"]]}', 0, '1: satisfied\n'],
  ['a\n1,x\n', 1, ''],
])('%j on standard input gives the status %i', (input, status, stdout) => {
  expect(ltl(['trace', 'a.ltl', '-'], { input, cwd: scratchFolder({ 'a.ltl': 'G a' }) })).toMatchObject({
    status,
    stdout,
  });
});

test('a property about row 0 only gets a warning, and keeps its verdict and the exit status', async () => {
  const files = { 'a.ltl': 'H(level != 30)', 'a.csv': 'level\n1\n30\n2\n' };
  const { status, answers, stderr } = ltlJson(['trace', 'a.ltl', 'a.csv'], { cwd: scratchFolder(files) });
  const answer = { line: 1, verdict: 'satisfied', step: 0, notes: [expect.stringContaining('row 0 only')] };
  expect([status, answers]).toEqual([0, [answer]]);
  expect(stderr).toMatch(/^a.ltl:1:1: warning: .*row 0 only/);
  expect(await library.trace(files['a.ltl'], files['a.csv'])).toMatchObject([answer]);
});

test('a lasso that would not fit the memory limit is refused before it is read', () => {
  const cwd = scratchFolder({ 'a.ltl': 'G F a', 'a.json': `{"prefix":[${'[],'.repeat(500_000)}[]],"loop":[["a"]]}` });
  expect(ltl(['trace', '--memory', '64', 'a.ltl', 'a.json'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Raise --memory'),
  });
  expect(ltl(['trace', 'a.ltl', 'a.json'], { cwd }).stdout).toBe('1: satisfied\n');
});

test('a file that is not there is an error', () => {
  const { status, stderr } = ltl(['trace', 'a.ltl', 'b.csv'], { cwd: scratchFolder({ 'a.ltl': 'G a' }) });
  expect([status, stderr]).toEqual([1, 'b.csv: error: there is no such file\n']);
});

test('the library takes a stream, a text or a behaviour', async () => {
  const stream = createReadStream(path.join(scratchFolder(FILES), 'run.csv'));
  expect(await library.trace(FILES['door.ltl'], stream)).toMatchObject(VERDICTS);
  expect(await library.trace(FILES['door.ltl'], FILES['run.csv'])).toMatchObject(VERDICTS);
  const { onlyFirst } = await library.compare('G F x > 1', 'F G x > 2');
  expect(await library.trace('G F x > 1\nF G x > 2', onlyFirst)).toMatchObject([
    { verdict: 'satisfied' },
    { verdict: 'violated' },
  ]);
});

test.each([
  ['must be a text, a stream or a behaviour', 7],
  ['The trace is empty', ''],
  ['Choose one with the option "select"', '{"loop":[[]]}\n{"loop":[["a"]]}'],
])('the library rejects: %s', async (message, source) => {
  await expect(library.trace('G a', source)).rejects.toMatchObject({
    code: 'input',
    message: expect.stringContaining(message),
  });
});

test('the library gives advice only if asked, and an unmet expectation always', async () => {
  const text = 'ask -> X give\nexpect G(ask -> X give)';
  expect(await library.check(text)).toMatchObject([{ code: 'unmet', behaviour: { loop: expect.any(Array) } }]);
  expect((await library.check(text, { strict: true }))[0]).toMatchObject({ suggestions: ['G(ask -> X give)'] });
});
