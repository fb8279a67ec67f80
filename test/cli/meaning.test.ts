import { expect, test } from 'vitest';
import { ltl, ltlJson } from './ltl';

test('check finds each planted mistake', () => {
  const { status, answers } = ltlJson(['check', 'examples/mistakes.ltl']);
  expect(status).toBe(1);
  expect(answers.map(({ line, code, related }) => [line, code, related])).toEqual([
    [11, 'vacuous', [7]],
    [12, 'redundant', [6, 8, 10]],
    [19, 'conflict', [15, 16, 18]],
    [22, 'unsatisfiable', undefined],
    [23, 'tautology', undefined],
  ]);
});

test('a syntax error is a finding, and costs one statement', () => {
  const { answers } = ltlJson(['check', '--ignore', 'vacuous,tautology'], { input: 'G a\nG(b -> )\ntrue\nF a' });
  expect(answers).toMatchObject([
    { line: 2, code: 'syntax', severity: 'error' },
    { line: 4, code: 'redundant', severity: 'information', message: 'This property follows from line 1.' },
  ]);
});

test('a misspelt code is wrong usage', () => {
  const { status, stderr } = ltl(['check', '--ignore', 'redundent', '-f', 'a']);
  expect(status).toBe(2);
  expect(stderr).toContain('conflict, redundant, vacuous');
});

test('the behaviour of --spec is no finding', () => {
  expect(ltlJson(['check', '--spec', '-f', 'a & X G !a'])).toMatchObject({
    status: 0,
    answers: [{ code: 'example', behaviour: { prefix: [['a']], loop: [[]] } }],
  });
});

test.each([
  ['a W b', '(a U b) | G a', { relation: 'equivalent' }],
  ['G a', 'a', { relation: 'stronger', onlySecond: { prefix: [['a']], loop: [[]] } }],
  [
    'G a',
    'G b',
    { relation: 'incomparable', onlyFirst: { prefix: [], loop: [['a']] }, onlySecond: { prefix: [], loop: [['b']] } },
  ],
])('equiv %j %j', (first, second, answer) => {
  expect(ltlJson(['equiv', first, second])).toEqual({ status: 0, stderr: '', answers: [answer] });
});

test('equiv says which formula has an error, and gives no verdict', () => {
  const { status, stdout, stderr } = ltl(['equiv', 'a', 'a U']);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^<second>:1:\d+: error: /);
});

test('examples leaves out the behaviour that does not exist', () => {
  expect(ltlJson(['examples', '-f', 'G a & F !a']).answers).toEqual([
    { line: 1, formula: 'G a & F !a', violating: { prefix: [], loop: [[]] } },
  ]);
});
