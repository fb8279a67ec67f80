import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '#core/budget';
import { Truths } from '#language/analysis/traces/truths';
import { runHere, verdicts } from './support';

test.each([
  ['G x + y == 0.3', 'x,y\n0.1,0.2\n0.3,1e-30', 'violated at row 1'],
  ['G x < y', 'x,y\n9007199254740992,9007199254740993', 'open, with nothing pending'],
  ['G 3 * (x / 3) == x', 'x\n1\n0.7', 'open, with nothing pending'],
  ['F x / 2 == 3', 'x\n7\n6', 'satisfied at row 1'],
  ['LTLSPEC F x / 2 = -3 & x mod 2 = -1', 'x\n-7', 'satisfied at row 0'],
  ['ltl p { [] (flags & 4) == 4 && <> count }', 'flags,count\n0x0c,0\n3,7', 'violated at row 1'],
  ['F mode = SAFE', 'mode\nRUN\nSAFE', 'satisfied at row 1'],
  ['F mode = wanted', 'mode,wanted\nwanted,RUN\nRUN,RUN', 'satisfied at row 1'],
  ['F fan = TRUE', 'fan\nfalse\n1', 'satisfied at row 1'],
  ['F x > 5', 'x > 5\n0\n1', 'satisfied at row 1'],
  ['G(n != 0 -> (total / n > 5 -> X alarm))', 'n,total,alarm\n0,0,0\n1,6,0\n0,0,0', 'violated at row 2'],
  ['G total / n < 5', 'n,total\n1,1\n0,1', expect.stringMatching(/^In line 3, `total\/n<5` has no value/)],
  // No continuation has a speed that is both.
  ['G(go -> F(speed > 5 & speed < 3))', 'go,speed\n0,1\n1,4\n0,1', 'violated at row 1'],
  ['go -> G(speed > 5 | speed <= 5)', 'go,speed\n1,1', 'satisfied at row 0'],
  [
    'atoms: light in {red, green}\nG(go -> F(light != red & light != green))',
    'go,light\n0,red\n1,red',
    'violated at row 1',
  ],
  ['atoms: n in 0..3\nG(go -> F n > 3)', 'go,n\n0,3\n1,3', 'violated at row 1'],
  ['atoms: n in 0..3\nG n > 0', 'n\n3\n4', 'In line 3, the column `n` has `4`, which is not in 0..3.'],
  [
    'atoms: light in {red, green}\nG light != red',
    'light\ngren',
    expect.stringContaining('not among `red` and `green`'),
  ],
  ['atoms: n in int\nF n / 2 == 3', 'n\n7', 'satisfied at row 0'],
  ['G(give -> O[1..2] ask)', 'ask,give\n1,0\n0,1\n0,1\n0,1', 'violated at row 3'],
  ['G(a -> F b)', 'a,b\n0,0\n1,0\n1,0', 'open, waiting since row 1 for `b`'],
  ['G(a -> F[0..3] b)', 'a,b\n0,0\n1,0\n0,0', 'open, waiting since row 1 for `b` by row 4'],
  ['G(a -> F[3..5] b)', 'a,b\n1,0', 'open, waiting since row 0 for `b` between rows 3 and 5'],
  ['G(a -> G[2..4] x < 2)', 'a,x\n1,0', 'open, waiting since row 0 for `x < 2` in rows 2 to 4'],
  ['G(a -> X X b) & F c', 'a,b,c\n0,0,0\n1,0,0', 'open, waiting since row 0 for `c`, since row 1 for `b` in row 3'],
  ['G abs(x - prev(x)) <= 0.1', 'x\n0.2\n0.3\n0.2\n0.31', 'violated at row 3'],
  ['G x > prev(x, 0)', 'x\n0', 'violated at row 0'],
  ['G next(x) > x', 'x\n1\n2\n2', 'violated at row 2'],
  ['G next(x) > x', 'x\n1\n2', 'open, waiting since row 1 for `next(x) > x` in row 1'],
  ['G next(x) > x', 'x\n1\nNaN', 'In line 3, the column `x` has `NaN`, which is not a number.'],
  ['G(mode = RUN -> prev(mode) != OFF)', 'mode\nOFF\nIDLE\nRUN\nOFF\nRUN', 'violated at row 4'],
  ['error := wanted - actual\nG max(error, -error) < 2', 'wanted,actual\n5,4\n5,7', 'violated at row 1'],
  ['G (on ? level : 0) < min(cap, 9)', 'on,level,cap\nno,20,5\nyes,9,20', 'violated at row 1'],
  ['G (if n != 0 then 6 / n else 0) < 4', 'n\n0\n2\n1', 'violated at row 2'],
  ['F sqrt(x * x + y * y) = 5', 'x,y\n1,1\n3,4', 'satisfied at row 1'],
  ['G sqrt(x) < 5', 'x\n1\n-1', expect.stringMatching(/^In line 3, `sqrt.x.<5` has no value/)],
  ['G(next(n) != 0 -> 1 / n > 0)', 'n\n0\n0', expect.stringMatching(/^In line 3, `1.n>0` has no value/)],
  ['G gain(x) + 1 < 5', 'x\n1', expect.stringContaining('gain(x)')],
  ['G gain(x) + abs(y) < 5', 'gain(x),abs(y)\n1,1\n3,2', 'violated at row 1'],
  ['G x >= prev(x)', '{"prefix":[],"loop":[[],[]],"values":{"x":[1,2]}}', 'violated'],
  ['G next(x) != x', '{"prefix":[],"loop":[[],[]],"values":{"x":[1,2]}}', 'satisfied'],
])('%s on %j', async (text, log, expected) => {
  expect(await verdicts(text, log)).toEqual([expected]);
});

test('a verdict in a later block has its row in the whole log', async () => {
  const log = ['a,b\n', ...Array(14).fill('0,1\n'.repeat(20_000)), '1,0\n', ...Array(4).fill('0,0\n'.repeat(20_000))];
  expect(await verdicts('G(a -> F b)\nG !a', log)).toEqual([
    'open, waiting since row 280,000 for `b`',
    'violated at row 280,000',
  ]);
});

test('if the search gives up, a plain violation is still reported, and nothing is called open', async () => {
  const gaveUp = { status: 'gave-up', limit: 'time', limits: DEFAULT_LIMITS, ms: 0 };
  const run = async (kind, input) => (input.shallow ? runHere(kind, input) : gaveUp);
  expect(await verdicts('G a\nF !b', 'a,b\n1,1\n0,1', { run })).toEqual([
    'violated at row 1 or earlier',
    expect.stringContaining('--timeout'),
  ]);
});

/** Fractions of whole numbers, with a positive denominator. Undefined after a division by zero. */
function exactly(expression, row, truncates) {
  if (expression.kind !== 'arithmetic') {
    const [whole, decimals = ''] = (row[expression.name] ?? expression.text).split('.');
    return [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
  }
  const [left, right] = [expression.left, expression.right].map((side) => exactly(side, row, truncates));
  if (!left || !right) return undefined;
  const [[a, b], [c, d]] = [left, right];
  if (expression.op === '*') return [a * c, b * d];
  if (expression.op === '+' || expression.op === '-') return [a * d + (expression.op === '+' ? c : -c) * b, b * d];
  if (c === 0n) return undefined;
  if (expression.op === '%') return [(a * d) % (c * b), b * d];
  return truncates ? [(a * d) / (b * c), 1n] : c > 0n ? [a * d, b * c] : [-a * d, -b * c];
}

test.each([
  [
    'real',
    [
      '0',
      '1',
      '3',
      '-2',
      '0.1',
      '0.2',
      '0.3',
      '-0.7',
      '0.30000000000000004',
      '9007199254740993',
      '0.000000000000000000001',
    ],
  ],
  ['int', ['0', '1', '2', '-3', '7', '94906267', '999999999999999', '9007199254740992', '9007199254740993']],
])('comparisons of %s numbers agree with exact arithmetic', (numbers, texts) => {
  const pick = (...values) => fc.noBias(fc.constantFrom(...values));
  const leaves = [
    ...['x', 'y', 'x', 'y'].map((name) => ({ kind: 'name', name })),
    ...texts.slice(1, 3).map((text) => ({ kind: 'number', text })),
  ];
  const term = (depth) =>
    depth === 0
      ? pick(...leaves)
      : fc.oneof(
          term(0),
          fc.record({ kind: pick('arithmetic'), op: pick(...'+-*/%'), left: term(depth - 1), right: term(depth - 1) }),
        );
  const relation = fc.record({
    kind: pick('relation'),
    op: pick('=', '!=', '<', '<=', '>', '>='),
    left: term(3),
    right: term(2),
  });
  const rows = texts.flatMap((x) => texts.map((y) => ({ x, y })));
  const trace = {
    length: rows.length,
    columns: ['x', 'y'].map((name) => ({ name, values: rows.map((row) => row[name]) })),
  };
  fc.assert(
    fc.property(relation, (comparison) => {
      const truths = new Truths(trace, { comparisons: [['it', comparison]], domains: [], numbers });
      const found = [...truths.of('it')];
      for (const gap of truths.gaps.get('it') ?? []) found[gap] = undefined;
      const expected = rows.map((row) => {
        const difference = exactly({ ...comparison, kind: 'arithmetic', op: '-' }, row, numbers === 'int')?.[0];
        if (difference === undefined) return undefined;
        return Number(
          { '=': [0], '!=': [-1, 1], '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1] }[comparison.op].includes(
            Math.sign(Number(difference)),
          ),
        );
      });
      expect(found).toEqual(expected);
    }),
    { numRuns: 500 },
  );
});
