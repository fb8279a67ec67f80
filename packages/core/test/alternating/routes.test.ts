// Random formulas and automata go round every route between LTL, alternating and deterministic automata.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toAww2 } from '#core/alternating/from-deterministic';
import { asWeak } from '#core/alternating/from-explicit';
import { toAlternating } from '#core/alternating/from-formula';
import { normaliseAutomaton, toFormula } from '#core/alternating/to-formula';
import { heightOf, isVeryWeak, startKindOf, stateGraphOf } from '#core/alternating/structure';
import { toExplicit } from '#core/alternating/to-explicit';
import { Budget } from '#core/budget';
import { determinise, toRabin } from '#core/deterministic/determinise';
import { readHoa } from '#core/formats/hoa/read';
import { writeHoa } from '#core/formats/write-hoa';
import { FormulaTable } from '#core/formula/table';
import { subformulas } from '#core/formula/traverse';
import { paperDrw } from '#core/translation/drw';
import { acceptsExplicit, TWO_ATOMS, weakAutomaton } from '#support/alternating';
import { formula, sampleLassos } from '#support/arbitraries';
import { accepts, holds } from '#support/oracle';

const LASSOS = sampleLassos(30);
const TWO_ATOM_LASSOS = sampleLassos(30, TWO_ATOMS);

const read = (hoa) => readHoa(hoa, new Budget());
const throughHoa = (weak) => asWeak(read(writeHoa(toExplicit(weak))));

const ofFormula = (ltl) => (lasso) => holds(ltl, lasso);
const ofDeterministic = (automaton) => (lasso) => accepts(automaton, lasso);
function ofWeak(weak) {
  const explicit = toExplicit(weak);
  return (lasso) => acceptsExplicit(explicit, lasso);
}

function expectSame(actual, expected, lassos = LASSOS) {
  expect(lassos.find((lasso) => actual(lasso) !== expected(lasso))).toBeUndefined();
}

const forAll = (arbitrary, check, numRuns = 60) => fc.assert(fc.property(arbitrary, check), { numRuns });

describe('from a formula', () => {
  test('Lemma 28 keeps the language, and is very weak, small and no higher than the Δ level', () =>
    forAll(formula(14), (ltl) => {
      const weak = toAlternating(ltl);
      expectSame(ofWeak(weak), ofFormula(ltl));
      expect(isVeryWeak(stateGraphOf(weak))).toBe(true);
      expect(weak.states.length).toBeLessThanOrEqual(2 * subformulas(ltl).length);
      expect(heightOf(weak)).toBeLessThanOrEqual(Math.max(1, ltl.delta));
      expect(heightOf(throughHoa(weak))).toBe(heightOf(weak));
    }));

  test('Prop. 34 keeps the language', () =>
    forAll(formula(14), (ltl) => expectSame(ofDeterministic(paperDrw(ltl)), ofFormula(ltl)), 200));

  test('a1w | normalise | determinise | to-aww2 keeps the language through HOA', () =>
    forAll(formula(11), (ltl) => {
      const low = throughHoa(normaliseAutomaton(throughHoa(toAlternating(ltl)), new FormulaTable()));
      expect(heightOf(low)).toBeLessThanOrEqual(2);
      const { result } = determinise(low);
      expectSame(ofDeterministic(result), ofFormula(ltl));
      const back = toAww2(read(writeHoa(result)));
      expect(heightOf(back)).toBeLessThanOrEqual(2);
      expectSame(ofWeak(back), ofFormula(ltl));
    }));
});

describe('from a weak alternating automaton', () => {
  const forAutomata = (shape, check) =>
    forAll(weakAutomaton(shape), ({ hoa, accepts: language }) =>
      check(asWeak(read(hoa)), (actual) => expectSame(actual, language, TWO_ATOM_LASSOS)),
    );

  test('reading and writing keep the language, and the height stays within the ranks', () =>
    forAutomata({ height: 4, veryWeak: false }, (weak, expectLanguage) => {
      expectLanguage(ofWeak(weak));
      expect(heightOf(weak)).toBeLessThanOrEqual(4);
    }));

  test.each([1, 2])('determinising one of height %i keeps the language, in the simplest kind', (height) =>
    forAutomata({ height, veryWeak: false }, (weak, expectLanguage) => {
      const { kind, result } = determinise(weak);
      expectLanguage(ofDeterministic(result));
      expectLanguage(ofDeterministic(toRabin(weak)));
      const allowed = {
        accepting: ['terminal-rejecting', 'buchi'],
        rejecting: ['terminal-accepting', 'co-buchi'],
        mixed: ['weak', kind],
      };
      expect(kind).toBe(allowed[startKindOf(weak)][heightOf(weak) === 2 ? 1 : 0]);
      if (heightOf(weak) < 2) expect(asWeak(read(writeHoa(result)))).not.toHaveProperty('mixedState');
    }),
  );

  test('Prop. 37 gives a formula with the language, in the matching class', () =>
    forAutomata({ height: 4, veryWeak: true }, (weak, expectLanguage) => {
      const ltl = toFormula(weak, new FormulaTable());
      expectLanguage(ofFormula(ltl));
      const level = { accepting: ltl.pi, rejecting: ltl.sigma, mixed: ltl.delta }[startKindOf(weak)];
      expect(level).toBeLessThanOrEqual(heightOf(weak));
    }));

  test('Lemma 38 keeps the language, at height 2', () =>
    forAutomata({ height: 4, veryWeak: true }, (weak, expectLanguage) => {
      const low = normaliseAutomaton(weak, new FormulaTable());
      expectLanguage(ofWeak(low));
      expect(heightOf(low)).toBeLessThanOrEqual(2);
      expect(isVeryWeak(stateGraphOf(low))).toBe(true);
    }));

  test('Prop. 37 turns Büchi into AWW[2,A] and co-Büchi into AWW[2,R], which determinise again', () =>
    forAutomata({ height: 2, veryWeak: false, states: 4 }, (weak, expectLanguage) => {
      const { result } = determinise(weak);
      const back = toAww2(read(writeHoa(result)));
      expectLanguage(ofWeak(back));
      expectLanguage(ofDeterministic(determinise(back).result));
      const start = { buchi: 'accepting', 'co-buchi': 'rejecting' }[result.acceptance.kind];
      if (start && heightOf(back) === 2) expect(startKindOf(back)).toBe(start);
    }));
});
