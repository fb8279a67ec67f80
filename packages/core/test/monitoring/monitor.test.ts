import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findModel } from '#core/decide/satisfiable';
import { unrolled } from '#core/formula/bounded';
import { pack, unpack, unpackBounded } from '#core/formula/pack';
import { printFormula } from '#core/formula/print';
import { FormulaTable } from '#core/formula/table';
import { atomsOf } from '#core/formula/traverse';
import { monitor } from '#core/monitoring/monitor';
import { sliceOf } from '#core/monitoring/signals';
import { withoutPast } from '#core/past/definitions';
import { ANY_NESTING, ATOMS, PAST_INSIDE, sampleLassos, writtenFormula } from '../support/arbitraries';
import { boundedFormula } from '../support/bounds';
import { written } from '../support/ltl';
import { holds } from '../support/oracle';

/** Each block gets a fresh table, as it does in a job. */
function verdictOn(formula, letters, { block = letters.length, possible = 'true', ...options } = {}) {
  let result;
  for (let start = 0; start < letters.length && (result?.verdict ?? 'open') === 'open'; start += block) {
    const table = new FormulaTable();
    const part = letters.slice(start, start + block);
    const truthOf = (atom) => Uint8Array.from(part, (letter) => Number(letter.includes(atom)));
    const rows = { length: part.length, truths: new Map(atomsOf(formula).map((atom) => [atom, truthOf(atom)])) };
    result = monitor(unpackBounded(table, pack(formula)), written(possible, table), rows, {
      from: result?.checkpoint,
      ...options,
    });
  }
  return result;
}

const log = (text) => text.split(' ').map((letter) => [...letter.replace('-', '')]);

/** Whether some word that starts with `letters` gives the formula that truth. The oracle confirms each one found. */
function canBe(wanted, formula, letters) {
  const { table } = formula;
  const prefix = letters.reduceRight(
    (rest, letter) =>
      table.make('and', [...ATOMS.map((atom) => table.literal(atom, letter.includes(atom))), table.make('X', [rest])]),
    table.true,
  );
  const model = findModel(withoutPast(table.make('and', [prefix, wanted ? formula : table.make('not', [formula])])));
  return model !== undefined && holds(formula, model) === wanted;
}

describe.each([
  ['the future', undefined],
  ['the past inside the future', PAST_INSIDE],
  ['any nesting', ANY_NESTING],
])('on %s', (_, operators) => {
  const continuations = sampleLassos(15);
  const logs = fc.array(fc.noBias(fc.subarray(ATOMS)), { minLength: 1, maxLength: 7 });

  test('a verdict comes at the first row that settles it, whatever the blocks', () => {
    fc.assert(
      fc.property(
        writtenFormula(12, ATOMS, operators),
        logs,
        fc.integer({ min: 1, max: 7 }),
        (formula, letters, block) => {
          const { verdict, step = letters.length } = verdictOn(formula, letters, { block });
          const whileOpen = letters.slice(0, step);
          if (step > 0)
            expect([canBe(true, formula, whileOpen), canBe(false, formula, whileOpen)]).toEqual([true, true]);
          if (verdict === 'open') return;
          const prefix = letters.slice(0, step + 1);
          expect(canBe(verdict !== 'satisfied', formula, prefix)).toBe(false);
          for (const rest of continuations) {
            const word = { letters: [...prefix, ...rest.letters], loop: prefix.length + rest.loop };
            expect(holds(formula, word)).toBe(verdict === 'satisfied');
          }
        },
      ),
      { numRuns: 400 },
    );
  });
});

describe.each([
  ['the future', undefined, 4],
  ['the past inside the future', PAST_INSIDE, 4],
  ['any nesting', ANY_NESTING, 2],
  ['bounds that the search shortens', PAST_INSIDE, 11],
])('with clocks, on %s', (_, operators, longest) => {
  const runs = fc.array(fc.tuple(fc.noBias(fc.subarray(ATOMS)), fc.constantFrom(1, 1, 2, longest)), {
    minLength: 4,
    maxLength: 12,
  });
  const outcome = ({ verdict, step, orEarlier, checkpoint }) => [verdict, step, orEarlier, checkpoint?.isUndecided];

  test('verdicts and their rows are those of the expansion, whatever the blocks', () => {
    fc.assert(
      fc.property(
        boundedFormula(longest > 4 ? 5 : 8, operators, longest),
        runs,
        fc.integer({ min: 2, max: 12 }),
        (formula, lengths, block) => {
          const letters = lengths.flatMap(([letter, length]) => Array(length).fill(letter));
          const expected = outcome(verdictOn(unrolled(formula), letters, { shortestTimed: Infinity }));
          expect(outcome(verdictOn(formula, letters, { block, shortestTimed: 1 }))).toEqual(expected);
          expect(outcome(verdictOn(unrolled(formula), letters, { shortestTimed: 2 }))).toEqual(expected);
        },
      ),
      { numRuns: 120 },
    );
  });
});

describe('with bounds too long to expand', () => {
  /** `a*3 -*2` is three rows of `a` and two of nothing. */
  const rowsOf = (text) =>
    text.split(' ').flatMap((run) => Array(Number(run.split('*')[1] ?? 1)).fill(log(run.split('*')[0])[0]));

  test.each([
    ['G(a -> F[0..50000] b)', 'a*9 -*49991', 'open'],
    ['G(a -> F[0..50000] b)', 'a*9 -*49999', 'violated at 50000'],
    ['G(a -> F[20000..50000] b)', 'ab*20000 -*40000', 'violated at 50000'],
    ['G(a -> X[30000] b)', 'a*30000 b*29999', 'open'],
    ['G(a -> X[30000] b)', 'a*30000 b*29999 -', 'violated at 59999'],
    ['G(b -> Y[30000] a)', 'a*10 -*29990 b*11', 'violated at 30010'],
    ['G(b -> O[10..30000] a)', 'a -*9 b*30000', 'violated at 30001'],
    ['G[0..30000] a', 'a*40000', 'satisfied at 30000'],
    ['F(a & G[0..3000] b)', 'ab b*2999 - ab b*3000', 'satisfied at 6001'],
    ['G(a -> F[0..9000](b & !b))', '- - a -', 'violated at 2'],
    ['G(a -> (!b U[2000..5000] b))', 'a -*100', 'open'],
    ['G(a -> (!b U[2000..5000] b))', 'a -*1998 b', 'violated at 1999'],
    ['G(a -> G[0..2000] !b & F[2001..5000] b)', 'a a -*100', 'open'],
    ['G(a -> X(!a U[3000..4000] a))', 'a -*3500 a -', 'open'],
    ['G(a <-> X[5000] b)', 'a - a -', 'open'],
    ['G(b <-> Y[5000] a)', 'a - a -', 'open'],
    ['G(a -> F[0..5000] b) & G(a -> G[0..5000] !b)', 'a -', 'undecided'],
    ['G(a -> F[0..5000] b) & G(a -> G[0..5000] !b)', 'a -*6000', 'violated at 4991 or earlier'],
  ])('%s on %s is %s', (text, rows, expected) => {
    const formula = written(text);
    const { verdict, step, orEarlier, checkpoint } = verdictOn(formula, rowsOf(rows), { block: 25_000 });
    const settled = `${verdict} at ${step}${orEarlier ? ' or earlier' : ''}`;
    expect(checkpoint ? (checkpoint.isUndecided ? 'undecided' : verdict) : settled).toBe(expected);
  });
});

test('a loss is seen before the row that shows it', () => {
  const formula = written('G(a -> X X b) & G(c -> X !b)');
  expect(verdictOn(formula, log('- a c - -'))).toEqual({ verdict: 'violated', step: 2 });
  expect(verdictOn(formula, log('- a c - -'), { shallow: true })).toEqual({ verdict: 'violated', step: 3 });
});

test('only possible continuations count', () => {
  const formula = written('G(c -> F(a & b))');
  expect(verdictOn(formula, log('- c -')).verdict).toBe('open');
  expect(verdictOn(formula, log('- c -'), { possible: 'G !(a & b)' })).toEqual({ verdict: 'violated', step: 1 });
});

test.each([
  ['G(a -> F b)', 'a b - a a -', ['F b since 3']],
  ['G(a -> F b)', 'a b -', []],
  ['G F a', 'a a - -', ['F a since 2']],
  ['G(a -> X X X b)', '- a -', ['X b since 1']],
  ['G(a -> (b U c)) & G(b -> F d)', '- b ab b', ['F d since 1', 'b U c since 2']],
  ['(a -> F b) U c', '- - a -', ['(!a | F b) U c since 0', 'F b since 2']],
  ['F(a & b)', 'a b', ['F(a & b) since 0']],
  ['F G a', '- a', []],
  ['G c | G(a -> F b)', 'c ac', []],
  ['G c | G(a -> F b)', 'c ac -', ['F b since 1']],
])('%s on %s waits for %j', (text, letters, expected) => {
  for (const block of [1, 10]) {
    const { waiting } = verdictOn(written(text), log(letters), { block });
    const described = waiting.map(
      ({ formula, since }) => `${printFormula(unpack(new FormulaTable(), formula))} since ${since}`,
    );
    expect(described).toEqual(expected);
  }
});

describe('a property whose automaton is huge', () => {
  const delay = 'X '.repeat(40);
  const bits = fc.sample(fc.noBias(fc.boolean()), { numRuns: 6000, seed: 1 });
  const echo = bits.map((bit, row) => [...(bit ? ['a'] : []), ...(bits[row - 40] ? ['b'] : [])]);
  const broken = echo.with(5900, bits[5860] ? [] : ['b']);

  test.each([
    [`G(a <-> ${delay} b)`, 'violated'],
    [`F(a xor ${delay} b)`, 'satisfied'],
    [`G(b <-> ${'Y '.repeat(40)} a)`, 'violated'],
    [`G F c -> G(a <-> ${delay} b)`, 'open'],
    [`(G(a <-> ${delay} b)) W (c & X c)`, 'violated'],
    [`X(G(a <-> ${delay} b) | F(c & !c))`, 'violated'],
  ])('%# is checked', (text, verdict) => {
    expect(verdictOn(written(text), echo, { block: 4000 }).verdict).toBe('open');
    const result = verdictOn(written(text), broken, { block: 4000 });
    expect([result.verdict, result.step]).toEqual([verdict, verdict === 'open' ? undefined : 5900]);
  });
});

test('long logs give the same in one block, where a table runs them, as row by row', () => {
  const runs = fc.array(fc.tuple(fc.noBias(fc.subarray(ATOMS)), fc.constantFrom(1, 1, 2, 70)), {
    minLength: 3,
    maxLength: 6,
  });
  const withoutCheckpoint = ({ verdict, step, waiting }) => [verdict, step, waiting?.map(({ since }) => since)];
  fc.assert(
    fc.property(writtenFormula(7, ATOMS, PAST_INSIDE), runs, (body, lengths) => {
      const formula = body.table.make('G', [body]);
      const letters = lengths.flatMap(([letter, length]) => Array(length).fill(letter));
      const [atOnce, byRow] = [letters.length, 1].map((block) => verdictOn(formula, letters, { block, shallow: true }));
      expect(withoutCheckpoint(atOnce)).toEqual(withoutCheckpoint(byRow));
    }),
    { numRuns: 100 },
  );
});

test('a wait is dated however long it lasts', () => {
  const letters = Array.from({ length: 5000 }, (_, row) => (row === 16 ? ['b'] : row % 3 === 0 ? ['a'] : []));
  expect(verdictOn(written('G(a -> F b)'), letters, { block: 3000 }).waiting).toMatchObject([{ since: 18 }]);
});

test('a pause leaves the other rows, and a later violation, for the next call', () => {
  const rows = { length: 1000, truths: new Map([['a', new Uint8Array(1000).fill(1, 0, 900)]]) };
  const formula = written('G a');
  const { verdict, checkpoint } = monitor(formula, formula.table.true, rows, { pauseAfter: 0 });
  expect([verdict, checkpoint.rows]).toEqual(['open', 256]);
  const rest = sliceOf(rows, checkpoint.rows, rows.length);
  expect(monitor(formula, formula.table.true, rest, { from: checkpoint })).toEqual({ verdict: 'violated', step: 900 });
});
