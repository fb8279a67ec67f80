import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '#core/budget';
import { readHoa } from '#core/formats/hoa/read';
import { writeDot } from '#core/formats/write-dot';
import { writeHoa } from '#core/formats/write-hoa';
import { always, and, eventually, next, until } from '#core/formula/build';
import { negate } from '#core/formula/nnf';
import { has, only, joinedMarks, union } from '#core/reduction/marks';
import { toDrw } from '#core/translation/drw';
import { withSplitLimits } from '#core/translation/limits';
import { formula, lasso, sampleLassos } from '#support/arbitraries';
import { expectSameOnLassos } from '#support/equivalence';
import { ltl } from '#support/ltl';
import { accepts, holds } from '#support/oracle';

const upTo = (count) => [...Array(count).keys()];

test('splitting the limits keeps the language', () => {
  fc.assert(
    fc.property(formula(14), formula(5), (body, other) => {
      const limit = eventually(always(body));
      for (const each of [
        limit,
        negate(limit),
        until(other, limit),
        eventually(and(always(body), next(always(other)))),
      ])
        expectSameOnLassos(withSplitLimits(each), each);
    }),
  );
});

test.each([
  ['G F((a <-> X F(a & c)) xor (b W !c))', 8],
  ['F G(!a | (b W c) & X(c R (a W X b)) | (a R c))', 12],
  ['F G((a xor F b) xor G(b U (a <-> X c)))', 12],
])('%s, whose normal form has many similar parts, has at most %i states', (text, states) => {
  const automaton = toDrw(ltl(text));
  expect(automaton.edges.length).toBeLessThanOrEqual(states);
  for (const word of sampleLassos(200)) expect(accepts(automaton, word)).toBe(holds(ltl(text), word));
});

test('sets of marks have any size', () => {
  const marks = fc.uniqueArray(fc.nat(70), { maxLength: 4 });
  const setOf = (list) => list.map(only).reduce(union, 0);
  fc.assert(
    fc.property(marks, fc.nat(40), marks, (left, count, right) => {
      const members = [...left.filter((mark) => mark < count), ...right.map((mark) => mark + count)];
      const joined = joinedMarks(setOf(left), count, setOf(right));
      expect(joined).toBe(setOf(members));
      expect(upTo(120).filter((mark) => has(joined, mark))).toEqual(members.sort((a, b) => a - b));
    }),
    { numRuns: 500 },
  );
});

test('acceptance may depend on 40 conditions', () => {
  const bits = upTo(6).map((bit) => `p${bit}`);
  const letter = (code) => bits.map((name, bit) => ((code >> bit) & 1 ? name : `!${name}`)).join(' & ');
  const input = ltl(
    upTo(20)
      .map((pair) => `(F G !(${letter(2 * pair)}) & G F(${letter(2 * pair + 1)}))`)
      .join(' | '),
  );
  const automaton = toDrw(input);
  expect([automaton.edges.length, automaton.acceptance.pairs]).toEqual([1, 20]);
  fc.assert(fc.property(lasso(bits), (word) => accepts(automaton, word) === holds(input, word)));
});

test('the label of a long xor is written with aliases, and reads back', () => {
  const atoms = upTo(30).map((index) => `a${index}`);
  const automaton = toDrw(ltl(`G(${atoms.join(' xor ')})`));
  const text = writeHoa(automaton);
  expect(text.length).toBeLessThan(3000);
  const { bdd, edges } = readHoa(text, new Budget());
  const parity = atoms.reduce((odd, _, index) => bdd.ite(bdd.variable(index), bdd.not(odd), odd), 0);
  expect(edges.flat().map(({ label }) => label)).toEqual([parity]);
  expect(writeDot(automaton)).toContain('30 atoms');
});
