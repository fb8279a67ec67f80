import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack } from '#core/formula/pack';
import { printFormula } from '#core/formula/print';
import { FormulaTable } from '#core/formula/table';
import { exampleInput, toBehaviour } from '#language/analysis/behaviours';
import { jointSignature, signatureOf } from '#language/analysis/signature';
import { meaningJobs } from '#language/jobs/meaning';
import { readSpecification } from '#language/frontends/read';
import { ATOMS, PAST_INSIDE, writtenFormulas } from '#support/arbitraries';
import { holds } from '#support/oracle';
import { check } from './support';

async function findings(text) {
  const { findings } = await check(text);
  return findings.map(({ start, code }) => `${text.slice(0, start).split('\n').length} ${code}`);
}

function exactOf(text) {
  const specification = readSpecification(text);
  const { formula } = specification;
  return meaningJobs.exact(
    { formula: pack(formula), signature: signatureOf(specification, formula) },
    new FormulaTable(),
  );
}

test.each([
  ['G(level > 7)\nF(2 > level)', ['2 conflict']],
  ['G(level > 1 -> a)\nG(level > 2 -> a)', ['2 redundant']],
  ['G(level < 3)\nG(level = 4 -> X a)', ['2 vacuous']],
  ['atoms: n in int\nF(n > 0 & n < 1)', ['2 unsatisfiable']],
  ['atoms: n in real\nF(n > 0 & n < 1)', []],
  ['atoms: at in 0..3, to in 0..3\nG(at = to)\nG(at = 1)\nF(to > 1)', ['4 conflict']],
  ['atoms: n in 0..7\nG(n % 2 = 0)\nF(n = 3)', ['3 conflict']],
  ['G(x + y > 3)\nG(x < 0)\nG(y < 0)', ['3 conflict']],
  ['G(on != false)\nF !on', ['2 conflict']],
  ['G(b -> Y a)\nG(b -> O a)', ['2 redundant']],
  ['G !a\nG(O a -> X b)', ['2 vacuous']],
  ['G(H F a -> O F a)', ['1 tautology']],
  ['G(n > 2 -> Y n > 2)\nF n = 5', ['2 conflict']],
])('%j has the findings %j', async (text, expected) => expect(await findings(text)).toEqual(expected));

test.each([
  ['X(Y a & Y !a)', 'No behaviour satisfies this property: `Y a` and `Y !a` cannot hold together.'],
  ['G b & Y a', 'No behaviour satisfies this property: `Y a` cannot hold at the first step.'],
  ['G Y a', 'No behaviour satisfies this property.'],
  ['a & F(b & n > 2 & n < 1)', 'No behaviour satisfies this property: `n > 2` and `n < 1` cannot hold together.'],
])('the blame in %j', async (text, message) => expect((await check(text)).findings[0].message).toBe(message));

test.each([
  ['F G(x > 5) & G F(x < 3)', ['safety', 'guarantee'], []],
  ['atoms: m in {a, b}\nF(m = a) & F(m = b)', ['guarantee'], []],
  ['atoms: m in {a, b}\nG F(m = a) | F G(m = b)', ['safety', 'guarantee'], []],
  ['G F(x + y > 1) & G(x > 0)', ['recurrence'], ['x+y>1', 'x>0']],
])('the exact class of %j', (text, classes, unmodelled) => expect(exactOf(text)).toEqual({ classes, unmodelled }));

test('two texts that declare a name differently cannot be compared', () => {
  const clashOf = (...texts) =>
    jointSignature(...texts.map((text) => readSpecification(text)).map((read) => [read, read.formula])).clash;
  expect(clashOf('atoms: n in 0..3\nG n < 2', 'atoms: n in 0..4\nG n < 2')).toContain('`n` is declared differently');
  expect(clashOf('atoms: n in {a, b}\nG n = a', 'atoms: n in {b, a}\nG n != b')).toBeUndefined();
});

// A variable with four values is two bits, so each comparison can be spelt out as the values for which it holds.
const RELATIONS = { '=': (x, k) => x === k, '!=': (x, k) => x !== k, '<': (x, k) => x < k, '>=': (x, k) => x >= k };
const BITS = ['(!hi & !lo)', '(!hi & lo)', '(hi & !lo)', '(hi & lo)'];

const comparison = fc.tuple(fc.constantFrom(...Object.keys(RELATIONS)), fc.nat(4)).map(([op, k]) => {
  const holdsFor = (value) => RELATIONS[op](value, k);
  const bits = `(${['false', ...BITS.filter((_, value) => holdsFor(value))].join(' | ')})`;
  return { text: `(n ${op} ${k})`, name: `n${op}${k}`, bits, holdsFor };
});

const files = fc
  .tuple(writtenFormulas(3, 7, ATOMS, PAST_INSIDE), fc.tuple(comparison, comparison, comparison))
  .map(([formulas, comparisons]) => {
    const spelt = (how) =>
      formulas.map((formula) => printFormula(formula, (atom) => comparisons[ATOMS.indexOf(atom)][how])).join('\n');
    return { typed: `atoms: n in 0..3\n${spelt('text')}`, bits: `atoms: hi, lo\n${spelt('bits')}`, comparisons };
  });

test('a small range gives the verdicts that its values give one by one', async () => {
  const verdicts = async (text) => (await findings(text)).filter((finding) => /unsat|tautology/.test(finding));
  const hasConflict = async (text) => (await findings(text)).some((finding) => finding.endsWith('conflict'));
  const property = fc.asyncProperty(files, async ({ typed, bits }) => {
    expect(await verdicts(typed)).toEqual(await verdicts(bits));
    expect(await hasConflict(typed)).toBe(await hasConflict(bits));
    expect(exactOf(typed)).toEqual(exactOf(bits));
  });
  await fc.assert(property, { numRuns: 40 });
});

test('the values of an example do what it is an example of', () => {
  const property = fc.property(files, ({ typed, comparisons }) => {
    const specification = readSpecification(typed);
    const { formula } = specification;
    const found = meaningJobs.examples(exampleInput(specification, formula), new FormulaTable());
    for (const [word, verdict] of [
      [found.satisfying, true],
      [found.violating, false],
    ]) {
      const values = word && toBehaviour(word).values?.n;
      if (!values) continue;
      const letterOf = (value) => comparisons.filter(({ holdsFor }) => holdsFor(Number(value))).map(({ name }) => name);
      expect(holds(formula, { letters: values.map(letterOf), loop: word.loop })).toBe(verdict);
    }
  });
  fc.assert(property, { numRuns: 60 });
});
