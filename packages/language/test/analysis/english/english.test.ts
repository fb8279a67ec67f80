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
