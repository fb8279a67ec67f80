import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unrolled } from '#core/formula/bounded';
import { causesOf } from '#core/words/causes';
import { satisfies } from '#core/words/evaluate';
import { NO, TruthTable, UNKNOWN, YES } from '#core/words/truth-table';
import { ANY_NESTING, ATOMS, lasso, sampleLassos } from '../support/arbitraries';
import { boundedFormula } from '../support/bounds';
import { holds } from '../support/oracle';

const tableOf = (letters, loop) =>
  new TruthTable({ length: letters.length, loop }, 0, (atom) =>
    Uint8Array.from(letters, (letter) => (letter.includes(atom) ? YES : NO)),
  );

test('a bound as one node means on a lasso what its expansion does', () => {
  fc.assert(
    fc.property(boundedFormula(8, ANY_NESTING, 9), lasso(), (formula, word) => {
      expect(satisfies(word, formula)).toBe(holds(unrolled(formula), word));
    }),
    { numRuns: 500 },
  );
});

test('on a log it has the same three values, and its causes suffice', () => {
  const logs = fc.array(fc.noBias(fc.subarray(ATOMS)), { minLength: 1, maxLength: 9 });
  const continuations = sampleLassos(5);
  fc.assert(
    fc.property(boundedFormula(7, ANY_NESTING), logs, (formula, letters) => {
      const table = tableOf(letters);
      expect(table.of(formula)).toEqual(table.of(unrolled(formula)));
      if (table.of(formula)[0] === UNKNOWN) return;
      const causes = causesOf(formula, table);
      const isCause = (atom, row) => causes.get(formula.table.literal(atom))?.[row] === 1;
      const flipped = letters.map((letter, row) =>
        ATOMS.filter((atom) => letter.includes(atom) === isCause(atom, row)),
      );
      for (const rest of continuations) {
        const word = { letters: [...flipped, ...rest.letters], loop: letters.length + rest.loop };
        expect(holds(unrolled(formula), word)).toBe(table.of(formula)[0] === YES);
      }
    }),
    { numRuns: 300 },
  );
});
