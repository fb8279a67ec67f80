import { describe, expect, test } from 'vitest';
import { readSpecification } from '#language/frontends/read';
import { checkProblem, checkReads, fixed } from './support';

const problems = (kind, cases) => test.each(cases)('%j', (text, ...expected) => checkProblem(text, kind, ...expected));

describe('where the tool groups differently', () => {
  const cases = [
    [
      'ltl { «p U q U r» }',
      'This is read as `p U (q U r)`, but Spin reads `(p U q) U r`.',
      'ltl { (p U q) U r }',
      'ltl { p U (q U r) }',
    ],
    ['ltl { [](«p -> q -> r») }', 'Spin reads `(p -> q) -> r`'],
    ['ltl { «<> k > 2» }', 'Spin reads `(<> k) > 2`', 'ltl { <> (k > 2) }'],
    ['#define high k > 2\nltl { X «high» }', 'Spin pastes in its text', '#define high k > 2\nltl { X (high) }'],
    ['ltl { «!k == 2» }', 'Spin reads `(!k) == 2`', 'ltl { (!k) == 2 }', 'ltl { !(k == 2) }'],
    ['#define p (k > 0)\n«p -> q && r»', 'spin -f reads `(p -> q) && r`'],
    [
      '#define any p || q\nltl { [] «any» }',
      'Spin pastes in its text without brackets',
      '#define any p || q\nltl { [] (any) }',
    ],
    ['LTLSPEC «p U q V r»', 'NuSMV reads `(p U q) V r`'],
    ['LTLSPEC «p <-> q -> r»', 'NuSMV reads `(p <-> q) -> r`'],
    ['LTLSPEC «p xnor q | r»', 'NuSMV reads `(p xnor q) | r`'],
    ['LTLSPEC «p | q xor r»', 'NuSMV reads `(p | q) xor r`'],
    ['G(«p=1 -> q=1 * r=0»);', 'Lily reads `(p=1 -> q=1) * r=0`'],
    ['G(«!(p=1) + q=1»);', 'Lily reads `!((p=1) + q=1)`', 'G(!((p=1) + q=1));', 'G((!(p=1)) + q=1);'],
    ['#property «p -> q U r»', 'DiVinE reads `(p -> q) U r`'],
    ['RULE = «P and Q or S»', 'Linux rv reads `P and (Q or S)`'],
    [
      'RULE = «always P until Q»',
      'Linux rv reads `always (P until Q)`',
      'RULE = always (P until Q)',
      'RULE = (always P) until Q',
    ],
    ['LTLSPEC «(a_very_long_name | another_one) U q U r»', 'NuSMV reads `((…) U q) U r`'],
  ];
  problems('warning grouping', cases);

  test.each(cases)('each fix settles %j', (marked) => {
    const text = marked.replace(/[«»]/g, '');
    const [{ fixes }] = readSpecification(text).problems;
    for (const fix of fixes) expect(readSpecification(fixed(text, fix)).problems).toEqual([]);
  });

  test.each([
    'p U q U r',
    'ltl { p -> q && r U s }',
    'ltl { p <-> q <-> r }',
    'LTLSPEC p xnor q <-> r',
    '#define any p || q\nltl { [] (any) && (any || r) }',
    'RULE = P and Q and not S',
    'G(p=1 * q=1 -> r=0);',
    '[spec_unit u]\nG(!(p=1) + q=1);',
  ])('%j is read alike', (text) => expect(readSpecification(text).problems).toEqual([]));
});

describe('a word that may hold operators', () => {
  problems('information glued', [
    [
      'G «Fdone» & X Fdone',
      '`Fdone` is read as one atom. It could also mean `F done`.',
      'G F done & X F done',
      'G "Fdone" & X "Fdone"',
    ],
  ]);
  problems('warning glued', [
    ['LTLSPEC «GFp»', 'for NuSMV `GFp` is one name', 'LTLSPEC GF p'],
    ['«Globally(p)»', '`Globally` is no operator'],
    ['«g(p -> F q)»', '`g` is no operator and touches the bracket'],
  ]);
  test('is not in doubt for a tool that never splits words', () => checkReads('ltl { <> Final }', 'F "Final"'));
});

describe('declared atoms', () => {
  problems('warning undeclared', [
    [
      'inputs: request\noutputs: grant\nG(request -> F «grnat»)',
      '`grnat` is not declared. The nearest name is `grant`.',
      'inputs: request\noutputs: grant\nG(request -> F grant)',
      'inputs: request\noutputs: grant, grnat\nG(request -> F grnat)',
    ],
    ['atoms: p\nready = X p\nG «Ready» U ready', 'The nearest name is `ready`.'],
  ]);
  problems('warning duplicate', [['inputs: p\noutputs: «p»', 'already listed in `inputs`']]);
  test('cover their indices and comparisons', () => checkReads('atoms: k, v\nv[0] U 1 < k', '"v[0]" U "1<k"'));
});

describe('values in a plain file', () => {
  problems('information dialect', [['p U «tt»', 'For Owl it is `true`.', 'p U true', 'p U "tt"']]);
  test('are numbers where one is spaced or larger', () => checkReads('p=0 U p=1 U p = 2', '"p=0" U ("p=1" U "p=2")'));
  problems('information unrelated-values', [
    ['G(p=0 -> X «p=1»)\r\n', 'neither has to hold', '/* dialect: spot */ G(p=0 -> X p=1)\r\n'],
  ]);
});

describe('what the preprocessor would do', () => {
  problems('warning not-followed', [
    ['«#include "more.h"»\nltl { p }', 'Names defined there count as atoms.'],
    ['«#ifdef A»\n#if B\n#define p q\n#endif\nnot a formula\n#endif\nltl { p }', 'does not take it without flags'],
    ['«#if A & 1»\nltl { p }\n#endif', 'cannot tell whether Spin takes it'],
    ['«#define twice(i) (2 * i)»\nltl { twice(1) > k }', 'This macro is no formula'],
  ]);
});

describe('the dialect line', () => {
  problems('warning dialect', [['# dialect: «nusvm»\nG p', 'Choose one of plain, divine, smv']]);
});
