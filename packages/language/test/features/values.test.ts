// Hover, rename and the formatter, on what calculates with values and times.
import { expect, test } from 'vitest';
import { describeAtom, valueAt } from '#language/features/hover/values';
import { readSpecification } from '#language/frontends/read';
import { applyEdits } from '#language/text/span';
import { format } from '#language/writing/format/format';
import { guard } from '#language/writing/guard';
import { inlineNames, usesOf } from '#language/writing/refactorings/inline';
import { rename } from '#language/writing/refactorings/rename';

const at = (marked) => [readSpecification(marked.replace('‸', '')), marked.indexOf('‸')];
const outcome = ({ text }, { refusal, edits }) => refusal ?? applyEdits(text, edits);

test.each([
  ['# How far ahead\ngap := u - v\nG ‸gap > 1', /gap := u - v[^]*How far ahead[^]*quantity/],
  ['‸gap := u - v', /quantity/],
  ['dark = p | q\nG k = (‸dark ? 1 : 2)', /dark = p \| q[^]*definition/],
  ['G ‸prev(k) < k', /previous value[^]*first step/],
  ['G k < (p ‸? 1 : 2)', /conditional/],
  ['G k < case p : 1; true : 2; ‸esac', /first condition/],
  ['G ‸sqrt(k) < 2', /value on a log/],
  ['‸period: 0.02s', /a step lasts `20ms`/],
  ['period: 20ms\nF[‸40ms..1s] p', /2 to 50 steps of `20ms`/],
  ['atoms: max\nG ‸max(k) < 2', /^$/],
  ['period: 20ms\nF[‸2..3] p', /^$/],
])('hover at %j', (marked, said) => expect(valueAt(...at(marked))?.paragraphs.join('\n') ?? '').toMatch(said));

test("hover tells a model's names from those that it lacks", () => {
  const model = readSpecification('MODULE main VAR a : boolean; DEFINE d := !a;\nLTLSPEC d U e');
  expect([...model.atoms.values()].flatMap((atom) => describeAtom(model, atom))).toEqual([
    '`d` is a **name of the model**.',
    '`e` is not declared in the model.',
  ]);
});

test.each([
  ['‸gap := u - v\nG abs(gap) > prev(gap)', 'lead', 'lead := u - v\nG abs(lead) > prev(lead)'],
  ['gap := ‸u - v\nG next(u) > gap', 'w', 'gap := w - v\nG next(w) > gap'],
  ['‸dark = p | q\nG k = (if dark then 1 else 2)', 'dim', 'dim = p | q\nG k = (if dim then 1 else 2)'],
  ['G ‸max < max(u, v)', 'top', 'G top < max(u, v)'],
  ['period: 1s\nconst ‸s = 2\nF[0..s s] p', 'n', 'period: 1s\nconst n = 2\nF[0..n s] p'],
  ['atoms: ‸u, v\nG abs(u) > v', 'abs', '`abs` is a word of the language that this file uses'],
  ['LTLSPEC ‸on U pump-on', 'lit', 'LTLSPEC lit U pump-on'],
])('rename at %j to %s', (marked, name, after) => {
  const [specification, offset] = at(marked);
  expect(outcome(specification, rename(specification, specification.frontend.symbolAt(offset).symbol, name))).toBe(
    after,
  );
});

test('a definition that a condition still uses stays when it is inlined elsewhere', () => {
  const specification = readSpecification('dark = p | q\nF dark\nG k = (dark ? 1 : 2)');
  const uses = usesOf(specification, specification.definitions.get('dark'));
  expect(outcome(specification, inlineNames(specification, uses, 100))).toBe(
    'dark = p | q\nF (p | q)\nG k = (dark ? 1 : 2)',
  );
});

test.each([
  [
    'period :10ms\ngap:=u - v ;old:=next( u )\nG( gap<old->F[0..20ms]p )',
    'period: 10ms\ngap := u - v; old := next( u )\nG(gap<old -> F[0..20ms]p)\n',
  ],
  [
    'cap  :=  case\n  p : 1; # wet\n  true : 2;\nesac\nG(p ? q : r)&F k<cap',
    'cap := case\n  p : 1; # wet\n  true : 2;\nesac\nG(p ? q : r) & F k<cap\n',
  ],
  ['LTLSPEC  G p   IN  left ;', 'LTLSPEC G p IN left;\n'],
  ['#define ever(x, y)  (<>x||y)\nltl{ever(p,q)}', '#define ever(x, y)  (<>x || y)\nltl { ever(p, q) }\n'],
])('%j is formatted', (text, after) => {
  const specification = readSpecification(text);
  expect(outcome(specification, format(specification, 100))).toBe(after);
});

test('no edit takes a definition away from a comparison', () => {
  const specification = readSpecification('dark = p | q\nG k = (dark ? 1 : 2)');
  const intent = { removed: new Set([specification.statements[0]]) };
  expect(guard(specification, [{ start: 0, end: 13, text: '' }], intent).refusal).toContain('how line 2 is read');
});
