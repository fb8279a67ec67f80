import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isMu, isNu } from '#core/formula/formula';
import { printFormula } from '#core/formula/print';
import { subformulas } from '#core/formula/traverse';
import { explainForm } from '#core/normal/explain';
import { mapExplanation } from '#core/normal/explanation';
import { dualForm, primalForm, stableForm } from '#core/normal/normal-form';
import { canonical } from '#core/normal/operand-order';
import { rewriteForm } from '#core/normal/rewrite';
import { simplify } from '#core/normal/simplify';
import { assumePersistent, assumeRecurring, flattenToPi2, flattenToSigma2 } from '#core/normal/substitutions';
import { formula, sampleLassos } from '#support/arbitraries';
import { expectSameOnLassos } from '#support/equivalence';
import { ltl } from '#support/ltl';
import { holds } from '#support/oracle';

const EXAMPLE = 'F(a & G(b | F c))';

/** Compares up to the order of operands. */
function expectFormula(actual, expected) {
  expect(printFormula(canonical(actual))).toBe(printFormula(canonical(ltl(expected, actual.table))));
}

const stubborn = formula(20).filter((each) => simplify(each).delta > 2);

describe("the paper's examples", () => {
  test.each([
    [assumeRecurring, 'F a & G b', ['F a'], 'G b'],
    [assumeRecurring, 'F a & G b', [], 'false'],
    [assumeRecurring, 'G(b U c)', ['b U c'], 'G(b | c)'],
    [assumeRecurring, 'G(b | F c)', [], 'G b'],
    [assumePersistent, EXAMPLE, ['G(b | F c)'], 'F a'],
    [assumePersistent, EXAMPLE, [], 'false'],
    [flattenToSigma2, EXAMPLE, [], 'F(a & ((b | F c) U G b))'],
    [flattenToSigma2, EXAMPLE, ['F c'], 'F a'],
    [flattenToPi2, 'a U G b', [], 'G b'],
    [flattenToPi2, 'a U G b', ['G b'], 'a W G b'],
  ])('%o of %s under %j is %s', (substitute, text, guess, expected) => {
    const input = ltl(text);
    expectFormula(substitute(input, new Set(guess.map((member) => ltl(member, input.table)))), expected);
  });

  test('Theorem 23', () => expectFormula(primalForm(ltl(EXAMPLE)), 'F(a & ((b | F c) U G b)) | (F a & G F c)'));

  test('Proposition 15', () => expectFormula(stableForm(ltl(EXAMPLE)), 'G F a & (F G b | G F c)'));

  test('the choices that survive', () => {
    const [{ choices }] = mapExplanation(explainForm(ltl(EXAMPLE), 'primal'), printFormula).parts;
    expect(choices).toMatchObject([
      { M: [], N: [] },
      { M: [{ formula: 'F c', check: 'G F c' }], N: [], substituted: 'F a', disjunct: 'F a & G F c' },
    ]);
  });
});

describe.each([primalForm, dualForm, rewriteForm])('%o', (normalise) => {
  test('gives an equivalent formula in Δ₂', () => {
    const check = (input) => {
      expect(normalise(input).delta).toBeLessThanOrEqual(2);
      expectSameOnLassos(normalise(input), input);
    };
    fc.assert(fc.property(stubborn, check), { numRuns: 100 });
  });

  test('moves an X in rather than normalise what is below it', () => {
    expectFormula(normalise(ltl('X((a U G b) & (c R F d))')), 'X(a U G b) & X(c R F d)');
  });

  test('does not multiply out the parts of a conjunction', () => {
    const parts = Array.from({ length: 40 }, (_, index) => `F(a${index} & G(b${index} | F c${index}))`);
    const input = ltl(parts.join(' & '));
    expect(normalise(input).size).toBeLessThan(8 * input.size);
  });
});

test.each([
  ['primal', primalForm],
  ['dual', dualForm],
  ['stable', stableForm],
])('an explanation ends in the %s form', (theorem, normalise) => {
  const check = (input) => {
    expect(explainForm(input, theorem).normalForm).toBe(normalise(input));
  };
  fc.assert(fc.property(stubborn, check), { numRuns: 20 });
});

test('the stable form is in Δ₂ and agrees on stable words', () => {
  const lassos = sampleLassos(40);
  const check = (input) => {
    const { table } = input;
    const [F, G] = ['F', 'G'].map((op) => (operand) => table.make(op, [operand]));
    const isSettled = (each, lasso) =>
      isMu(each)
        ? holds(F(each), lasso) === holds(G(F(each)), lasso)
        : holds(G(each), lasso) === holds(F(G(each)), lasso);
    const fixedPoints = subformulas(input).filter((each) => isMu(each) || isNu(each));
    const stable = lassos.filter((lasso) => fixedPoints.every((each) => isSettled(each, lasso)));
    expect(stableForm(input).delta).toBeLessThanOrEqual(2);
    expectSameOnLassos(stableForm(input), input, stable);
  };
  fc.assert(fc.property(formula(12), check), { numRuns: 100 });
});
