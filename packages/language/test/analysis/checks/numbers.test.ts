// Arithmetic across variables and across steps.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack } from '#core/formula/pack';
import { printFormula } from '#core/formula/print';
import { exampleInput, relationOf, toBehaviour } from '#language/analysis/behaviours';
import { signatureOf } from '#language/analysis/signature';
import { readSpecification } from '#language/frontends/read';
import { ATOMS, writtenFormulas } from '#support/arbitraries';
import { holds } from '#support/oracle';
import { check, localRunner } from './support';

const linesOf = (text) => text.replaceAll('; ', '\n');

async function findingsOf(text, runner = localRunner()) {
  const { findings } = await check(linesOf(text), { runner });
  return findings.map(({ start, code, message }) => {
    return { message, summary: `${linesOf(text).slice(0, start).split('\n').length} ${code}` };
  });
}

const summariesOf = async (...args) => (await findingsOf(...args)).map(({ summary }) => summary);

/** A job's value, or the message of its refusal. */
async function ask(kind, text, inputOf) {
  const specification = readSpecification(linesOf(text));
  const formulas = specification.properties.map(({ term }) => term.formula);
  const signature = signatureOf(specification, ...formulas);
  const outcome = await localRunner().run(kind, inputOf(specification, formulas.map(pack), signature), {});
  return outcome.value ?? outcome.message;
}
const examplesOf = (text) => ask('examples', text, (read) => exampleInput(read, read.formula));
const exactOf = (text) => ask('exact', text, (_, [formula], signature) => ({ formula, signature }));
const compared = (text) => ask('compare', text, (_, [first, second], signature) => ({ first, second, signature }));

test.each([
  ['atoms: a in int, b in int; G(a + b = 1); F(a = b)', ['3 conflict']],
  ['atoms: a in real, b in real; G(a + b = 1); F(a = b)', []],
  ['atoms: n in int; G(abs(n) < 4); G(min(n, 9) != 5)', ['3 redundant']],
  ['atoms: n in int, k in 1..3; G(n * k = 7); G(k = 2 -> n > 0)', ['3 vacuous']],
  ['G(x + y > 3); G(x < 0); F(y < 0)', ['3 conflict']],
  ['G(cap = (icy ? 30 : 90)); F(icy & cap > 50)', ['2 conflict']],
  ['G(next(x) = x); x > 0; F(x < 0)', ['3 conflict']],
  ['G(size & size = count); F(count > 5)', []],
  // `red` may be a variable or a value.
  ['G(prev(light) = red); F(light = green)', []],
  ['atoms: m in {on, off}; G(next(m) != m); F G(m = on)', ['3 conflict']],
  ['atoms: n in 0..5; G(next(n) >= n); G F(next(n) > n)', ['3 conflict']],
  ['atoms: n in 0..90000; G(next(n) >= n); G F(next(n) > n)', ['3 conflict']],
  ['atoms: n in int; G(next(n) >= n); G F(next(n) > n)', []],
  ['atoms: n in int; G(next(n) = n + 1); G(n < 100000)', ['3 conflict']],
  ['atoms: n in int; n = 0; G(next(n) = n + 1); F(n = -1)', ['4 conflict']],
  ['atoms: r in real; G(next(r) = r / 2); G(r > 0)', []],
  ['atoms: r in real; prev(r) = r', ['2 tautology']],
  ['atoms: r in real; prev(r, 7) = 6', ['2 unsatisfiable']],
  ['atoms: r in real; G(prev(next(r)) = r)', []],
  ['atoms: r in real; X G(prev(next(r)) = r)', ['2 tautology']],
  ['atoms: r in real; G(gain(r) < 2); F(gain(r) + r > 5 & r < 3)', ['3 conflict']],
  ['atoms: n in int; n = 0; G(next(n) - n in {0, 2}); expect G(n >= 0); allow F(n = 4); allow X(n = 1)', ['6 unmet']],
  ['atoms: n in int, m in int; G(n * m > 0); expect G(n != 0); allow F(n = 0)', ['3 not-checked', '4 not-checked']],
  ['atoms: r in real, a; G(gain(r) > 0); expect G a', ['3 unmet']],
])('%s has the findings %j', async (text, expected) => expect(await summariesOf(text)).toEqual(expected));

test.each([
  [
    'atoms: level in real; level = 50; G(abs(next(level) - level) <= 2.5); F[0..4](level < 30)',
    'With `level=50` at step 0 and `abs(next(level)-level)<=2.5` at steps 0 to 3, `level` is between 40 and 60 at step 4, which rules out `level<30`.',
  ],
  ['atoms: a in int, b in int; G(a >= 2 * b); G(b > 3); F(a + 1 < 7)', '`b` is at most 2, which rules out `b>3`.'],
  ['atoms: n in int; n = 0; G(next(n) <= n + 2); allow X(n = 3)', '`n` is at most 2 at step 1'],
  ['atoms: a in int, b in int; G(a = 2 * b); F(a = 7)', 'No values give `a=2*b` and `a=7`.'],
  ['atoms: n in 0..9; n = 0; G(next(n) <= n + 2); X X(n > 4)', '`n` is between 0 and 4 at step 2'],
])('%s says %s', async (text, part) => expect((await findingsOf(text))[0].message).toContain(part));

test('without the solver, bounded variables are still decided, and a note says what is not', async () => {
  const runner = localRunner(undefined, { hasSolver: false });
  expect(await summariesOf('atoms: a in 0..999, b in 0..999; G(a + b > 1500); F(a < 9)', runner)).toEqual([
    '3 conflict',
  ]);
  const findings = await findingsOf('G(a + b > 3); G(a < 0); G(b < 0); G(c > 1); F(c < 0)', runner);
  expect(findings.map(({ summary }) => summary)).toEqual(['1 not-checked', '5 conflict']);
  expect(findings[0].message).toContain('SharedArrayBuffer');
});

test.each([
  ['atoms: n in int; n = 4 & G(next(n) = 1 - n)', { n: ['4', '-3'] }],
  ['atoms: n in int; n = 0 & G(next(n) = min(n + 1, 3))', { n: ['0', '1', '2', '3'] }],
  ['atoms: a in real, b in real; G(3 * a = b & a + b = 1 / 0.75)', { a: ['1/3'], b: ['1'] }],
  ['atoms: a in 0..5, b in 0..2; G(a / b = 2 & a < 3)', { a: ['2'], b: ['1'] }],
])('the values of %s', async (text, values) => {
  const behaviour = toBehaviour((await examplesOf(text)).satisfying);
  expect([behaviour.values, behaviour.unmodelled]).toEqual([values, undefined]);
});

test('what cannot be decided is named', async () => {
  expect(await examplesOf('atoms: n in int; G(next(n) > n)')).toMatch(/^cannot decide: .*`next\(n\)>n`/);
  expect(await compared('atoms: r in real; G(r * r >= 0); true')).toMatch(/^cannot decide: .*`r\*r`/);
  expect(await compared('atoms: r in real; G(r * r > 1); G(r * r - 1 > 0)')).toEqual({});
});

test.each([
  ['atoms: a in int, b in int; G F(a + b > 3 & a < 0 & b < 0)', ['safety', 'guarantee'], []],
  ['atoms: n in 0..3; G F(next(n) > n) & F G(n >= prev(n))', ['safety', 'guarantee'], []],
  ['atoms: n in int; G F(next(n) > n)', ['recurrence'], ['next(n)>n']],
])('the exact class of %s', async (text, classes, unmodelled) =>
  expect(await exactOf(text)).toEqual({ classes, unmodelled }),
);

// Brute force. `x` is two bits and `y` one, so a comparison can be spelt out as the values for which it holds.
const bitsOf = (x) => `(${x & 2 ? '' : '!'}hi & ${x & 1 ? '' : '!'}lo)`;
const READINGS = {
  x: [0, 1, 2, 3].map(bitsOf),
  y: ['!bit', 'bit'],
  'next(x)': [0, 1, 2, 3].map((x) => `X ${bitsOf(x)}`),
  'prev(x)': [0, 1, 2, 3].map((x) => `(Y ${bitsOf(x)} | (Z false & ${bitsOf(x)}))`),
};
const TERMS = {
  'A + B': (a, b) => a + b,
  'abs(A - B)': (a, b) => Math.abs(a - b),
  'max(A, B + 1)': (a, b) => Math.max(a, b + 1),
  '(A > 1 ? B : 3)': (a, b) => (a > 1 ? b : 3),
  '2 * A - B': (a, b) => 2 * a - b,
};
const RELATIONS = { '=': (a, b) => a === b, '<': (a, b) => a < b, '>=': (a, b) => a >= b };
const keyOf = (table) => fc.noBias(fc.constantFrom(...Object.keys(table)));

const comparison = fc
  .tuple(keyOf(TERMS), keyOf(READINGS), keyOf(READINGS), keyOf(RELATIONS), fc.noBias(fc.nat(3)))
  .map(([term, first, second, op, constant]) => {
    const holdsFor = (a, b) => RELATIONS[op](TERMS[term](a, b), constant);
    const cases = READINGS[first].flatMap((one, a) =>
      READINGS[second].flatMap((other, b) => (holdsFor(a, b) ? `(${one} & ${other})` : [])),
    );
    return {
      text: `(${term.replace('A', first).replace('B', second)} ${op} ${constant})`,
      bits: `(${['false', ...cases].join(' | ')})`,
      holdsOn: (read) => holdsFor(read[first], read[second]),
    };
  });

const pairs = fc
  .tuple(writtenFormulas(2, 6, ATOMS), fc.tuple(comparison, comparison, comparison))
  .map(([formulas, comparisons]) => {
    const spelt = (how) => formulas.map((each) => printFormula(each, (atom) => comparisons[ATOMS.indexOf(atom)][how]));
    return { formulas, comparisons, typed: spelt('text'), bits: spelt('bits') };
  });

function holdsOnValues(formula, comparisons, { letters: { length }, loop, rows }) {
  const values = Object.fromEntries(rows);
  const at = (name, step) =>
    Number(values[name]?.[step < length ? step : loop + ((step - loop) % (length - loop))] ?? 0);
  const letters = Array.from({ length: length + 1 }, (_, step) => {
    const [x, y] = [at('x', step), at('y', step)];
    const read = { x, y, 'next(x)': at('x', step + 1), 'prev(x)': at('x', Math.max(0, step - 1)) };
    return ATOMS.filter((_, index) => comparisons[index].holdsOn(read));
  });
  return holds(formula, { letters, loop: loop + 1 });
}

const RANGES = 'atoms: x in 0..3, y in 0..1';
const BITS = 'atoms: hi, lo, bit';

test('on small ranges, the checks, expectations and the exact class agree with brute force', async () => {
  const agrees = async ({ typed, bits }) => {
    const [found, expected] = await Promise.all(
      [
        [RANGES, typed],
        [BITS, bits],
      ].map(async ([head, [first, second]]) => ({
        checks: (await summariesOf(`${head}; ${first}; ${second}`)).filter((each) => /unsat|taut|confl/.test(each)),
        unmet: (await summariesOf(`${head}; ${first}; expect ${second}; allow ${second}`)).filter((each) =>
          /unmet/.test(each),
        ),
        exact: await exactOf(`${head}; ${first}`),
      })),
    );
    expect(found).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(pairs, agrees), { numRuns: 40 });
});

test.each([
  ['in bits', RANGES, (formula) => formula],
  ['by the solver', 'atoms: x in int, y in int', (formula) => `G(x >= 0 & x <= 3 & y >= 0 & y <= 1) & (${formula})`],
])('two formulas compare %s as by brute force, and the values of each difference show it', async (_, head, within) => {
  let decided = 0;
  const agrees = async ({ formulas, comparisons, typed, bits }) => {
    const differences = await compared([head, ...typed.map(within)].join('; '));
    if (typeof differences === 'string') return void expect(differences).toMatch(/^cannot decide/);
    decided++;
    expect(relationOf(differences)).toBe(relationOf(await compared([BITS, ...bits].join('; '))));
    [differences.onlyFirst, differences.onlySecond].forEach((word, side) => {
      if (word)
        expect(formulas.map((each) => holdsOnValues(each, comparisons, word))).toEqual([side === 0, side === 1]);
    });
  };
  await fc.assert(fc.asyncProperty(pairs, agrees), { numRuns: 50 });
  expect(decided).toBeGreaterThanOrEqual(48);
});
