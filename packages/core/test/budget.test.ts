import { expect, test } from 'vitest';
import { Budget, GaveUp } from '#core/budget';

const spendForever = (budget) => {
  for (;;) budget.spend();
};

test('an attempt ends at its steps, and the job goes on', () => {
  const budget = new Budget();
  expect(budget.attempt(100, () => spendForever(budget))).toBeUndefined();
  expect(budget.steps).toBe(100);
  expect(budget.attempt(100, () => 'done')).toBe('done');
});

test('an inner attempt cannot outlast the outer one', () => {
  const budget = new Budget();
  const outer = budget.attempt(100, () => budget.attempt(1000, () => spendForever(budget)) ?? 'inner gave up');
  expect(outer).toBeUndefined();
});

test.each([
  ['time', new Budget({ seconds: -1, megabytes: Infinity })],
  ['memory', new Budget({ seconds: Infinity, megabytes: 1 }, () => true)],
])('the %s limit ends the job, also inside an attempt', (limit, budget) => {
  expect(() => budget.attempt(Infinity, () => spendForever(budget))).toThrow(new GaveUp(limit));
});
