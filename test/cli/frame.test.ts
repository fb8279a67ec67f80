// What every command shares, seen through `classify` and `drw`.
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { LTL, ltl, ltlJson, scratchFolder } from './ltl';

const lines = (...texts) => texts.map((text) => `${text}\n`).join('');

test('each property gets one line of JSON, in order, and a bad one does not stop the others', () => {
  const { status, answers } = ltlJson(['classify'], { input: lines('p = a | b', 'safe = G p', 'a U;', '', 'X "A b"') });
  expect(status).toBe(1);
  expect(answers).toEqual([
    { line: 2, name: 'safe', formula: 'G(a | b)', classes: ['Pi1'] },
    { line: 3, error: expect.any(String) },
    { line: 5, formula: 'X "A b"', classes: ['Sigma1', 'Pi1'] },
  ]);
});

test('a file that cannot be read gets one line, and the others are answered', () => {
  const cwd = scratchFolder({
    'good.ltl': 'live = G F a',
    'empty.ltl': '',
    'folder/a.ltl': 'a',
    'image.ltl': Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13),
    'huge.ltl': ' '.repeat(6 * 2 ** 20),
  });
  const files = ['missing\x1b[2J.ltl', 'G a', 'folder', 'image.ltl', 'huge.ltl', 'empty.ltl', 'good.ltl', '-'];
  expect(ltl(['classify', ...files], { cwd, input: 'F a' })).toEqual({
    status: 1,
    stdout: lines('good.ltl:1: live: Π₂ (recurrence)', '<stdin>:1: Σ₁ (guarantee)'),
    stderr: lines(
      'missing\\u001b[2J.ltl: error: there is no such file',
      'G a: error: there is no such file; for a formula, use -f',
      'folder: error: this is a folder; name the files in it',
      'image.ltl: error: this is a binary file, not text',
      'huge.ltl: error: this is larger than the limit of 5 MB',
    ),
  });
});

test('an error has its file, line and column, the line and a caret', () => {
  const cwd = scratchFolder({ 'a.ltl': 'G a\r\nF (b & c\r\n' });
  const { stderr } = ltl(['classify', 'a.ltl'], { cwd });
  expect(stderr).toMatch(/^a\.ltl:2:3: error: .+\n {2}F \(b & c\n {4}\^\n$/);
});

test('definitions that double are classified, and their expansion is refused by name', () => {
  const doubling = Array.from({ length: 80 }, (_, i) => `d${i + 1} = d${i} U d${i}`);
  const { answers, stderr } = ltlJson(['classify'], { input: lines('d0 = a', ...doubling) });
  expect(answers).toEqual([{ line: 81, name: 'd80', classes: ['Sigma1'] }]);
  expect(stderr).toContain("'d80' is too large to print");
});

describe('a property past a limit names the limit and its option, and the next is answered', () => {
  const input = lines(`G(${Array.from({ length: 40 }, (_, i) => `(a${i} <-> X[40] b${i})`).join(' & ')})`, 'G a');
  test.each([
    [['--timeout', '0.5'], 'gave up at the time limit of 0.5 s; raise it with --timeout SECONDS'],
    [['--memory', '20', '--timeout', '100'], 'gave up at the memory limit of 20 MB; raise it with --memory MEGABYTES'],
  ])('%s', (options, error) => {
    const { status, answers } = ltlJson(['drw', ...options], { input });
    expect(status).toBe(1);
    expect(answers).toMatchObject([{ error }, { hoa: expect.stringContaining('States: 1') }]);
  });
});

test.each([
  [[], 'Usage: ltl'],
  [['clasify'], 'Did you mean classify?'],
  [['classify', '--dialect', 'nope'], 'Allowed choices are plain'],
  [['classify', '--timeout', 'soon'], 'must be a number above 0'],
  [['classify', '-f', ' '], 'The formula is empty'],
  [['normalise', '--write', '-f', 'a'], '--write needs files'],
])('wrong usage: %j', (args, message) => {
  expect(ltl(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('help has examples', () => {
  expect(ltl(['classify', '--help'])).toEqual({ status: 0, stdout: expect.stringContaining('Examples:'), stderr: '' });
  expect(ltl(['--version']).stdout).toBe(lines(version));
});

test('a closed pipe gets no message', () => {
  const pipeline = ['-c', '"$0" "$1" classify --json | head -c 1', process.execPath, LTL];
  const { stdout, stderr } = spawnSync('sh', pipeline, { input: 'G a\n'.repeat(5000), encoding: 'utf8' });
  expect({ stdout, stderr }).toEqual({ stdout: '{', stderr: '' });
});
