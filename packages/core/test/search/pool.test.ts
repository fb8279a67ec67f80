import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pool } from '#core/search/pool';
import { ATOMS, formula, lasso } from '#support/arbitraries';
import { ltl } from '#support/ltl';
import { holds } from '#support/oracle';

test('a pool gives a lasso that it has learnt the values that the oracle does', () => {
  const check = (input, word) => {
    const pool = new Pool(ltl(ATOMS.join(' & '), input.table));
    pool.learn(word);
    const row = pool.rowOf(input);
    const { start } = pool.blocks.find(({ learnt }) => learnt > 0);
    expect((pool.bits[row + start] & 1) === 1).toBe(holds(input, word));
  };
  fc.assert(fc.property(formula(12), lasso(), check), { numRuns: 300 });
});

test('a pool grows for a long counterexample', () => {
  const late = ltl(`${'X '.repeat(30)}a`);
  const early = ltl(`${'X '.repeat(29)}a`, late.table);
  const pool = new Pool(late);
  pool.learn({ letters: [...Array(30).fill([]), ['a']], loop: 30 });
  const [lateRow, earlyRow] = [pool.rowOf(late), pool.rowOf(early)];
  const { start } = pool.blocks.at(-1);
  expect([pool.bits[lateRow + start] & 1, pool.bits[earlyRow + start] & 1]).toEqual([1, 0]);
});
