import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { atomsOf } from '#core/formula/traverse';
import { SCOPED_PATTERNS } from '#language/features/navigation/patterns';
import { patternSnippets } from '#language/features/navigation/snippets';
import { readSpecification } from '#language/frontends/read';
import { sampleLassos } from '#support/arbitraries';
import { written } from '#support/ltl';
import { holds } from '#support/oracle';
import { MEANINGS } from './pattern-meanings';

const PERCENTAGES = fc.sample(fc.array(fc.noBias(fc.nat(99)), { minLength: 80, maxLength: 80 }), 600);

/** Lassos in which each atom has a frequency of its own, so that scopes get long enough for a pattern to matter. */
function lassos(atoms) {
  return PERCENTAGES.map((percentages) => {
    const draw = [...percentages];
    const frequencies = atoms.map((atom) => draw.pop() * (atom === 'end' ? 0.5 : 1));
    const length = 1 + (draw.pop() % 10);
    const letters = Array.from({ length }, () => atoms.filter((_, index) => draw.pop() < frequencies[index]));
    return { letters, loop: draw.pop() % length };
  });
}

const fill = (body, textOf) => body.replace(/\$\{\d:(\w+)[^}]*\}/g, (_, name) => textOf(name)).replaceAll('\\\\', '\\');

test('every pattern is there in every scope', () => {
  expect(SCOPED_PATTERNS.map(({ name }) => name)).toEqual([...MEANINGS.keys()]);
  expect(SCOPED_PATTERNS).toHaveLength(11 * 5);
});

describe.each(patternSnippets(readSpecification(''), 'formula'))('$name', ({ name, text, placeholders }) => {
  const { formula } = readSpecification(text).properties[0].term;

  test('means what it says', () => {
    const verdicts = new Set();
    for (const lasso of lassos(placeholders)) {
      const expected = MEANINGS.get(name)(lasso);
      if (holds(formula, lasso) !== expected) expect.fail(`should be ${expected} on ${JSON.stringify(lasso)}`);
      verdicts.add(expected);
    }
    expect(verdicts.size).toBe(2);
  });

  test('explains each placeholder, and needs no normalising', () => {
    expect(atomsOf(formula).sort()).toEqual(placeholders.toSorted());
    expect(formula.delta).toBeLessThanOrEqual(2);
  });
});

describe('filled with compound formulas, each snippet keeps its meaning and gets no warning', () => {
  const FILLINGS = ['a -> b', 'b | c', 'a U c', 'c -> a', 'b & a', 'b U a'];
  const words = sampleLassos(8);

  // Each file has a place for the snippet, and says how it spells the fillings.
  test.each([
    ['plain', '%', {}],
    ['plain, as an operand', 'true & %', {}],
    ['Unicode', '□ ◇ ¬a ∧ b\n%', {}],
    ['backslashes', '(a /\\ b) \\/ c\n%', {}],
    ['Spot', '# dialect: spot\n%', {}],
    ['Spin', 'ltl p { % }', { '|': '||', '&': '&&' }],
    ['NuSMV', 'LTLSPEC %', {}],
    ['DiVinE', '#property %', { '|': '||', '&': '&&' }],
    ['Lily', '[spec_unit u]\n%;', { a: 'a=1', b: 'b=1', c: 'c=1', '|': '+', '&': '*' }],
    ['Linux rv', 'RULE = %', { '->': 'imply', '|': 'or', '&': 'and', U: 'until' }],
  ])('%s', (title, file, spelling) => {
    const place = title.endsWith('operand') ? 'operand' : 'formula';
    const snippets = patternSnippets(readSpecification(file.replace('%', 'a')), place);
    for (const { body, placeholders, formula } of snippets) {
      const filling = (name) => FILLINGS[placeholders.indexOf(name)];
      const spelt = (name) => filling(name).replace(/\S+/g, (token) => spelling[token] ?? token);
      const text = file.replace('%', () => fill(body, spelt));
      const { problems, properties } = readSpecification(text);
      expect(problems.map(({ message }) => `${text}: ${message}`)).toEqual([]);

      const intended = written(formula.replace(/[a-z]\w*/g, (name) => `(${filling(name)})`));
      const verdicts = (root) => words.map((word) => holds(root, word));
      expect(verdicts(properties.at(-1).term.formula), text).toEqual(verdicts(intended));
    }
  });
});

test.each([
  ['', 'response_after', 'G((start) -> G((request) -> F(reply)))'],
  ['ltl { [] a }', 'response_globally', '[]((request) -> <>(reply))'],
  ['ltl { [] a }', 'precedence_globally', '(cause) V (!(effect) || (cause))'],
  ['G(a=1);', 'response_globally', 'G((request=1) -> F(reply=1))'],
])('in the file "%s", %s is %s', (file, name, text) => {
  expect(patternSnippets(readSpecification(file), 'formula').find((found) => found.name === name).text).toBe(text);
});

// Without a prefix they stay out of completion, which has them in the file's dialect. `vitest -u` writes the file.
test('"Insert Snippet" has the same snippets', async () => {
  const entries = patternSnippets(readSpecification(''), 'operand').map(({ name, meaning, body }) => [
    name,
    { description: meaning.replaceAll('`', ''), body },
  ]);
  const json = `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
  await expect(json).toMatchFileSnapshot('../../../../../syntaxes/ltl.snippets.json');
});
