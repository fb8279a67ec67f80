import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSpecification } from '#language/frontends/read';
import { applyEdits } from '#language/text/span';
import { addExpectation } from '#language/writing/expectation';
import { lasso } from '#support/arbitraries';
import { holds } from '#support/oracle';

function added(text, role, { letters, loop }, options = {}) {
  const specification = readSpecification(text, options);
  const atoms = [...specification.atoms.values()].filter(({ uses }) => uses.length > 0).map(({ name }) => name);
  const word = { length: letters.length, loop, atoms, holds: (atom, step) => letters[step].includes(atom) };
  const rewrite = addExpectation(specification, role, word, 100);
  return rewrite.refusal ?? applyEdits(text, rewrite.edits);
}

test.each([
  'G(a -> F b) & c',
  'ltl p { [](a -> <>b) && c }',
  'LTLSPEC G (a -> F b) & c',
  'G(a=1 -> F(b=1 * c=0));',
  'RULE = always (a imply eventually (b or c))\r\n',
  'G(a -> F b) & c # no line break follows',
])('in %j a behaviour satisfies its `allow` and violates its `expect`', (text) => {
  const check = (word, role) => {
    const [statement] = readSpecification(added(text, role, word)).expectations;
    expect([statement.role, holds(statement.term.formula, word)]).toEqual([role, role === 'allow']);
  };
  fc.assert(fc.property(lasso(), fc.constantFrom('allow', 'expect'), check), { numRuns: 25 });
});

test('a value is said once, and a log says nothing of what follows it', () => {
  const text = 'inputs: n in 0..3\nG(n = 1 | n = 2 | n > 2)\n';
  expect(added(text, 'allow', { letters: [['n=1'], ['n=2']] })).toBe(`${text}allow n = 1 & X(n = 2)\n`);
});

test.each([
  ['G a', 101, undefined, 'up to 100 steps'],
  ['bool a;\ninit { a = true }\nltl p { []a }', 1, 'model.pml', 'has no expectations'],
])('%j takes no expectation of %i steps', (text, length, fileName, refusal) => {
  expect(added(text, 'allow', { letters: Array(length).fill([]), loop: 0 }, { fileName })).toContain(refusal);
});
