import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ltl, ltlJson, scratchFolder } from './ltl';

const EXAMPLE = 'F(a & G(b | F c))';

test('answers each property, and leaves one in Δ₂ as it is written', () => {
  const { answers, status } = ltlJson(['normalize'], { input: 'G(a -> (b U (c | G b)))\n!(a & true)\n' });
  expect(answers.map(({ result }) => result)).toEqual(['G(a -> (b W c))', '!(a & true)']);
  expect(status).toBe(0);
});

test('labels the stable form as no equivalence', () => {
  const { answers } = ltlJson(['normalise', '--method', 'stable', '-f', EXAMPLE]);
  expect(answers).toMatchObject([{ result: 'G F a & (F G b | G F c)', equivalent: false }]);
});

test('gives the form in Δ₂, and says so, where the lowest class is not reached', () => {
  const input = 'G(a U b) & G b\n(a M G(!c | X !c)) R !d\n';
  const { answers, stderr, status } = ltlJson(['normalise', '--lowest'], { input });
  expect(answers).toMatchObject([
    { result: 'G b', exact: ['safety'], reached: true },
    { exact: ['obligation'], reached: false },
  ]);
  expect(stderr).toContain(':2:1: warning: its exact class is obligation, but no formula of that class was found');
  expect(status).toBe(0);
});

test('explains the dual form as data', () => {
  const [{ explanation, result }] = ltlJson(['normalise', '--explain', '--method', 'dual', '-f', EXAMPLE]).answers;
  expect(explanation).toMatchObject({ theorem: 'dual', nnf: EXAMPLE, normalForm: result });
  expect(explanation.parts).toMatchObject([{ mu: ['F c', EXAMPLE], nu: ['G(b | F c)'] }]);
});

test('rewrites a definition once for all the properties that use it', () => {
  const before = 'waits = G(a -> (b U (c | G b)))  # why\nfirst = waits & F d\nsecond = d | waits\n';
  const cwd = scratchFolder({ 'spec.ltl': before });
  const { answers } = ltlJson(['normalise', '--write', 'spec.ltl'], { cwd });
  expect(answers.map(({ result }) => result)).toEqual(['G(a -> (b W c)) & F d', 'd | G(a -> (b W c))']);
  expect(readFileSync(path.join(cwd, 'spec.ltl'), 'utf8')).toBe(before.replace('U (c | G b)', 'W c'));
});

test.each([
  [['--method', 'stable', '--write', 'spec.ltl'], 'the stable form is not an equivalence'],
  [['--method', 'rewrite', '--explain'], 'the method rewrite has none'],
  [['--lowest', '--method', 'dual'], 'cannot be used with'],
])('refuses %j', (flags, reason) => {
  const { status, stderr } = ltl(['normalise', ...flags]);
  expect(stderr).toContain(reason);
  expect(status).toBe(2);
});
