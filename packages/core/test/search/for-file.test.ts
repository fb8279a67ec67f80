import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { roller, unroll, unrolled } from '#core/formula/bounded';
import { toNnf } from '#core/formula/nnf';
import { printFormula } from '#core/formula/print';
import { FormulaTable } from '#core/formula/table';
import { dualForm, primalForm } from '#core/normal/normal-form';
import { separateResponses } from '#core/normal/responses';
import { rewriteForm } from '#core/normal/rewrite';
import { simplify } from '#core/normal/simplify';
import { bestForm } from '#core/search/best';
import { rewriteForFile } from '#core/search/for-file';
import { simplestForm } from '#core/search/minimise';
import { ATOMS } from '#support/arbitraries';
import { holds } from '#support/oracle';

// Longer than the search's model of them, so that a step that holds only there shows.
const BOUNDED = [
  ...['F', 'G', 'U', 'R'].flatMap((op) => [
    { op, from: 0, to: 4 },
    { op, from: 0, to: 3 },
    { op, from: 3, to: 4 },
  ]),
  { op: 'X', from: 3, to: 3 },
  { op: 'X', from: 4, to: 4 },
];
const HABITS = { bounded: BOUNDED, hasBounds: true, names: [], lacks: [] };

const pick = (...choices) => fc.noBias(fc.constantFrom(...choices));
const atom = pick(...ATOMS);
const UNARY = BOUNDED.filter(({ op }) => op !== 'U' && op !== 'R');

function tree(depth) {
  if (depth === 0) return fc.oneof(atom, atom, fc.tuple(pick('not'), atom));
  const [deep, shallow] = [tree(depth - 1), tree(depth >> 1)];
  const binary = fc.oneof(
    pick('and', 'or', 'and', 'implies', 'U', 'W', 'R', 'M'),
    pick('and', 'U', ...BOUNDED.filter((each) => !UNARY.includes(each))),
  );
  return fc.oneof(
    fc.tuple(pick('F', 'G'), deep),
    fc.tuple(pick('F', 'G'), deep),
    fc.tuple(pick('X', 'not', ...UNARY), deep),
    fc.tuple(binary, shallow, deep),
  );
}

/** `G(trigger -> response)`, alone or under what requirements put around it. */
const requirement = fc
  .tuple(tree(0), tree(3), tree(0), fc.noBias(fc.nat(4)))
  .map(([trigger, response, other, place]) => {
    const rule = ['G', ['implies', trigger, response]];
    return [rule, ['F', ['and', other, rule]], ['U', rule, other], ['F', rule], ['not', ['F', ['and', other, rule]]]][
      place
    ];
  });

function intern(table, node) {
  if (typeof node === 'string') return table.literal(node);
  const [op, ...rest] = node;
  const args = rest.map((arg) => intern(table, arg));
  return typeof op === 'string' ? table.make(op, args) : unroll(op, args);
}

const sample = (arbitrary, count) =>
  fc.sample(
    arbitrary.map((node) => intern(new FormulaTable(), node)).filter(({ delta }) => delta > 2),
    count,
  );

/** Atoms keep their values for some steps, or no bounded `G` would ever hold. */
const stretch = fc.array(fc.tuple(fc.noBias(fc.subarray(ATOMS)), pick(1, 1, 2, 4, 5)), { minLength: 1, maxLength: 3 });
const WORDS = fc.sample(fc.tuple(stretch, stretch), 60).map((parts) => {
  const [prefix, loop] = parts.map((runs) => runs.flatMap(([letter, times]) => Array(times).fill(letter)));
  return { letters: [...prefix, ...loop], loop: prefix.length };
});

function expectEquivalent(result, input) {
  const differing = WORDS.find((word) => holds(result, word) !== holds(input, word));
  expect(differing && `${printFormula(input)} on ${JSON.stringify(differing)}`).toBeUndefined();
}

test('rolling bounded operators up loses nothing, and leaves the class alone', () => {
  for (const input of sample(tree(5), 100)) {
    const rolled = roller(BOUNDED, true)(input);
    expect(unrolled(rolled)).toBe(input);
    expect([rolled.sigma, rolled.pi, rolled.delta]).toEqual([input.sigma, input.pi, input.delta]);
  }
});

describe('a rewrite through bounded operators', () => {
  test.each(Object.entries({ primalForm, dualForm, rewriteForm, bestForm }))(
    'by %s is equivalent, and in Δ₂',
    (name, method) => {
      const count = name === 'bestForm' ? 20 : 30;
      for (const input of [...sample(tree(4), count), ...sample(requirement, count)]) {
        const result = rewriteForFile(input, HABITS, method);
        expect(result.delta).toBeLessThanOrEqual(2);
        expectEquivalent(result, input);
      }
    },
  );

  test.each(Object.entries({ simplify, separateResponses }))('by %s is equivalent', (_, method) => {
    for (const input of sample(requirement, 150)) expectEquivalent(rewriteForFile(input, HABITS, method), input);
  });

  test('to the simplest form is equivalent', () => {
    for (const input of sample(tree(4), 15))
      expectEquivalent(rewriteForFile(input, HABITS, simplestForm, 'names'), input);
  });
});

test('the identities for responses apply to many requirements', () => {
  const inputs = sample(requirement, 100).map((input) => toNnf(input));
  expect(inputs.filter((input) => separateResponses(input).size !== input.size).length).toBeGreaterThan(20);
});
