import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rebuild } from '#core/formula/build';
import { classSymbol, smallestClasses } from '#core/formula/hierarchy';
import { negate, toNnf } from '#core/formula/nnf';
import { pack, unpack } from '#core/formula/pack';
import { printFormula } from '#core/formula/print';
import { FormulaTable } from '#core/formula/table';
import { fold } from '#core/formula/traverse';
import { lasso, writtenFormula } from '#support/arbitraries';
import { written } from '#support/ltl';
import { holds } from '#support/oracle';

test.each([
  ['a & !b', 'Δ₀'],
  ['true', 'Δ₀'],
  ['X a', 'Σ₁ Π₁'],
  ['!(a U b)', 'Π₁'],
  ['a <-> F b', 'Δ₁'],
  ['F a & G b', 'Δ₁'],
  ['X(F a & G b)', 'Σ₂ Π₂'],
  ['G(F a | true)', 'Π₂'],
  ['G F a -> G F b', 'Δ₂'],
  ['F(a & G(b | F c))', 'Σ₃'],
])('%s is in %s', (text, classes) => {
  expect(smallestClasses(written(text)).map(classSymbol).join(' ')).toBe(classes);
});

test('negation normal form keeps the meaning and the class, and negation and folding do as they say', () => {
  const check = (input, word) => {
    const normal = toNnf(input);
    const verdict = holds(input, word);
    expect(smallestClasses(normal)).toEqual(smallestClasses(input));
    expect([normal, fold(normal, rebuild), negate(normal)].map((each) => holds(each, word))).toEqual([
      verdict,
      verdict,
      !verdict,
    ]);
    expect(negate(negate(normal))).toBe(normal);
  };
  fc.assert(fc.property(writtenFormula(), lasso(), check), { numRuns: 500 });
});

test('a packed formula unpacks to the same text in another table', () => {
  const check = (input) => {
    expect(printFormula(unpack(new FormulaTable(), pack(input)))).toBe(printFormula(input));
  };
  fc.assert(fc.property(writtenFormula(), check));
});

test('20,000 levels need no call stack', () => {
  const table = new FormulaTable();
  let deep = table.literal('a');
  for (let level = 0; level < 20_000; level++) deep = table.make(level % 2 ? 'not' : 'X', [deep]);
  expect(printFormula(negate(toNnf(deep)))).toBe(`${'X '.repeat(10_000)}!a`);
});
