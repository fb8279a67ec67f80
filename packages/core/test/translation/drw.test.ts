import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FALSE, TRUE } from '#core/diagrams/bdd';
import { toDrw } from '#core/translation/drw';
import { formula, sampleLassos } from '#support/arbitraries';
import { ltl } from '#support/ltl';
import { accepts, holds } from '#support/oracle';

const LASSOS = sampleLassos(80);

function expectLanguage(automaton, input) {
  for (const lasso of LASSOS) expect(accepts(automaton, lasso), JSON.stringify(lasso)).toBe(holds(input, lasso));
}

describe('the language is that of the formula', () => {
  test('with marks on edges', () => {
    fc.assert(
      fc.property(formula(18), (input) => expectLanguage(toDrw(input), input)),
      { numRuns: 600 },
    );
  });

  test.each(['best', 'paper'])('with marks on states and every letter, by method %s', (method) => {
    const check = (input) => {
      const automaton = toDrw(input, { method, stateBased: true, complete: true });
      expectLanguage(automaton, input);
      for (const edges of automaton.edges) {
        expect(edges.reduce((all, { label }) => automaton.bdd.or(all, label), FALSE)).toBe(TRUE);
        for (const { marks } of edges) expect(marks).toEqual(edges[0].marks);
      }
    };
    fc.assert(fc.property(formula(14), check), { numRuns: 200 });
  });
});

const chain = (count, operator, item) => Array.from({ length: count }, (_, index) => item(index)).join(` ${operator} `);

test.each([
  ['false', 1, 0],
  ['true', 1, 1],
  ['G(a -> F b)', 2, 1],
  ['G F a -> G F b', 1, 2],
  ['F G a | F G b | F G c', 1, 3],
  ['G F a & G F b & G F c', 3, 1],
  ['(X a U b) | !X(a U (a & b))', 1, 1],
  ['G F(a <-> X X X a)', 8, 1],
  ['(G F a | F G b) & (G F c | F G d) & (G F e | F G f)', 6, 8],
  ['G F a <-> (G F b & G F c & G F d)', 4, 4],
  [chain(64, '&', (index) => `G F a${index}`), 64, 1],
  [chain(64, '|', (index) => `G F a${index}`), 1, 1],
  [chain(64, '&', (index) => `F G a${index}`), 1, 1],
  [chain(64, '|', (index) => `F G a${index}`), 64, 1],
])('%s has %i states and at most %i pairs', (text, states, pairs) => {
  const { edges, acceptance } = toDrw(ltl(text));
  expect(edges.length).toBe(states);
  expect(acceptance.pairs).toBeLessThanOrEqual(pairs);
});

test.each([
  ['G(a -> F b)', { stateBased: true }, 2],
  ['G F a', { stateBased: true }, 2],
  ['G a', { complete: true }, 2],
  ['F a', { complete: true }, 2],
  ['false', { complete: true }, 1],
])('%s with %o has %i states', (text, options, states) => {
  expect(toDrw(ltl(text), options).edges.length).toBe(states);
});
