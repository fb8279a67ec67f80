import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printFormula } from '#core/formula/print';
import { PAST_INSIDE, ATOMS, sampleLassos, writtenFormulas } from '../../../../core/test/support/arbitraries';
import { holds } from '../../../../core/test/support/oracle';
import { check, localRunner } from './support';

async function unmetIn(text, options) {
  const { findings } = await check(text, options);
  return findings.filter(({ code }) => code === 'unmet');
}

test.each([
  ['assume G F tick\nG(tick -> X tock)\nexpect G F tock\nallow F(tick & tock)', []],
  ['G(ask -> F give)\nexpect G(give -> O ask)', ['The specification allows a behaviour that violates this.']],
  ['atoms: n in 0..3\nG n != 3\nexpect G n < 3', []],
  ['G n != 3\nexpect G n < 3', ['The specification allows a behaviour that violates this.']],
  [
    'quick = G(ask -> X give)\nG F idle\nG(give -> !ask)\nallow F(ask & X ask)',
    ['No behaviour of the specification does this: it is ruled out by `quick` and line 3.'],
  ],
  ['G n < 2\nallow F n > 5', ['No behaviour of the specification does this: it is ruled out by line 1.']],
  ['G a\nallow F(b & !b)', ['No behaviour of the specification does this: it contradicts itself.']],
  // There is no behaviour at all, though not because of `a`.
  [
    'G b\nF !b\nexpect G a\nallow F a',
    ['No behaviour of the specification does this: it is ruled out by line 1 and line 2.'],
  ],
  ['expect G a', ['The specification allows a behaviour that violates this.']],
  ['G a\nexpect G b\nallow F(', ['The specification allows a behaviour that violates this.']],
  ['G(a ->\nG b\nexpect G a', []],
  ['G a\nexpect G b # ignore: unmet', []],
])('%j', async (text, messages) => {
  expect((await unmetIn(text)).map(({ message }) => message)).toEqual(messages);
});

test('a counterexample has values, and keeps the properties that do not concern it', async () => {
  const [{ behaviour, scenarios }] = await unmetIn('atoms: n in 0..3\nG lit\nG n > 1\nexpect low = n == 2');
  expect(behaviour.values.n[0]).toBe('3');
  expect([...behaviour.prefix, ...behaviour.loop].every((step) => step.includes('lit'))).toBe(true);
  expect(scenarios).toMatchObject([{ title: 'Counterexample to `low`' }]);
});

test('a search that gives up is no verdict', async () => {
  const { findings } = await check('G a\nexpect G b', { runner: localRunner((kind) => kind === 'expectation') });
  expect(findings).toMatchObject([{ code: 'not-checked', message: expect.stringContaining('line 2') }]);
});

test('verdicts, counterexamples and minimal sets agree with the oracle', async () => {
  const words = sampleLassos();
  const property = fc.asyncProperty(writtenFormulas(4, 6, ATOMS, PAST_INSIDE), async ([wish, ...rules]) => {
    const lines = rules.map((rule) => `(${printFormula(rule)});`);
    const ask = async (role, some) => (await unmetIn([...some, `${role} (${printFormula(wish)})`].join('\n')))[0];
    const behavesAs = (some, word, truth) => some.every((rule) => holds(rule, word)) && holds(wish, word) === truth;

    const { prefix, loop } = (await ask('expect', lines))?.behaviour ?? {};
    if (loop) expect(behavesAs(rules, { letters: [...prefix, ...loop], loop: prefix.length }, false)).toBe(true);
    else expect(words.some((word) => behavesAs(rules, word, false))).toBe(false);

    const ruledOut = await ask('allow', lines);
    if (!ruledOut) return;
    const culprits = ruledOut.related.map(({ start }) => lines.join('\n').slice(0, start).split('\n').length - 1);
    expect(
      words.some((word) =>
        behavesAs(
          culprits.map((index) => rules[index]),
          word,
          true,
        ),
      ),
    ).toBe(false);
    for (const spared of culprits) {
      expect(
        await ask(
          'allow',
          culprits.filter((index) => index !== spared).map((index) => lines[index]),
        ),
      ).toBeUndefined();
    }
  });
  await fc.assert(property, { numRuns: 80 });
});
