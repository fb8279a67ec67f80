// docs/traces.md has the main uses, which the docs' test runs.
import { createReadStream, readFileSync } from 'node:fs';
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
  {
    line: 3,
    verdict: 'violated',
    step: 1,
    violation: { from: 1, step: 1, line: 3, values: { open: true, speed: '1.5' } },
  },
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
  ['a\n1\n0\n', 1, '1: violated at row 1 (line 3) with a = false\n'],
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

const RUNS = {
  'a.ltl': 'period: 1s\nanswers = G(req -> F[0..2s] ack)\nG(n > 9 -> "<&>")\n',
  'good.csv': 'time,req,ack,n,<&>\n0,1,0,0,0\n2,0,1,,\n',
  'late.jsonl': '{"time":5,"req":1,"ack":0,"n":0,"<&>":0}\n{"time":6,"req":0}\n{"time":9,"ack":1}\n',
  'empty.csv': '',
};

const LOGS = ['good.csv', 'late.jsonl', 'empty.csv'];

const LATE = 'violated at row 2 (7 s, line 2) with ack = false, triggered at row 0 (5 s, line 1) with req = true';

test('several logs give their violations, a summary and a report, as the library does', async () => {
  const cwd = scratchFolder(RUNS);
  expect(ltl(['trace', '--finished', '--junit', 'out.xml', 'a.ltl', ...LOGS], { cwd })).toEqual({
    status: 1,
    stdout: `good.csv: no violation\nlate.jsonl: 2: answers: ${LATE}\n3 logs: 1 violated, 2 not checked, 3 satisfied; never triggered: line 3\n`,
    stderr: 'empty.csv: error: The trace is empty.\n',
  });
  const junit = readFileSync(path.join(cwd, 'out.xml'), 'utf8');
  expect(junit).toContain('<testsuites tests="6" failures="1" errors="2" skipped="2">');
  expect(junit).toContain(`<testcase classname="late.jsonl" name="answers">\n      <failure message="${LATE}">`);
  expect(junit).toContain('name="G(n &#62; 9 -&#62; &#34;&#60;&#38;&#62;&#34;)"');

  const sources = Object.fromEntries(LOGS.map((name) => [name, RUNS[name]]));
  const results = await library.traceLogs(RUNS['a.ltl'], sources, { finished: true });
  expect(results).toMatchObject({
    junit,
    summary: { violated: 1, unchecked: 2, satisfied: 3, open: 0, neverTriggered: [3] },
  });
  const { answers } = ltlJson(['trace', '--finished', 'a.ltl', ...LOGS], { cwd });
  expect(answers.map((each) => ({ assumption: false, ...each }))).toEqual(
    results.logs.flatMap(({ name, verdicts }) => verdicts.map((each) => ({ trace: name, ...each }))),
  );
});

test('--junit does not take a log for its file', () => {
  const cwd = scratchFolder(RUNS);
  expect(ltl(['trace', 'a.ltl', '--junit', 'good.csv', 'late.jsonl'], { cwd })).toMatchObject({
    status: 2,
    stdout: '',
  });
  expect(readFileSync(path.join(cwd, 'good.csv'), 'utf8')).toBe(RUNS['good.csv']);
});

test('a violation before a bad cell is reported beside the error', () => {
  expect(ltl(['trace', 'a.ltl', '-'], { input: 'a\n0\nmaybe\n', cwd: scratchFolder({ 'a.ltl': 'G a' }) })).toEqual({
    status: 1,
    stdout: '1: violated at row 0 (line 2) with a = 0\n',
    stderr: expect.stringMatching(/^<stdin>: error: In line 3/),
  });
});
