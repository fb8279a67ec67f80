import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toNnf } from '#core/formula/nnf';
import { printFormula } from '#core/formula/print';
import { inStyleOf } from '#core/normal/as-written';
import { primalForm } from '#core/normal/normal-form';
import { canonical } from '#core/normal/operand-order';
import { writtenFormula } from '#support/arbitraries';
import { expectSameOnLassos } from '#support/equivalence';
import { ltl, written } from '#support/ltl';

test.each([
  ['keeps an arrow', 'G(a -> (b U G c))', 'G(F b | !a)', 'G(a -> F b)'],
  ['keeps what is left of a premise', 'G((a & b & c) -> d)', 'G(d | !c | !a)', 'G((a & c) -> d)'],
  ['adds no arrow', 'G(!a | (b U G c))', 'G(F b | !a)', 'G(!a | F b)'],
  ['keeps the order of a chain', 'a U (c & b & a)', 'F(a & b & c)', 'F(c & b & a)'],
  ['puts what is new where the old was', 'c & G F G a & b', 'b & c & F G a', 'c & F G a & b'],
  ['keeps a negated group', 'G(!(a & b) | F G c)', 'G(!b | c | !a)', 'G(!(a & b) | c)'],
  ['keeps xor', 'F G(a xor b)', 'G((a & !b) | (!a & b))', 'G(a xor b)'],
  ['finds an equivalence', 'F a U G b', '(F a & b) | (G !a & !b)', 'F a <-> b'],
  ['finds nested ones', 'a U b U c', 'a <-> (b <-> c)', 'a <-> (b <-> c)'],
  ['brings no redundancy back', 'G(true U a)', 'F a', 'F a'],
])('%s', (_, original, result, expected) => {
  const source = written(original);
  expect(printFormula(inStyleOf(source)(ltl(result, source.table)))).toBe(expected);
});

test('the style changes neither the size nor the class', () => {
  const check = (original) => {
    const result = canonical(primalForm(toNnf(original)));
    const styled = toNnf(inStyleOf(original)(result));
    const { size, sigma, pi, delta } = result;
    expect([styled.size, styled.sigma, styled.pi, styled.delta]).toEqual([size, sigma, pi, delta]);
    expectSameOnLassos(styled, original);
  };
  fc.assert(fc.property(writtenFormula(16), check), { numRuns: 200 });
});
