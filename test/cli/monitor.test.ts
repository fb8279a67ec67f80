// Compiles monitors, and compares what they say after each step with `ltl trace`.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printFormula } from '#core/formula/print';
import { ANY_NESTING, ATOMS, PAST_INSIDE } from '../../packages/core/test/support/arbitraries';
import { boundedFormula } from '../../packages/core/test/support/bounds';
import { ltl, ltlJson, scratchFolder } from './ltl';

const HAS_COMPILER = spawnSync('cc', ['--version']).status === 0;
const FLAGS = ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Wconversion', '-Wshadow', '-Werror', '-O1'];
const [VIOLATED, OPEN, SATISFIED, FAILED] = [-1, 0, 1, -2];

function run(cwd, main) {
  writeFileSync(path.join(cwd, 'main.c'), `#include <math.h>\n#include <stdio.h>\n#include "spec.h"\n${main}\n`);
  const compiled = spawnSync('cc', [...FLAGS, '-o', 'main', 'main.c'], { cwd, encoding: 'utf8' });
  expect(compiled.stderr).toBe('');
  return spawnSync(path.join(cwd, 'main'), { encoding: 'utf8', maxBuffer: Infinity }).stdout;
}

function monitorIn(text) {
  const cwd = scratchFolder({ 'spec.ltl': text });
  const { status, stdout, stderr } = ltl(['monitor', '--timeout', '100', 'spec.ltl'], { cwd });
  expect(status, stderr).toBe(0);
  writeFileSync(path.join(cwd, 'spec.h'), stdout);
  return { cwd, header: stdout, stderr };
}

/** For each log and property, the last verdict and the step at which it came. A step is an object of C's expressions. */
function verdictsOf(cwd, logs) {
  const initialiser = (step) => `{ ${Object.entries(step).map(([name, value]) => `.${name} = ${value}`)} }`;
  const calls = logs.map(
    (log) => `{ static const spec_step log[] = { ${log.map(initialiser)} }; run(log, ${log.length}); }`,
  );
  const output = run(
    cwd,
    `static spec_monitor monitor;
    static void run(const spec_step *log, int length) {
      int first[spec_PROPERTIES] = { 0 };
      spec_reset(&monitor);
      for (int step = 0; step < length; step++) {
        spec_advance(&monitor, &log[step]);
        for (int p = 0; p < spec_PROPERTIES; p++) first[p] += spec_verdict(&monitor, p) == 0;
      }
      for (int p = 0; p < spec_PROPERTIES; p++) printf("%s[%d,%d]", p ? "," : "[", spec_verdict(&monitor, p), first[p]);
      puts("]");
    }
    int main(void) { ${calls.join('\n')} return 0; }`,
  );
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** A property that the header marks may be late, and no more. Gives how many verdicts were the same and not open. */
function compareWithTrace(declarations, properties, logs) {
  const { cwd, header } = monitorIn([...declarations, ...properties].join('\n'));
  let settled = 0;
  verdictsOf(cwd, logs).forEach((verdicts, index) => {
    const log = logs[index];
    const input = [Object.keys(log[0]), ...log.map(Object.values)].join('\n').replaceAll('spec_', '');
    const { answers } = ltlJson(['trace', 'spec.ltl', '-'], { cwd, input });
    verdicts.forEach(([verdict, step], property) => {
      const answer = answers[property];
      const expected = [
        { violated: VIOLATED, open: OPEN, satisfied: SATISFIED }[answer.verdict],
        answer.step ?? log.length,
      ];
      const mayBeLate = new RegExp(`^ \\* +${property} .*may come later`, 'm').test(header);
      if (mayBeLate && step > expected[1] && [OPEN, expected[0]].includes(verdict)) return;
      expect([verdict, step], `${properties[property]} on\n${input}\n${answer.error ?? ''}`).toEqual(expected);
      settled += Number(verdict !== OPEN);
    });
  });
  return settled;
}

const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));

/** Logs in which a step is often repeated, so that deadlines pass. */
const sampleLogs = (members, count, longestRun) =>
  fc
    .sample(fc.array(fc.tuple(fc.record(members), oneOf(1, 1, 2, longestRun)), { minLength: 12, maxLength: 12 }), count)
    .map((runs) => runs.flatMap(([step, length]) => Array(length).fill(step)));

const BITS = Object.fromEntries(ATOMS.map((atom) => [atom, oneOf(0, 1)]));

describe.skipIf(!HAS_COMPILER)('a compiled monitor', { timeout: 120_000 }, () => {
  test.each([
    ['the future', undefined, 4],
    ['the past inside the future', PAST_INSIDE, 4],
    ['any nesting', ANY_NESTING, 2],
    ['longer bounds', PAST_INSIDE, 14],
  ])('gives the verdicts of trace on %s', (_, operators, longest) => {
    const properties = fc
      .sample(boundedFormula(longest > 4 ? 4 : 6, operators, longest), 50)
      .map((each) => printFormula(each));
    expect(compareWithTrace([`atoms: ${ATOMS}`], properties, sampleLogs(BITS, 4, longest))).toBeGreaterThan(80);
  });

  test('and on deadlines that no table could hold', () => {
    const properties = [
      'G(a -> F[0..300] b)',
      'G(a -> F[20..300] b)',
      'G(a -> G[20..300] (b | c))',
      'G(a -> X[300] (b | c))',
      'G(a <-> X[40] b)',
      'G(a -> F[0..300](c & F[0..1001] b))',
      'G(a -> F[0..400] G[0..260] !b)',
      'G(a -> ((b | c) U[10..300] (b & c)))',
      'G(a -> F[0..300](b U[0..270] G[0..20] c))',
      'G(a -> F[0..300] G b)',
      'G(a -> c & F[5..300] b) & G(b -> O[0..300] a)',
      'F(a & H[30..300] b)',
      'F(a & G[0..300] b) | G(c -> Y[280] c)',
      'G[0..500](a -> (b S[2..290] c))',
    ];
    expect(compareWithTrace([], properties, sampleLogs(BITS, 8, 290))).toBeGreaterThan(40);
  });

  test('and on values', () => {
    const { term } = fc.letrec((tie) => ({
      term: fc.oneof(
        { maxDepth: 2 },
        oneOf('x', 'y', 'n', 'k', '0.1', '2', '0.3'),
        fc.tuple(tie('term'), oneOf('+', '-', '*'), tie('term')).map((parts) => `(${parts.join(' ')})`),
        fc.tuple(tie('term'), oneOf('/ 3', '/ 0.2', '% 2', '/ k')).map((parts) => `(${parts.join(' ')})`),
        fc.tuple(oneOf('abs', 'prev', 'next', '-'), tie('term')).map(([name, operand]) => `${name}(${operand})`),
        fc
          .tuple(oneOf('min', 'max', 'prev'), tie('term'), tie('term'))
          .map(([name, ...operands]) => `${name}(${operands})`),
        fc
          .tuple(oneOf('x > y', 'mode = IDLE', 'on'), tie('term'), tie('term'))
          .map(([test, a, b]) => `(${test} ? ${a} : ${b})`),
      ),
    }));
    const comparisons = fc
      .sample(fc.tuple(term, oneOf('=', '!=', '<', '<=', '>', '>='), term), 60)
      .map((parts) => `x + ${parts.join(' ')}`);
    const properties = [
      ...comparisons.map((comparison, index) => (index % 2 ? `G(${comparison})` : `F(${comparison} & Y on)`)),
      'G(mode = RUN -> prev(mode) != STOP)',
      'G(next(mode) = mode | n > 0)',
      'G(on -> F[0..5](x > 0.2 & x < 0.1))',
      'G(n -> n / k != 1)',
    ];
    const decimal = oneOf(0, 0.1, 0.2, 0.3, -0.1, 1.5, 2);
    const mode = oneOf('spec_IDLE', 'spec_RUN', 'spec_STOP');
    const logs = sampleLogs(
      { x: decimal, y: decimal, n: oneOf(-3, 0, 1, 4), k: oneOf(1, 2, 3), on: oneOf(0, 1), mode },
      5,
      1,
    );
    const declarations = ['atoms: x in real, y in real, n in int, k in 1..3, on, mode in {IDLE, RUN, STOP}'];
    expect(compareWithTrace(declarations, properties, logs)).toBeGreaterThan(150);
  });

  test('says that it has failed where a value is of no use, and is right where only C would be wrong', () => {
    const cases = [
      ['x + y = 0.3', { x: 0.1, y: 0.2 }, SATISFIED],
      ['x + y > 0.3', { x: 0.1, y: 0.2 }, VIOLATED],
      ['x - y >= 0', { x: 0.1 + 0.2, y: 0.1 + 0.2 }, SATISFIED],
      ['x * 3 > y', { x: Math.PI, y: 9 }, SATISFIED],
      ['x * 3 > y', { x: Math.PI, y: Math.PI * 3 }, FAILED],
      ['x < 0.10000000000000000001', { x: 0.1 }, FAILED],
      ['x * x > y', { x: 1e200, y: 1 }, FAILED],
      ['x < 5', { x: 'NAN' }, FAILED],
      ['n + 1 > 0', { n: 'INT64_MAX' }, SATISFIED],
      ['n * n > 0', { n: 'INT64_MIN' }, SATISFIED],
      ['n + 1 > n', { n: 'INT64_MAX' }, FAILED],
      ['n > n - 1', { n: 'INT64_MAX' }, SATISFIED],
      ['7 / n = -3', { n: -2 }, SATISFIED],
      ['7 / n < 5', { n: 0 }, FAILED],
      ['n != 0 -> 7 / n < 5', { n: 0 }, SATISFIED],
      ['k > 1', { k: 4 }, FAILED],
      ['mode != RUN', { x: 0 }, FAILED],
    ];
    const declarations = 'atoms: x in real, y in real, n in int, k in 0..3, mode in {IDLE, RUN}';
    const { cwd } = monitorIn([declarations, ...cases.map(([property]) => property)].join('\n'));
    const verdicts = verdictsOf(
      cwd,
      cases.map(([, step]) => [step]),
    );
    expect(cases.map(([property, step], index) => [property, step, verdicts[index][index][0]])).toEqual(cases);
  });

  test('counts ten million steps, also where its clock wraps round', () => {
    const { cwd } = monitorIn('G(a -> F[0..10000000] b)\nG(a -> X[9999999] b)\nG O[0..9999998] a');
    const main = `static spec_monitor monitor;
      int main(void) {
        long first[3] = { 0 };
        spec_reset(&monitor);
        monitor.now = UINT32_MAX - 5;
        for (long step = 0; step < 10000005; step++) {
          const spec_step now = { .a = step == 0, .b = false };
          spec_advance(&monitor, &now);
          for (int p = 0; p < 3; p++) first[p] += spec_verdict(&monitor, p) != -1;
        }
        printf("%ld %ld %ld", first[0], first[1], first[2]);
        return 0;
      }`;
    expect(run(cwd, main)).toBe('10000000 9999999 9999999');
  });

  test('keeps names and comments out of the code', () => {
    const text = [
      'atoms: mode in {step, add, advance_0, NULL}',
      'G("*/ oops(); /*" | /* one */ "int" | "int_" | "a b" | a_b | "??/" | "é\u202e" | "NULL" | "_Bool" | "1" // ends in \\',
      '  | mode = step)',
    ];
    const { cwd } = monitorIn(text.join('\n'));
    const step = { oops: 0, int_: 0, int_2: 0, a_b: 0, a_b_2: 0, NULL_: 0, Bool: 0, v1: 0, mode: 'spec_add_2' };
    expect(verdictsOf(cwd, [[{ ...step, mode: 'spec_step_2' }, { ...step, oops: 1 }, step]])).toEqual([
      [[VIOLATED, 2]],
    ]);
  });
});

test.each([
  ['G(mode = SAFE)', 'warning: `SAFE` is taken for a variable', 0],
  ['G(sqrt(x) < 2)', 'Give its truth in the member `sqrt_x_2`', 0],
  ['G(a -> F[0..1000] G[0..200] !b)', 'may give a verdict later', 0],
  ['G(a -> O(b & F[0..2000] c))', 'F[0..2000] is too long', 1],
  ['G a\nG(b ->', 'error', 1],
  ['', 'there is no property', 1],
])('the monitor of %j comes with "%s"', (input, message, status) => {
  const result = ltl(['monitor'], { input });
  expect(result.stderr).toContain(message);
  expect([result.status, result.stdout !== '']).toEqual([status, status === 0]);
});

test('a name must be an identifier', () => {
  expect(ltl(['monitor', '--name', 'a;b', '-f', 'G a'])).toMatchObject({ status: 2, stdout: '' });
});

test.each(['drw', 'normalise', 'examples'])('ltl %s says that it cannot afford a long bound', (command) => {
  const { status, stderr } = ltl([command, '-f', 'G(a -> F[0..1001] b)']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('a bound above 1,000 steps works only')]);
});

test('what a log waits for is shown with its long bounds', () => {
  const cwd = scratchFolder({ 'spec.ltl': 'G(a -> F[0..9000](b & O[2..5000] a & G[0..7000] c))' });
  const { stdout } = ltl(['trace', 'spec.ltl', '-'], { cwd, input: 'a,b,c\n1,0,0\n' });
  expect(stdout).toContain('G[0..7000] c` by row 9,000');
  expect(stdout).toContain('b & Y Y O[0..4998] a');
});
