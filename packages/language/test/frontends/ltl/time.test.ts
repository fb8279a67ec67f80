import { describe, expect, test } from 'vitest';
import { readSpecification } from '#language/frontends/read';
import { checkProblem, checkReads } from './support';

const problems = (kind, cases) => test.each(cases)('%j', (text, ...rest) => checkProblem(text, kind, ...rest));

test.each([
  ['period: 20ms', '1/50'],
  ['Period : 2 min;', '120'],
  ['period: 250µs.', '1/4000'],
  ['G p\nperiod: 1/3 s # thrice', '1/3'],
  ['period: 1e-3s', '1/1000'],
  ['period: 0.5h', '1800'],
  ['period: G p', undefined],
  ['period: 1', undefined],
  ['period: 2 < k', undefined],
])('the period of %j is %s', (text, seconds) => {
  const { period, problems } = readSpecification(text);
  expect([period, problems]).toEqual([seconds, []]);
});

test.each([
  ['F[0..1s] p', 0, 4],
  ['G[500ms..0.1min] p', 2, 24],
  ['p S[250000us, 1 s] q', 1, 4],
  ['X[750ms] p', 3, 3],
  ['F[1..3] p', 1, 3],
  ['const s = 2\nF[0..s s] p', 0, 8],
])('at 250 ms a step, %j spans the steps %d to %d', (text, from, to) => {
  const { tokens, problems } = readSpecification(`${text}\nperiod: 250ms`);
  expect([tokens.flatMap(({ bound }) => bound ?? []), problems]).toEqual([[{ from, to }], []]);
});

test('an argument can be a time', () => checkReads('period: 1s\nsoon(t) = F[0..t ms] p\nsoon(1000)', 'p | X p'));
test('a property can be called period', () => checkReads('period: G p\nF period', 'F G p'));

describe('each mistake has its fixes', () => {
  problems('error syntax', [
    ['# Door\n«F[0..2.5s]» p', 'needs the length of a step', '# Door\nperiod: 500ms\nF[0..2.5s] p'],
    ['period: 5ms\nF[«2»..1s] p', 'has no unit', 'period: 5ms\nF[2s..1s] p', 'period: 5ms\nF[10ms..1s] p'],
    ['period: 1s\nF[1s..«9»] p', 'has no unit'],
    ['period: 4ms\nF[0..«9ms»] p', 'no whole number of steps', 'period: 4ms\nF[0..8ms] p', 'period: 4ms\nF[0..12ms] p'],
    ['period: «20»', 'with a unit', 'period: 20ms', 'period: 20s'],
    ['period: «0s»', 'above 0'],
    ['period: 5«Hz»', 'one of `us`'],
    ['const wait = 5«ms»', 'Write the unit where it is used'],
    ['MODULE main\nLTLSPEC «F[0,1s]» p', 'A model has no period'],
  ]);
  problems('error duplicate', [['period: 1s\n«period: 1s»', 'already given']]);
});
