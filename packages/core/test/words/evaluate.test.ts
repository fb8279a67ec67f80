import fc from 'fast-check';
import { expect, test } from 'vitest';
import { satisfies } from '#core/words/evaluate';
import { lasso, writtenFormula } from '#support/arbitraries';
import { holds } from '#support/oracle';

test('evaluation agrees with the semantics', () => {
  fc.assert(
    fc.property(writtenFormula(), lasso(), (formula, word) => {
      expect(satisfies(word, formula)).toBe(holds(formula, word));
    }),
    { numRuns: 500 },
  );
});
