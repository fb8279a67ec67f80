import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isInClass, SYNTAX_OF } from '#core/formula/hierarchy';
import { toNnf } from '#core/formula/nnf';
import { printFormula } from '#core/formula/print';
import { subformulas } from '#core/formula/traverse';
import { inStyleOf } from '#core/normal/as-written';
import { dualForm, primalForm } from '#core/normal/normal-form';
import { bestForm } from '#core/search/best';
import { lowestForm } from '#core/search/lowest';
import { simplestForm } from '#core/search/minimise';
import { formula } from '#support/arbitraries';
import { expectSameOnLassos } from '#support/equivalence';
import { ltl, written } from '#support/ltl';

/** What the user sees. */
function resultOf(search, text) {
  const original = written(text);
  return printFormula(inStyleOf(original)(search(toNnf(original))));
}

describe('the best form', () => {
  test.each([
    ['F(a & G(b | F c))', 'F(a & G b) | (F a & G(b | F c))'],
    ['G(a -> (b U (c | G b)))', 'G(a -> (b W c))'],
    ['G((a & F b) -> ((c W b) U b))', 'G((a & F b) -> (c W b))'],
    ['G b | G a | (G(a | F G c) & G(b | F G !c))', 'G b | G a'],
    ['G(a -> F G(b & !b))', 'G !a'],
    ['G(a -> F b) & G a', 'G(a -> F b) & G a'],
  ])('of %s is %s', (text, expected) => expect(resultOf(bestForm, text)).toBe(expected));

  test('is equivalent, in Δ₂, and on the whole far smaller than the theorems give', () => {
    const inputs = fc.sample(
      formula(16).filter(({ delta, size }) => delta > 2 && size < 24),
      40,
    );
    const total = (normalise) => inputs.reduce((sum, input) => sum + normalise(input).size, 0);
    for (const input of inputs) {
      expect(bestForm(input).delta).toBeLessThanOrEqual(2);
      expectSameOnLassos(bestForm(input), input);
    }
    expect(total(bestForm)).toBeLessThan(0.8 * Math.min(total(primalForm), total(dualForm)));
  });

  test('keeps what only a rare, long word needs', () => {
    const steps = Array.from({ length: 16 }, (_, step) => `${'X '.repeat(step)}${step % 3 === 0 ? 'a' : '!a'}`);
    const input = ltl(`G(${steps.join(' & ')} -> F G b)`);
    const letters = [...steps.map((step) => (step.includes('!') ? [] : ['a'])), []];
    const lassos = [letters, [...letters, ['b']]].map((word) => ({ letters: word, loop: word.length - 1 }));
    expectSameOnLassos(bestForm(input), input, lassos);
  });

  test('of a long conjunction is as small as those of its parts', () => {
    const part = (index) => `G(a${index} -> (b${index} U (G c${index} | G d${index})))`;
    const parts = Array.from({ length: 20 }, (_, index) => part(index));
    expect(bestForm(ltl(parts.join(' & '))).size).toBeLessThanOrEqual(20 * (bestForm(ltl(part(0))).size + 1));
  });

  test('stays within its effort below hundreds of X', () => {
    const input = ltl(`${'X '.repeat(600)}F(a & G(b | F c))`);
    expect(bestForm(input).delta).toBe(2);
    expect(input.table.budget.steps).toBeLessThan(2_000_000);
  });

  test('brings no X into a formula that has none', () => {
    const hasNext = (each) => subformulas(each).some(({ op }) => op === 'X');
    const inputs = fc.sample(
      formula(12).filter((each) => each.delta > 2 && each.size < 16 && !hasNext(each)),
      30,
    );
    expect(
      inputs
        .map((input) => bestForm(input))
        .filter(hasNext)
        .map(printFormula),
    ).toEqual([]);
  });

  test('does not depend on what was normalised before', () => {
    const text = 'G(a -> (!b U (b U (!b & (c R !b)))))';
    const first = resultOf(bestForm, text);
    resultOf(bestForm, 'F(c & G(b | F a))');
    expect(resultOf(bestForm, text)).toBe(first);
  });
});

describe('the lowest form', () => {
  test.each([
    ['G(a U b) & G b', 'safety', 'G b'],
    ['G(F b -> (!a U b))', 'safety', '(b | !a) W G !b'],
    ['(a W b) & F b', 'guarantee', 'a U b'],
    ['X(F a & G b)', 'obligation', 'X F a & X G b'],
    ['!a U G a', 'obligation', 'F a & (!a W G a)'],
    ['G F a -> G F(a | b) & G F c', 'reactivity', 'G F a -> (G F(a | b) & G F c)'],
  ])('of %s (%s) is %s', (text, name, expected) => {
    expect(lowestForm(ltl(text))).toMatchObject({ classes: [name], reached: true });
    expect(resultOf((input) => lowestForm(input).result, text)).toBe(expected);
  });

  test('is equivalent, and says truly whether it shows the class', () => {
    const check = (input) => {
      const { result, classes, reached } = lowestForm(input);
      expectSameOnLassos(result, input);
      expect(result.delta).toBeLessThanOrEqual(2);
      expect(classes.some((name) => isInClass(result, SYNTAX_OF[name]))).toBe(reached);
    };
    fc.assert(fc.property(formula(10), check), { numRuns: 60 });
  });
});

describe('the simplest form', () => {
  test.each([
    ['G(a -> F b) & G a', 'G(a & F b)'],
    ['(a & b) | (a & c)', 'a & (b | c)'],
    ['b | (a & X(a U b))', 'a U b'],
    ['X F a & X G b', 'X F a & X G b'],
    ['G(a -> F b)', 'G(a -> F b)'],
  ])('of %s is %s', (text, expected) => expect(resultOf(simplestForm, text)).toBe(expected));

  test('is equivalent, no larger, and in no higher class', () => {
    const check = (input) => {
      const result = simplestForm(input);
      expectSameOnLassos(result, input);
      for (const measure of ['size', 'sigma', 'pi', 'delta'])
        expect(result[measure]).toBeLessThanOrEqual(input[measure]);
    };
    fc.assert(fc.property(formula(10), check), { numRuns: 60 });
  });
});
