import { expect, test } from 'vitest';
import { Budget, GaveUp } from '#core/budget';
import { conjunction, disjunction, solverOf } from '#core/values/smt';
import { withSolver } from '#support/z3';

const ask = (question, budget?) =>
  withSolver((table) => {
    const smt = solverOf(table);
    return question(smt, smt.constant('x', 'Int'), smt.constant('y', 'Int'), smt.constant('r', 'Real'));
  }, budget);

/** More pigeons than holes, which takes a solver exponential time. */
function pigeons(smt, holes) {
  const sits = (pigeon, hole) => smt.constant(`${pigeon} ${hole}`, 'Bool');
  const upTo = (count) => [...Array(count).keys()];
  const apart = (hole) =>
    upTo(holes + 1).flatMap((one) => upTo(one).map((other) => `(not (and ${sits(one, hole)} ${sits(other, hole)}))`));
  const housed = upTo(holes + 1).map((pigeon) => disjunction(upTo(holes).map((hole) => sits(pigeon, hole))));
  return smt.solve([conjunction([...housed, ...upTo(holes).flatMap(apart)])]);
}

test('gives exact values, and the assumptions that clash', () =>
  ask((smt, x, y, r) => {
    const { values } = smt.solve([`(= (* 3 ${r}) (- 1))`, `(< 2 ${x} 4)`], [], [r, x, `(> ${x} 0)`]);
    expect(values.map((value) => value.toFraction())).toEqual(['-1/3', '3', '1']);
    expect(smt.solve([`(> ${x} 0)`], [`(> ${r} 0)`, `(< ${x} ${y})`, `(< ${y} 2)`])).toEqual({ core: [1, 2] });
  }));

test('eliminates quantifiers', () =>
  ask((smt, x, y) => {
    const even = smt.eliminate(smt.quantified('exists', [y], `(and (= ${x} (* 2 ${y})) (> ${y} 3))`));
    expect(even).not.toContain(y);
    expect(smt.solve([`(distinct ${even} (and (= (mod ${x} 2) 0) (>= ${x} 8)))`])).toEqual({ core: [] });
    expect(smt.solve([smt.eliminate(smt.quantified('forall', [y], `(< ${y} ${x})`))])).toEqual({ core: [] });
  }));

test.each([
  ['(exists ((a Int) (b Int)) (and (= b (+ X 1 a)) (<= 0 a 100) (<= 0 b 4000)))', '(<= (- 101) X 3999)'],
  ['(exists ((a Int)) (and (= a (+ X 1)) (< a 5)))', '(< X 4)'],
  ['(exists ((a Int)) (and (= a a) (> X 3)))', '(> X 3)'],
  ['(and (> X 0) (forall ((a Int)) (=> (<= 0 a 3) (exists ((b Int)) (< X b (+ a 5))))))', '(<= 1 X 3)'],
  ['(exists ((a Real)) (and (<= (ite (< a R) (- R a) (- a R)) 10) (<= a 20)))', '(<= R 30)'],
  ['(> X 3)', '(> X 3)'],
])('%s is %s', (...formulas) =>
  ask((smt, x, _, r) => {
    const [formula, expected] = formulas.map((text) =>
      text.replaceAll('X', x).replaceAll('R ', `${r} `).replaceAll('R)', `${r})`),
    );
    expect(smt.solve([`(distinct ${smt.eliminate(formula)} ${expected})`])).toEqual({ core: [] });
  }),
);

test('finds an optimum only where there is one', () =>
  ask((smt, x, _, r) => {
    expect(smt.optimum('minimize', x, [`(> ${x} (- 3))`]).valueOf()).toBe(-2);
    expect(smt.optimum('maximize', x, [`(> ${x} 3)`])).toBeUndefined();
    expect(smt.optimum('minimize', r, [`(> ${r} 3)`]).valueOf()).toBe(3);
    expect(smt.optimum('maximize', r, [`(< (* 2 ${r}) 3)`]).valueOf()).toBe(1.5);
  }));

test('a hard question ends with its allowance, and the next one is answered', async () => {
  const budget = new Budget();
  await ask((smt, x) => {
    expect(budget.attempt(200_000, () => pigeons(smt, 12))).toBeUndefined();
    expect(smt.solve([`(= ${x} 2)`], [], [x]).values.map(Number)).toEqual([2]);
  }, budget);
});

test.each([
  ['time', new Budget(undefined, undefined, () => true)],
  ['memory', new Budget({ seconds: Infinity, megabytes: 1 })],
])('gives up at the %s limit', async (limit, budget) => {
  await expect(ask((smt) => pigeons(smt, 30), budget)).rejects.toEqual(new GaveUp(limit));
  expect(await ask((smt) => pigeons(smt, 2))).toEqual({ core: [] });
});
