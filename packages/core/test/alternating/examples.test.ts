import { expect, test } from 'vitest';
import { toAlternating } from '#core/alternating/from-formula';
import { heightOf, startKindOf } from '#core/alternating/structure';
import { toExplicit } from '#core/alternating/to-explicit';
import { toFormula } from '#core/alternating/to-formula';
import { determinise } from '#core/deterministic/determinise';
import { writeHoa } from '#core/formats/write-hoa';
import { printFormula } from '#core/formula/print';
import { FormulaTable } from '#core/formula/table';
import { paperDrw } from '#core/translation/drw';
import { ltl } from '#support/ltl';

test("the paper's Figure 3 has three states and height 3, with a rejecting start", () => {
  const automaton = toAlternating(ltl('F(a & X G(b | X F c))'));
  expect([automaton.states.length, heightOf(automaton), startKindOf(automaton)]).toEqual([3, 3, 'rejecting']);
  expect(writeHoa(toExplicit(automaton)).split('--BODY--')[1]).toBe(`
State: 0 "F(a & X G(b | X F c))"
[t] 0
[0] 1
State: 1 "G(b | X F c)" {0}
[!1] 1&2
[1] 1
State: 2 "F c"
[!2] 2
[2] 3
State: 3 "true" {0}
[t] 3
--END--
`);
});

test.each([
  ['true', 'terminal-rejecting', 1],
  ['false', 'terminal-accepting', 1],
  ['a U b', 'terminal-accepting', 2],
  ['G(a -> X b)', 'terminal-rejecting', 2],
  ['F a & G b', 'weak', 2],
  ['G F a', 'buchi', 1],
  ['G(a -> F b)', 'buchi', 2],
  ['F G a', 'co-buchi', 1],
  ['G b & F G a', 'co-buchi', 1],
  ['G F a | F G b', 'rabin', 1],
])('%s determinises to a %s automaton with %i states', (text, kind, states) => {
  const answer = determinise(toAlternating(ltl(text)));
  expect([answer.kind, answer.result.edges.length]).toEqual([kind, states]);
});

test.each([
  ['F a & G !a', 1, 0],
  ['G a | F G a', 1, 1],
  ['F G a | F G b', 1, 2],
  ['G F a & G F b & G F c & G F d', 4, 1],
])("the paper's DRW of %s has %i states and %i pairs", (text, states, pairs) => {
  const { edges, acceptance } = paperDrw(ltl(text));
  expect([edges.length, acceptance.pairs]).toEqual([states, pairs]);
});

test('a hundred atoms are no more letters to list than one', () => {
  const atoms = Array.from({ length: 100 }, (_, index) => `a${index}`);
  const drw = paperDrw(ltl(`G((${atoms.slice(0, 50).join(' | ')}) -> F(${atoms.slice(50).join(' & ')}))`));
  expect(drw.edges.map((own) => own.length)).toEqual([2, 2]);
});

test("a state's description is a formula for its language", () => {
  const drw = paperDrw(ltl('G(a -> F b)'));
  expect([drw.describe(0), drw.describe(1)]).toEqual(['G(!a | F b)', 'F b & G(!a | F b)']);
});

test.each(['a U b', 'a W b', 'F a', 'G a', 'a & X b'])('%s comes back from its automaton', (text) => {
  expect(printFormula(toFormula(toAlternating(ltl(text)), new FormulaTable()))).toBe(text);
});
