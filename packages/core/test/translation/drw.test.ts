import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FALSE, TRUE } from '#core/diagrams/bdd';
import { negate, toNnf } from '#core/formula/nnf';
import { toDrw } from '#core/translation/drw';
import { formula, sampleLassos, writtenFormulas } from '#support/arbitraries';
import { ltl } from '#support/ltl';
import { accepts, holds, reads } from '#support/oracle';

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
  [`G(a -> (${chain(41, '|', (index) => `${'X '.repeat(index)}b`)}))`, 41, 1],
  [chain(40, 'U', (index) => `a${index}`), 40, 1],
  [`G(${chain(30, '|', (index) => `a${index}`)}) & ${chain(30, '&', (index) => `G(a${index} <-> b${index})`)}`, 1, 1],
  [`${'X '.repeat(50)}(G a & F b & F c & G F d)`, 54, 1],
  ['G F a -> G F b', 1, 2],
  ['F G a | F G b | F G c', 1, 3],
  ['G F a & G F b & G F c', 3, 1],
  ['(X a U b) | !X(a U (a & b))', 1, 1],
  ['G F(a <-> X X X a)', 8, 1],
  ['(G F a | F G b) & (G F c | F G d) & (G F e | F G f)', 6, 4],
  ['G F a & G F b & (F G c | F G d)', 2, 2],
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

test('an invariant that rules out a distant obligation keeps the automaton small', () => {
  const distant = `G(a -> ${'X '.repeat(40)}(b & c))`;
  expect(toDrw(ltl(`G(!b | !c) & ${distant}`)).edges.length).toBe(1);
  expect(toDrw(ltl(`G X(!b | !c) & ${distant}`)).edges.length).toBe(2);
});

test('invariants keep the language', () => {
  const check = ([invariant, first, second], late) => {
    const { table } = invariant;
    const delayed = table.make('X', [table.make('X', [first])]);
    const input = toNnf(
      table.make('and', [
        table.make('G', [late ? table.make('X', [invariant]) : invariant]),
        table.make('or', [delayed, second]),
      ]),
    );
    expectLanguage(toDrw(input), input);
    expectLanguage(toDrw(negate(input)), negate(input));
  };
  const inputs = writtenFormulas(3, 6).filter(([invariant]) => invariant.delta === 0);
  fc.assert(fc.property(inputs, fc.boolean(), check), { numRuns: 150 });
});

test("a state's formula is what is left to satisfy there", () => {
  const check = (input) => {
    const automaton = toDrw(input);
    for (const { label, to } of automaton.edges[0]) {
      const rest = ltl(automaton.describe(to), input.table);
      for (const { letters, loop } of LASSOS.slice(0, 25)) {
        if (loop === 0 || !reads(automaton, label, letters[0])) continue;
        expect(holds(rest, { letters: letters.slice(1), loop: loop - 1 })).toBe(holds(input, { letters, loop }));
      }
    }
  };
  fc.assert(fc.property(formula(9), check), { numRuns: 150 });
});

test('equivalent weak formulas get the same number of states', () => {
  const check = (input) => {
    const { table } = input;
    const padding = ltl('G F c', table);
    const padded = table.make('or', [table.make('and', [input, padding]), table.make('and', [input, negate(padding)])]);
    expect(toDrw(table.make('U', [table.false, padded])).edges.length).toBe(toDrw(input).edges.length);
  };
  fc.assert(
    fc.property(
      formula(10).filter(({ delta }) => delta <= 1),
      check,
    ),
    { numRuns: 100 },
  );
});
