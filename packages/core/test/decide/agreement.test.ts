import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findModel } from '#core/decide/satisfiable';
import { negate, toNnf } from '#core/formula/nnf';
import { toDrw } from '#core/translation/drw';
import { writtenFormulas } from '#support/arbitraries';

// No lasso can confirm that a formula is unsatisfiable, but two procedures that share no algorithm can agree on it.
test('the prover finds no model exactly where the Rabin automaton is empty', () => {
  let unsatisfiable = 0;
  const check = ([first, second, third]) => {
    const { table } = first;
    const input = table.make('and', [toNnf(first), table.make('G', [toNnf(second)]), negate(toNnf(third))]);
    const isEmpty = toDrw(input).edges[0].length === 0;
    unsatisfiable += Number(isEmpty);
    expect(findModel(input) === undefined).toBe(isEmpty);
  };
  fc.assert(fc.property(writtenFormulas(3, 9, ['a', 'b']), check), { numRuns: 600 });
  expect(unsatisfiable).toBeGreaterThan(100);
});
