import fc from 'fast-check';
import { expect, test } from 'vitest';
import { negate, toNnf } from '#core/formula/nnf';
import { printFormula } from '#core/formula/print';
import { implies } from '#core/normal/implication';
import { canonical } from '#core/normal/operand-order';
import { simplify } from '#core/normal/simplify';
import { formula, sampleLassos, writtenFormulas } from '#support/arbitraries';
import { expectSameOnLassos } from '#support/equivalence';
import { ltl } from '#support/ltl';
import { holds } from '#support/oracle';

test.each([
  ['a U (b & false)', 'false'],
  ['G a & F !a', 'false'],
  ['a & (!a | b)', 'a & b'],
  ['G a & (a W b)', 'G a'],
  ['(a & b) U a', 'a'],
  ['G a & G b', 'G(a & b)'],
  ['F G a & F G b', 'F G(a & b)'],
  ['X a & X b', 'X(a & b)'],
  ['(a U c) & (b U c)', '(a & b) U c'],
  ['(a W b) & F b', 'a U b'],
  ['(a R b) & F a', 'a M b'],
  ['G F G a', 'F G a'],
  ['X G F X a', 'G F a'],
  ['G(a W b)', 'G(a | b)'],
  ['G(a | G F b)', 'G a | G F b'],
  ['G F(a & F b)', 'G F a & G F b'],
  ['G F(a W b)', 'G F b | F G a'],
  ['F G((a -> F b) & (c -> F d))', '(F G !a | G F b) & (F G !c | G F d)'],
  ['G a W b', 'G a | b'],
  // Merging these would raise the class.
  ['X F a & X G b', 'X F a & X G b'],
  ['(G a W b) & F b & c', '(G a | b) & F b & c'],
  ['((a R b) W c) & F c', '((a R b) W c) & F c'],
])('%s simplifies to %s, and so do their negations', (text, expected) => {
  const input = ltl(text);
  const wanted = ltl(expected, input.table);
  const shown = (result) => printFormula(canonical(result));
  expect(shown(simplify(input))).toBe(shown(wanted));
  expect(shown(simplify(negate(input)))).toBe(shown(negate(wanted)));
});

test('simplification keeps the meaning and never raises a class', () => {
  const check = (input) => {
    const result = simplify(input);
    expectSameOnLassos(result, input);
    for (const level of ['sigma', 'pi', 'delta']) expect(result[level]).toBeLessThanOrEqual(input[level]);
  };
  fc.assert(fc.property(formula(16, ['a', 'b']), check), { numRuns: 400 });
});

test('no lasso refutes a syntactic implication', () => {
  const lassos = sampleLassos();
  const pairs = fc.sample(writtenFormulas(2, 6, ['a', 'b']), 2500).map((pair) => pair.map(toNnf));
  const shown = pairs.filter(([left, right]) => implies(left, right));
  expect(shown.length).toBeGreaterThan(200);
  for (const [left, right] of shown) {
    const refuting = lassos.find((lasso) => holds(left, lasso) && !holds(right, lasso));
    expect(refuting, `${printFormula(left)} implies ${printFormula(right)}`).toBeUndefined();
  }
});
