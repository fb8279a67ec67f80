import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactClasses } from '#core/decide/exact-class';
import { isInClass, SYNTAX_OF } from '#core/formula/hierarchy';
import { negate } from '#core/formula/nnf';
import { formula, sampleLassos } from '#support/arbitraries';
import { ltl } from '#support/ltl';
import { holds } from '#support/oracle';

test.each([
  ['true', 'safety guarantee'],
  ['F a & G !a', 'safety guarantee'],
  ['a & X X b', 'safety guarantee'],
  ['G(a -> X b)', 'safety'],
  ['G(F a | !a) & G b', 'safety'],
  ['F r -> (p U r)', 'safety'],
  ['a U b', 'guarantee'],
  ['F a & G b', 'obligation'],
  ['X(F a | G b)', 'obligation'],
  ['G(a -> F b)', 'recurrence'],
  ['G F a & G F b', 'recurrence'],
  ['F G a | F G b', 'persistence'],
  ['G F a -> G F b', 'reactivity'],
  ['F(a & G(b | F c))', 'reactivity'],
])('%s is %s', (text, classes) => {
  expect(exactClasses(ltl(text)).join(' ')).toBe(classes);
});

const ABOVE = {
  safety: ['safety', 'obligation', 'recurrence', 'persistence', 'reactivity'],
  guarantee: ['guarantee', 'obligation', 'recurrence', 'persistence', 'reactivity'],
  obligation: ['obligation', 'recurrence', 'persistence', 'reactivity'],
  recurrence: ['recurrence', 'reactivity'],
  persistence: ['persistence', 'reactivity'],
  reactivity: ['reactivity'],
};
const DUAL = { safety: 'guarantee', guarantee: 'safety', recurrence: 'persistence', persistence: 'recurrence' };

test('the language is in every class that the syntax shows, and its complement in the dual ones', () => {
  const check = (input) => {
    const classes = exactClasses(input);
    const shown = Object.keys(SYNTAX_OF).filter((name) => isInClass(input, SYNTAX_OF[name]));
    expect(classes.flatMap((name) => ABOVE[name])).toEqual(expect.arrayContaining(shown));
    expect(exactClasses(negate(input)).sort()).toEqual(classes.map((name) => DUAL[name] ?? name).sort());
  };
  fc.assert(fc.property(formula(14), check), { numRuns: 300 });
});

test('a word that violates a safety language has a prefix that no continuation repairs', () => {
  const lassos = sampleLassos(12);
  const check = (input) => {
    if (!exactClasses(input).includes('safety')) return;
    for (const { letters, loop } of lassos.filter((lasso) => !holds(input, lasso))) {
      const prefix = [...letters, ...Array.from({ length: 8 }, () => letters.slice(loop)).flat()];
      for (const rest of lassos) {
        expect(holds(input, { letters: [...prefix, ...rest.letters], loop: prefix.length + rest.loop })).toBe(false);
      }
    }
  };
  fc.assert(fc.property(formula(9), check), { numRuns: 150 });
});
