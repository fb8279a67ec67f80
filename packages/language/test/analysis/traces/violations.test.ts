import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '#core/budget';
import { checkFindings, findings, runHere, says } from './support';

const [ALL, FINISHED] = [{ all: true }, { finished: true }];

checkFindings('a violation', [
  [
    'G(open -> v < 1)',
    'time,open,v / 10:00,0,2 / 10:01,1,1.50',
    {},
    'violated at row 1 (10:01, line 3) with open = true and v = 1.5',
  ],
  [
    'G(n > 2 -> F[0..1] ack)',
    'n,ack / 0,0 / 3,0 / 0,0',
    {},
    'violated at row 2 (line 4) with ack = false, triggered at row 1 (line 3) with n = 3',
  ],
  ['G(a & x < 1) & G b', 'a,b,x / 1,1,0 / 1,1,5', {}, 'violated at row 1 (line 3) with x = 5'],
  ['G x >= prev(x)', 'x / 2 / 1', {}, 'violated at row 1 (line 3) with x = 1 and prev(x) = 2'],
  ['a U b', 'a,b / 1,0 / 0,0', {}, 'violated at row 1 (line 3) with a = false and b = false'],
  [
    'G(go -> F(v > 5 & v < 3))',
    'go,v / 1,4',
    ALL,
    'violated at row 0, 1 violation in 1 trigger',
    'at row 0 (line 2) with go = true and v = 4',
  ],
]);

checkFindings('triggers', [
  ['G(a -> F b)', 'a,b / 0,0 / 0,1', {}, 'open, never triggered'],
  ['G(a -> F b)', 'a,b / 0,0 / 1,1', {}, 'open, with nothing pending'],
  ['G(a -> F b)', 'a,b / 1,0 / 1,1', ALL, 'open, 2 triggers'],
  ['G(a -> F b)', 'a,b / 0,0', FINISHED, 'satisfied, never triggered'],
  [
    'G(a -> X b)',
    'a,b / 1,0 / 1,0 / 0,0 / 1,0 / 1,1 / 0,0',
    ALL,
    'violated at row 1, 3 violations in 4 triggers',
    'at row 1 (line 3) with b = false, triggered at row 0 (line 2) with a = true, and likewise from the next row',
    'at row 5 (line 7) with b = false, triggered at row 4 (line 6) with a = true',
  ],
]);

const AT_END = says('violated at the end, in row 1 (line 3)');

checkFindings('a finished run', [
  [
    'G(a -> F b)',
    'a,b / 1,0 / 0,0',
    FINISHED,
    'violated at the end, in row 1 (line 3) with b = false, triggered at row 0 (line 2) with a = true',
  ],
  ['G(a -> X b)', 'a,b / 0,0 / 1,0', FINISHED, AT_END],
  ['G(a -> F[0..5] b)', 'a,b / 1,0 / 0,0', FINISHED, AT_END],
  ['a U b', 'a,b / 1,0 / 1,0', FINISHED, AT_END],
  ['G(a -> b & X b)', 'a,b / 0,0 / 1,1', FINISHED, AT_END],
  ['G(a -> G[0..1] b)', 'a,b / 0,0 / 1,1', FINISHED, 'satisfied'],
  ['G(a -> !F[1..9] b)', 'a,b / 0,0 / 1,1', FINISHED, 'satisfied'],
  ['a W b', 'a,b / 1,0 / 1,0', FINISHED, 'satisfied'],
  ['F b', 'b / 0 / 1 / 0', FINISHED, 'satisfied at row 1'],
  ['G next(x) > x', 'x / 1 / 2', FINISHED, says('open')],
  ['G F a', '{"loop":[["a"]]}', FINISHED, 'satisfied', says('repeats forever')],
]);

checkFindings('before a fault', [
  ['G a\nF a\nG(a | b)', 'a,b / 1,1 / 0,1 / ?,1', {}, says('violated at row 1'), says('In line 4'), says('In line 4')],
  ['G x < 5', 'x / 1 / 7 / NaN', {}, 'violated at row 1 (line 3) with x = 7'],
  ['G x < 5', 'x / 1 / NaN / 7', {}, says('has `NaN`')],
  ['G 6 / n < 5', 'n / 1 / 0', {}, 'violated at row 0 (line 2) with n = 1'],
  ['G a\nG b', 'a,b / 0,1 / 1', {}, says('violated at row 0'), 'Line 3 has 1 cell, but the header has 2.'],
  ['G(a -> F b)', 'a,b / 1,0 / 0,?', FINISHED, says('has `?`')],
]);

const LONG = ['a,b,n\n', '0,0,1\n'.repeat(130_000), '1,0,7\n', '0,0,1\n'.repeat(500_000)];

test.each([
  ['G(n = 7 -> F[0..450000] b)', {}],
  ['G(n = 7 -> F[0..450000] b)', ALL],
])('a trigger is found far back: %s with %j', async (text, options) => {
  expect((await findings(text, LONG, options)).at(-1)).toContain(
    'at row 580,000 (line 580,002) with b = false, triggered at row 130,000 (line 130,002) with n = 7',
  );
});

test('a finished run is judged on all its rows, though the jobs have given up', async () => {
  const run = async () => ({ status: 'gave-up', limit: 'time', limits: DEFAULT_LIMITS, ms: 0 });
  const log = [...LONG, '1,1,0\n'];
  expect(await findings('G !b\nG n < 9', log, { run, finished: true })).toEqual([
    says('violated at row 630,001'),
    'satisfied',
  ]);
  expect(await findings('G !b', log, { run: runHere })).toEqual([says('violated at row 630,001')]);
});
