import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '#core/budget';
import { allOf, anyOf } from '#core/formula/build';
import { negate } from '#core/formula/nnf';
import { Constraints } from '#core/synthesis/numbers/constraints';
import { eliminated, modelOf } from '#core/synthesis/numbers/elimination';
import { numeral } from '#core/values/smt-terms';
import { solverOf } from '#core/values/smt';
import { withSolver } from '#support/z3';
import Fraction from 'fraction.js';

const RUNS = Number(process.env.RUNS ?? 30);
const small = fc.integer({ min: -3, max: 3 });

/** A conjunction of clauses over x, y and z. A test compares its sum with 0, or asks whether 2 or 3 divides it. */
const clauses = (kinds) => {
  const test = fc.record({
    sum: fc.tuple(small, small, small, small),
    kind: fc.constantFrom(...kinds),
    not: fc.boolean(),
  });
  return fc.array(fc.array(test, { minLength: 1, maxLength: 2 }), { minLength: 2, maxLength: 4 });
};

function formulaOf(constraints, all) {
  const { table } = constraints;
  function testOf({ sum, kind, not }) {
    const above = (sign, isStrict) => constraints.literal({ sum: sum.map((each) => BigInt(sign * each)), isStrict });
    const formula =
      typeof kind === 'number'
        ? constraints.literal({ sum: sum.map(BigInt), modulus: BigInt(kind), isNegated: false })
        : allOf(table, [above(1, kind === '>'), kind === '=' ? above(-1, false) : table.true]);
    return not ? negate(formula) : formula;
  }
  return allOf(
    table,
    all.map((clause) => anyOf(table, clause.map(testOf))),
  );
}

function textOf(all, names) {
  function testOf({ sum: [constant, ...factors], kind, not }) {
    const products = factors.map((factor, at) => `(* ${numeral(new Fraction(factor))} ${names[at]})`);
    const sum = `(+ ${numeral(new Fraction(constant))} ${products.join(' ')})`;
    const text = typeof kind === 'number' ? `(= (mod ${sum} ${kind}) 0)` : `(${kind} ${sum} 0)`;
    return not ? `(not ${text})` : text;
  }
  return all.map((clause) => `(or false ${clause.map(testOf).join(' ')})`);
}

// Z3 says for some values of x whether any y and z go with them.
test.each([
  ['whole numbers', ['Int', 'Int', 'Int'], ['>', '>=', '=', 2, 3]],
  ['real numbers', ['Real', 'Real', 'Real'], ['>', '>=', '=']],
  ['real numbers beside a whole one', ['Int', 'Real', 'Real'], ['>', '>=', '=']],
])(
  'eliminates %s',
  (_, sorts, kinds) =>
    withSolver((table) => {
      const smt = solverOf(table);
      const names = sorts.map((sort, at) => smt.constant(String(at), sort));
      const check = (all) => {
        const constraints = new Constraints(new Budget());
        const [, ...bound] = sorts.map((sort, at) =>
          constraints.variable({ name: String(at), extent: { whole: sort === 'Int' } }, 0),
        );
        const formula = formulaOf(constraints, all);
        const result = eliminated(constraints, formula, bound);
        const model = modelOf(constraints, formula);
        const fixed = (point) => names.map((name, at) => `(= ${name} ${numeral(point[at + 1] ?? new Fraction(0))})`);
        expect(Boolean(smt.solve([...textOf(all, names), ...(model ? fixed(model) : [])]).values)).toBe(Boolean(model));
        for (const value of sorts[0] === 'Int' ? [-2, 0, 1, 3] : [-1, -0.5, 0, 1.5]) {
          const point = [undefined, new Fraction(value)];
          const isMet = Boolean(smt.solve([...textOf(all, names), fixed(point)[0]]).values);
          expect(constraints.truthAt(point)(result)).toBe(isMet);
        }
      };
      smt.solve([]);
      fc.assert(fc.property(clauses(kinds), check), { numRuns: RUNS });
    }),
  120_000,
);
