import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FormulaTable } from '#core/formula/table';
import { circuits, numberFromBits } from '#core/values/circuits';
import { testOf } from '#core/values/evaluate';
import { extentOf, linearise, termsOutOfReach, valueOfUnknown, widthOf } from '#core/values/linear';
import { printExpression } from '#core/values/print';
import { solverOf } from '#core/values/smt';
import { numeral, smtMeaningOf, unknownAt } from '#core/values/smt-terms';
import { withSolver } from '#support/z3';

const DOMAINS = {
  x: { kind: 'range', from: '-5', to: '7' },
  y: { kind: 'range', from: '0', to: '3' },
  on: { kind: 'boolean' },
  mode: { kind: 'enumeration', values: ['idle', '2', '0.5', 'busy'] },
};
const domainOf = (each) => ({ ...DOMAINS, n: { kind: 'int' }, r: { kind: 'real' } })[each];
const name = (each) => ({ kind: 'name', name: each });
const number = (text) => ({ kind: 'number', text });
const apply = (op, left, right) => ({ kind: 'arithmetic', op, left, right });
const one = fc.constantFrom;

const { comparison: comparisons } = fc.letrec((tie) => {
  const [left, right, operand] = [tie('term'), tie('term'), tie('term')];
  return {
    term: fc.oneof(
      { maxDepth: 3 },
      one(...['x', 'y', 'x', 'y', 'on', 'mode'].map(name), ...['0', '1', '3', '6', '1.5'].map(number)),
      { weight: 4, arbitrary: fc.record({ kind: one('arithmetic'), op: one(...'+-*/%&|^', '<<', '>>'), left, right }) },
      fc.record({ kind: one('negative', 'complement', 'abs', 'not', 'next', 'prev'), operand }),
      fc.record({ kind: one('prev'), operand, first: left }),
      fc.record({ kind: one('min', 'max'), operands: fc.tuple(left, right) }),
      fc.record({ kind: one('conditional'), condition: tie('condition'), ifTrue: left, ifFalse: right }),
    ),
    condition: fc.oneof(
      one({ kind: 'membership', left: name('mode'), values: [name('idle'), number('2')] }),
      fc.record({ kind: one('logic'), op: one('&&', '||', '->', '<->', 'xor'), left, right }),
    ),
    comparison: fc.record({ kind: one('relation'), op: one('=', '!=', '<', '<=', '>', '>='), left, right }),
  };
});

/** A comparison within reach, a step, bits for each variable at each step, and what the evaluator makes of them. */
const cases = fc
  .tuple(
    comparisons.filter((each) => termsOutOfReach(each, domainOf).length === 0),
    fc.nat(2),
    fc.func(fc.boolean()),
  )
  .map(([comparison, step, bitOf]) => {
    const codeOf = (variable, at) => {
      const extent = extentOf(DOMAINS[variable]);
      const bits = Array.from({ length: widthOf(extent) }, (_, index) => bitOf(variable, at, index));
      return numberFromBits(bits, extent);
    };
    const valuation = (variable, at) => valueOfUnknown(DOMAINS[variable], codeOf(variable, at));
    return { comparison, step, bitOf, codeOf, truth: testOf(comparison, domainOf)(valuation, step) };
  });

test('a circuit agrees with the evaluator', () => {
  const table = new FormulaTable();
  const agrees = ({ comparison, step, bitOf, truth }) => {
    const arithmetic = circuits(table, (...bit) => (bitOf(...bit) ? table.true : table.false));
    const { holds, defined } = linearise(arithmetic, comparison, step, domainOf);
    expect(defined === table.true ? holds === table.true : undefined, printExpression(comparison)).toBe(truth);
  };
  fc.assert(fc.property(cases, agrees), { numRuns: 1500 });
});

test("the solver's formula agrees with the evaluator", () =>
  withSolver((table) => {
    const smt = solverOf(table);
    smt.solve([]);
    const agrees = ({ comparison, step, codeOf, truth }) => {
      const fixed = (variable, at) =>
        `(= ${unknownAt(smt, variable, at, extentOf(DOMAINS[variable]))} ${numeral(codeOf(variable, at))})`;
      const facts = Object.keys(DOMAINS).flatMap((variable) => [0, 1, 2, 3, 4, 5].map((at) => fixed(variable, at)));
      const meaning = smtMeaningOf(smt, comparison, step, domainOf);
      const [holds, defined] = smt.solve(facts, [], [meaning.holds, meaning.defined]).values.map(Number);
      expect(defined ? Boolean(holds) : undefined, printExpression(comparison)).toBe(truth);
    };
    fc.assert(fc.property(cases, agrees), { numRuns: 100 });
  }));

test.each([
  [apply('*', name('n'), name('r')), ['n*r']],
  [apply('*', name('x'), name('r')), []],
  [apply('/', name('r'), name('n')), ['r/n']],
  [apply('/', name('n'), name('y')), []],
  [apply('/', name('undeclared'), number('2')), ['undeclared/2']],
  [apply('%', name('r'), number('2')), ['r%2']],
  [
    apply('+', name('r'), { kind: 'application', name: 'gain', operands: [apply('*', name('n'), name('n'))] }),
    ['gain(n*n)'],
  ],
])('what is out of reach in term %#', (term, texts) => {
  expect(termsOutOfReach(term, domainOf).map(printExpression)).toEqual(texts);
});
