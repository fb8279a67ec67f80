import { getEventListeners } from 'node:events';
import { buildSync } from 'esbuild';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { whyNoAnswer } from '#language/jobs/outcome';
import { createNodeRunner } from '#language/node/runner';

const folder = mkdtempSync(path.join(tmpdir(), 'ltl-test-'));
const script = path.join(folder, 'worker.cjs');
const UNLIMITED = { seconds: Infinity, megabytes: 1024 };

beforeAll(() => {
  const entry = path.join(__dirname, 'unruly-worker.ts');
  buildSync({ entryPoints: [entry], outfile: script, bundle: true, platform: 'node', external: ['@viz-js/viz'] });
});
afterAll(() => rmSync(folder, { recursive: true }));

/** A runner that also takes the kinds of `unruly-worker.ts`. */
function start(shape?, file = script) {
  const runner = createNodeRunner(file, shape);
  onTestFinished(() => runner.dispose());
  return { ...runner, run: (kind, input?, options?) => runner.run(kind, input, options) };
}

const told = (outcome) => (outcome.status === 'done' ? outcome.value : whyNoAnswer(outcome, 'cli'));

describe('a job without an answer says why, and the jobs behind it still run', () => {
  test.each([
    ['spend', { seconds: 0.05 }, 'gave up at the time limit of 0.05 s; raise it with --timeout SECONDS'],
    ['hang', { seconds: 0.05 }, 'gave up at the time limit of 0.05 s; raise it with --timeout SECONDS'],
    ['fillMap', { megabytes: 16 }, 'gave up at the memory limit of 16 MB; raise it with --memory MEGABYTES'],
    ['fillBuffers', { megabytes: 16 }, 'gave up at the memory limit of 16 MB; raise it with --memory MEGABYTES'],
    ['recurse', {}, 'the formula is nested too deeply; split it into smaller ones'],
    ['longString', {}, 'the result is too large to hold in memory'],
    ['refuse', {}, 'this is no automaton'],
    ['slip', {}, 'internal error: not a function'],
    ['die', {}, 'the worker stopped unexpectedly: exit status 7'],
  ])('%s', async (kind, limited, message) => {
    const { run } = start({ depth: 8, threads: 1 });
    const options = { limits: { ...UNLIMITED, ...limited } };
    const jobs = [run('echo', 'before', options), run(kind, Infinity, options), run('echo', 'after', options)];
    expect((await Promise.all(jobs)).map(told)).toEqual(['before', message, 'after']);
  });
});

test.each([
  ['refuse', 'refused'],
  ['slip', 'failed'],
])('the outcome of %s is %s', async (kind, status) => expect((await start().run(kind)).status).toBe(status));

test('a job may recurse far deeper than the main thread could', async () => {
  expect(told(await start().run('recurse', 200_000))).toBe(200_000);
});

test('garbage does not count against the memory limit', async () => {
  expect(told(await start().run('litter', 100, { limits: { ...UNLIMITED, megabytes: 16 } }))).toBe(100);
});

test("a job gives up before it reaches Node's own heap limit, which would abort the process", async () => {
  setFlagsFromString('--max-old-space-size=100');
  onTestFinished(() => setFlagsFromString('--max-old-space-size=0'));
  const outcome = await start().run('fillMap', null, { limits: UNLIMITED });
  expect([outcome.limit, told(outcome)]).toEqual([
    'memory',
    expect.stringMatching(/^gave up at Node's heap limit; raise it with NODE_OPTIONS/),
  ]);
});

test.each(['interactive', 'long', 'background'])('a quick job passes a hopeless %s one', async (priority) => {
  const { run } = start();
  void run('hang', null, { priority, limits: UNLIMITED });
  expect(told(await run('echo', 'quick'))).toBe('quick');
});

test('cancelling frees the lane, whether the job was running or waiting', async () => {
  const { run } = start();
  const controller = new AbortController();
  const options = { priority: 'background', limits: UNLIMITED };
  await run('echo', 'warm', options);
  const hopeless = () => run('hang', null, { ...options, signal: controller.signal });
  const jobs = [hopeless(), hopeless(), run('echo', 'next', options)];
  controller.abort();
  expect((await Promise.all([...jobs, hopeless()])).map(told)).toEqual(['cancelled', 'cancelled', 'next', 'cancelled']);
});

test('a cancelled job that charges its budget ends by itself, and its thread is kept', async () => {
  const { run } = start({ threads: 1 });
  const thread = await run('thread');
  // No timer can end the thread now.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const controller = new AbortController();
  const jobs = [run('spend', null, { limits: UNLIMITED, signal: controller.signal }), run('litter', 3), run('thread')];
  controller.abort();
  expect((await Promise.all(jobs)).map(told)).toEqual(['cancelled', 3, thread.value]);
});

test('disposing cancels every job', async () => {
  const { run, dispose } = start();
  const jobs = [run('hang'), run('hang')];
  dispose();
  expect((await Promise.all(jobs)).map(told)).toEqual(['cancelled', 'cancelled']);
});

test('an idle worker is kept warm, unless it holds much memory', async () => {
  const { run } = start({ threads: 1 });
  const thread = async () => told(await run('thread'));
  const first = await thread();
  expect(await thread()).toBe(first);
  await run('fillBuffers', 200);
  expect(await thread()).not.toBe(first);
});

test('a missing worker fails each job instead of hanging', async () => {
  const { run, warmUp } = start({}, path.join(folder, 'missing.cjs'));
  warmUp();
  for (const outcome of await Promise.all([run('echo'), run('echo')])) expect(told(outcome)).toMatch(/Cannot find/);
});

test('any number of jobs put one listener on a signal, and all are cancelled', async () => {
  const [runner, stop] = [start(), new AbortController()];
  const outcomes = Array.from({ length: 20 }, () =>
    runner.run('spend', {}, { limits: UNLIMITED, signal: stop.signal }),
  );
  expect(getEventListeners(stop.signal, 'abort')).toHaveLength(1);
  stop.abort();
  expect(new Set((await Promise.all(outcomes)).map(({ status }) => status))).toEqual(new Set(['cancelled']));
});
