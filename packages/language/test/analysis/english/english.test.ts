import { describe, expect, test } from 'vitest';
import { inEnglish } from '#language/analysis/english/english';
import { matchShape } from '#language/analysis/english/shape';
import { TEMPLATES } from '#language/analysis/english/templates';
import { readSpecification } from '#language/frontends/read';
import { sampleLassos } from '#support/arbitraries';
import { holds } from '#support/oracle';
import { CLAIMS } from './claims';

const ATOMS = ['a', 'b', 'c', 'd'];
const LASSOS = sampleLassos(300, ATOMS);

function read(text) {
  const specification = readSpecification(text);
  return { specification, term: specification.properties[0].term };
}

/** For each atom, whether it holds at a step. */
function atomsOf({ letters, loop }) {
  const letterAt = (step) => letters[step < loop ? step : loop + ((step - loop) % (letters.length - loop))];
  return Object.fromEntries(ATOMS.map((atom) => [atom, (step) => letterAt(step).includes(atom)]));
}

describe.each(CLAIMS)('%s', (text, sentence, claim) => {
  const { specification, term } = read(text);

  test(`reads "${sentence}"`, () => {
    const said = ['first step', 'now'].map((viewpoint) =>
      inEnglish(specification, term, viewpoint).replaceAll('`', ''),
    );
    expect(said).toEqual(['$1', '$2'].map((choice) => sentence.replace(/\[(.*?)\|(.*?)\]/g, choice)));
  });

  test('which is true exactly where the formula is', () => {
    const verdicts = new Set();
    for (const step of [0, 1, 3]) {
      const { formula } = read(`${'X '.repeat(step)}(${text})`).term;
      expect(LASSOS.find((lasso) => claim(atomsOf(lasso), step) !== holds(formula, lasso))).toBeUndefined();
      for (const lasso of LASSOS) verdicts.add(holds(formula, lasso));
    }
    expect(verdicts.size).toBe(2);
  });
});

test('every template is pinned above', () => {
  const used = new Set(
    CLAIMS.map(([text]) => read(text).term).map((term) => TEMPLATES.find(([shape]) => matchShape(shape, term))),
  );
  expect(TEMPLATES.filter((template) => !used.has(template)).map(([, sentence]) => sentence)).toEqual([]);
});

test.each([
  [
    'F(a & G(b | F c))',
    `the following holds at some step:
- all of these hold:
  - a holds at that step
  - the following holds at every step from then on:
    - at least one of these holds:
      - b holds at that step
      - c holds then or later`,
  ],
  [
    '(a U b) <-> X !O[1..2] c',
    `at the first step, (1) and (2) are both true or both false:
1. b holds at some step, and a holds at every step before that step
2. the following is false at the second step:
   - c held at some point 1 to 2 steps earlier`,
  ],
  ['G(a & !b -> F(c | d))', 'whenever a & !b holds, c | d holds then or later'],
  ['calm := G a\nF !calm', 'calm is false at some step'],
  [
    'const late = 5\nserved(i, limit) := G(call[i] -> F[0..limit] floor = i)\nserved(2, late) & served(3, 1 + 1)',
    `all of these hold:
- whenever call[2] holds, floor = 2 holds at some point 0 to 5 steps later
- whenever call[3] holds, floor = 3 holds at some point 0 to (1 + 1) steps later`,
  ],
  [
    'soon(p) := X p\nboth(q) := soon(q & b)\nboth(G a)',
    `the following holds at the second step:
- all of these hold:
  - a holds at every step from then on
  - b holds at that step`,
  ],
])('%j is read out whole', (text, words) => {
  const { specification, term } = read(text);
  expect(inEnglish(specification, term, 'first step').replaceAll('`', '')).toBe(words);
});

test('what is too deep to read is quoted', () => {
  const { specification, term } = read(`${'a U X '.repeat(5000)}b`);
  expect(inEnglish(specification, term, 'first step').split('\n').length).toBeLessThanOrEqual(30);
});
