import fc from 'fast-check';
import { expect, test } from 'vitest';
import { livelyExample, shortExample } from '#core/decide/examples';
import { sampleLassos, writtenFormula } from '#support/arbitraries';
import { written } from '#support/ltl';
import { holds } from '#support/oracle';

/** Letters with the loop in brackets: `a - (ab)`. */
function show({ letters, loop }) {
  const steps = letters.map((letter) => letter.toSorted().join('') || '-');
  return [...steps.slice(0, loop), `(${steps.slice(loop).join(' ')})`].join(' ');
}

test.each([
  ['true', '(-)'],
  ['F a', '(a)'],
  ['a & X G !a', 'a (-)'],
  ['G F a & G F !a', '(a -)'],
  ['!G(a -> F b)', '(a)'],
])('a short example of %s is %s', (text, expected) => {
  expect(show(shortExample(written(text)))).toBe(expected);
});

test.each([
  ['G(a -> X(!a & b))', 'a (b)'],
  ['G !(a & b)', 'b (a)'],
  ['G(a -> F b) & G !b', '(-)'],
])('a lively example of %s is %s', (text, expected) => {
  expect(show(livelyExample(written(text)))).toBe(expected);
});

test.each([shortExample, livelyExample])('an example satisfies its formula, and exists if one was sampled', (find) => {
  const words = sampleLassos(20);
  fc.assert(
    fc.property(writtenFormula(), (formula) => {
      const word = find(formula);
      expect(word ? holds(formula, word) : !words.some((sample) => holds(formula, sample))).toBe(true);
    }),
  );
});
