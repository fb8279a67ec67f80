import { describe, expect, test } from 'vitest';
import { MAX_FILE_SIZE, MAX_NESTING } from '#language/model/limits';
import { readSpecification } from '#language/frontends/read';
import { checkProblem } from './support';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

const outcomes = (text) => readSpecification(text).properties.map(({ error }) => error?.code ?? 'read');

describe('nesting is read up to the limit, and costs one statement past it', () => {
  test.each([
    ['brackets', (depth) => `${'('.repeat(depth)}p${')'.repeat(depth)}`],
    ['operators with brackets', (depth) => `${'X('.repeat(depth)}p${')'.repeat(depth)}`],
    ['glued operators', (depth) => `${'X'.repeat(depth)}p`],
    ['negations', (depth) => `${'!'.repeat(depth)}p`],
    ['to the right', (depth) => `p${' U p'.repeat(depth)}`],
    ['to the left', (depth) => `p${' xor p'.repeat(depth)}`],
    ['bounds', (depth) => `${'X[1000] '.repeat(depth / 1000)}X[${depth % 1000}] p`],
    ['names', (depth) => `${lines(depth, (index) => `d${index + 1} = X d${index}`)}`],
  ])('%s', (_, nested) => {
    expect(outcomes(`${nested(MAX_NESTING)}\nG q`)).toEqual(['read', 'read']);
    expect(outcomes(`${nested(MAX_NESTING + 1)}\nG q`)).toEqual(['limit', 'read']);
  });
});

test('a long chain is not nesting', () => {
  expect(readSpecification(`p${' & p'.repeat(30_000)}`).formula.args).toHaveLength(30_001);
});

test('a long run of what is no formula costs one statement', () => {
  expect(outcomes(`${'$ word '.repeat(1000)}end\nG q`)).toEqual(['syntax', 'read']);
});

test('a bound is at most 10,000,000', () => checkProblem('G «F[0..10000001]» p', 'error limit', 'at most 10,000,000'));

test("a file's bounds together are limited", () => {
  expect(outcomes(lines(251, (index) => `X[1000] p${index}`)).slice(-2)).toEqual(['read', 'limit']);
});

test.each([
  ['characters', 'p'.repeat(MAX_FILE_SIZE + 1)],
  ['bytes', '□'.repeat(MAX_FILE_SIZE / 2)],
])('a file with too many %s gets one message', (_, text) => {
  const { problems, statements, formula } = readSpecification(text);
  expect(problems.map(({ message }) => message)).toEqual(['This file is larger than 5 MB, which is the limit.']);
  expect([statements, formula]).toEqual([[], undefined]);
});

test('definitions that double at each step share their formulas', () => {
  const { formula } = readSpecification(lines(200, (index) => `d${index + 1} = d${index} U d${index}`));
  expect(formula.size).toBeGreaterThan(2 ** 200);
  expect(formula.id).toBeLessThan(210);
});
