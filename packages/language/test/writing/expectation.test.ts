import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scalesIn } from '#language/analysis/scales';
import { readSpecification } from '#language/frontends/read';
import { applyEdits } from '#language/text/span';
import { addExpectation } from '#language/writing/expectation';
import { lasso } from '#support/arbitraries';
import { holds } from '#support/oracle';

function added(text, role, { letters, loop }, options = {}) {
  const specification = readSpecification(text, options);
  const atoms = [...specification.atoms.values()].filter(({ uses }) => uses.length > 0).map(({ name }) => name);
  const word = {
    length: letters.length,
    loop,
    atoms,
    scales: scalesIn(specification, atoms),
    holds: (atom, step) => letters[step].includes(atom),
  };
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

const HEATER = `inputs: temp in real, eco
outputs: mode in {heat, cool, off}, fan in 0..3
const hot = 26
G(temp > hot -> mode = cool & fan > 1) & G(temp < 18 & !eco -> mode = heat) & G(mode != heat | fan = 0)
`;

test.each([
  [
    'inputs: n in 0..3\nG(n = 1 | n = 2 | n > 2)\n',
    [['n=1'], ['n=2']],
    undefined,
    'allow scenario1 = (n = 1) & X(n = 2)',
  ],
  ['allow scenario1 = a\n', [['a'], []], 0, 'allow scenario2 = a & X !a & G(a <-> X[2] a)'],
  ['G(a | b)\n', [['a'], ['b'], ['b'], ['b']], 2, 'allow scenario1 = (a & !b) & X G(!a & b)'],
  ['G(x = 1 -> X x != 2)\n', [['x!=2']], 0, 'allow scenario1 = G(x != 1 & x != 2)'],
  ['LTLSPEC G (a -> F b)\n', [['a'], ['b'], []], 2, 'allow scenario1 := (a & !b) & X (!a & b & X G (!a & !b))'],
  [
    HEATER,
    [
      ['temp>26', 'mode=cool', 'mode!=heat', 'fan>1'],
      ['mode!=heat'],
      ['temp<18', 'mode=heat', 'fan=0'],
      ['mode!=heat', 'fan=0'],
    ],
    3,
    `allow scenario1 = (temp > hot & mode = cool & fan > 1)
                & X(temp >= 18 & temp <= hot & mode = off & fan = 1)
                & X[2](temp < 18 & mode = heat & fan = 0)
                & X[3] G(temp >= 18 & temp <= hot & mode = off & fan = 0)
                & G !eco`,
  ],
])('in %j a behaviour is named, and said step by step in values', (text, letters, loop, line) => {
  expect(added(text, 'allow', { letters, loop })).toBe(`${text}${line}\n`);
});

test('a log without any of the columns is refused', () => {
  const word = { length: 2, atoms: [], scales: [], holds: () => false };
  expect(addExpectation(readSpecification('G a'), 'allow', word, 100).refusal).toContain(
    'no column that this file reads',
  );
});

test.each([
  ['G a', 101, undefined, 'up to 100 steps'],
  ['bool a;\ninit { a = true }\nltl p { []a }', 1, 'model.pml', 'has no expectations'],
])('%j takes no expectation of %i steps', (text, length, fileName, refusal) => {
  expect(added(text, 'allow', { letters: Array(length).fill([]), loop: 0 }, { fileName })).toContain(refusal);
});
