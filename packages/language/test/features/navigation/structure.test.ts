import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completionsAt } from '#language/features/navigation/completion';
import { foldingRanges } from '#language/features/navigation/folding';
import { outline } from '#language/features/navigation/outline';
import { selectionAt } from '#language/features/navigation/selection';
import { LEGEND, semanticTokens } from '#language/features/navigation/semantic-tokens';
import { open, textIn } from './marked';

test.each([
  ['mutex = G !(a & b)\nG(a ->\n  F b)', ['mutex: Π₁ safety', 'G(a -> F b): Π₂ recurrence']],
  ['busy = a | b\nassume F G busy', ['busy: definition, Δ₀ propositional', 'F G busy: assumption, Σ₂ persistence']],
  ['inputs: a, b', ['inputs: a, b']],
  ['const n = 2\nf(p, q) = p U q\nexpect f(a, b)', ['n: 2', 'f(p, q): definition', 'f(a, b): expect, Σ₁ guarantee']],
  ['ltl p { <> a }\nltl { [] a }', ['p: Σ₁ guarantee', '[] a: Π₁ safety']],
  ['p = G(a ->\nq = F a', ['p: has an error', 'q: Σ₁ guarantee']],
  [`F ${'😀'.repeat(70).replace(/.+/u, '"$&"')}`, [`F "${'😀'.repeat(56)}…: Σ₁ guarantee`]],
])('outline of %j', (text, rows) => {
  const row = ({ name, detail }) => `${name}: ${detail}`;
  expect(outline(open(text).document).map(row)).toEqual(rows);
});

test.each([
  ['G a\nF b', []],
  ['p = G a\n  & G b\nF c', ['1-2']],
  ['G(\n  a &\n  F(b |\n    c)\n)', ['1-4', '3-4']],
  ['ltl p {\n  [] a\n}', ['1-2']],
  ['G(a &\n  b &\n  )', ['1-2']],
  ['# one\n# two\n\n# three\nG a # four\n# five', ['1-2 comment']],
  ['/* one\r\n   two */\r\nG a', ['1-2 comment']],
])('folding of %j', (text, expected) => {
  const shown = ({ startLine, endLine, kind = '' }) => `${startLine + 1}-${endLine + 1} ${kind}`.trim();
  expect(foldingRanges(open(text).document).map(shown)).toEqual(expected);
});

function expansions(marked) {
  const { document, offset } = open(marked);
  const steps = [];
  for (let step = selectionAt(document, offset); step; step = step.parent) steps.push(textIn(document, step.range));
  return steps;
}

test.each([
  ['p = G(a -> F ‸b)', ['b', 'F b', 'a -> F b', '(a -> F b)', 'G(a -> F b)', 'p = G(a -> F b)']],
  ['GF‸a', ['a', 'Fa', 'GFa']],
  ['a | b ‸& c', ['b & c', 'a | b & c']],
  ['G(x ‸== 1)', ['x == 1', '(x == 1)', 'G(x == 1)']],
  ['ltl ‸p { [] a }', ['p', 'ltl p { [] a }']],
  ['p = G(‸a &', ['a', 'G(a &', 'p = G(a &']],
  ['G a # ‸b', ['']],
])('selection in %j', (marked, steps) => expect(expansions(marked)).toEqual(steps));

/** Each token as `text:type`. */
function colours(text, within) {
  const { document } = open(text);
  const { data } = semanticTokens(document, within);
  const found = [];
  for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
    const [lines, characters, length, type, declares] = data.slice(index, index + 5);
    line += lines;
    character = lines > 0 ? characters : character + characters;
    const start = document.offsetAt({ line, character });
    found.push(`${text.slice(start, start + length)}:${LEGEND.tokenTypes[type]}${declares ? '*' : ''}`);
  }
  return found.join(' ');
}

test.each([
  ['GFa & FULL', 'G:keyword F:keyword a:variable &:operator FULL:variable'],
  ['p = true\nFp', 'p:function* true:number F:keyword p:function'],
  ['atoms: Go\nF Go', 'atoms:macro Go:variable* F:keyword Go:variable'],
  ['a release release', 'a:variable release:keyword release:variable'],
  ['p=1Uq=0', 'p=1:variable U:keyword q=0:variable'],
  ['LTLSPEC "😀" -- why', 'LTLSPEC:macro "😀":variable -- why:comment'],
  ['G prose\n#property a', 'G prose:comment #property:macro a:variable'],
  ['/* a\r\nb */ c', '/* a:comment b */:comment c:variable'],
  ['O a S Y[2] b', 'O:keyword a:variable S:keyword Y[2]:keyword b:variable'],
  [
    'atoms: l in {on, off}\nG l != on',
    'atoms:macro l:variable* in:macro on:enumMember off:enumMember G:keyword l:variable !=:operator on:enumMember',
  ],
  [
    'const n = 2\nf(p) = F[0..n] p',
    'const:macro n:number* 2:number f:function* p:parameter F[0..:keyword n:number ]:keyword p:parameter',
  ],
  [
    'e := abs(x) - 1e-3\nG e > 0',
    'e:function* abs:keyword x:variable -:operator 1e-3:number G:keyword e:function >:operator 0:number',
  ],
  [
    'G max = (if a then max else 2)',
    'G:keyword max:variable =:operator if:keyword a:variable then:keyword max:variable else:keyword 2:number',
  ],
  ['period: 5 ms\nX[5ms] a', 'period:macro 5:number ms:keyword X[5ms]:keyword a:variable'],
])('colours of %j', (text, expected) => expect(colours(text)).toBe(expected));

test('colours of a range', () => expect(colours('a\nb\nc', { start: 2, end: 3 })).toBe('b:variable'));

test('the deepest formula that can be read has answers that can be sent', () => {
  const depth = 9_000;
  const { document, offset } = open(`${'X(\n'.repeat(depth)}‸a${')'.repeat(depth)}`);
  expect(outline(document)[0].detail).toBe('Σ₁ ∩ Π₁ guarantee and safety');
  expect(foldingRanges(document)).toHaveLength(depth);
  expect(textIn(document, JSON.parse(JSON.stringify(selectionAt(document, offset))).range)).toBe('a');
});

test('whatever the text, the answers are such as an editor accepts', () => {
  const pieces =
    'G ( ) a p = & \n \n ; { } ltl #define #property LTLSPEC NAME := inputs: , " /* */ # x==1 assume \\ O'.split(' ');
  const texts = fc.array(fc.constantFrom(...pieces, ' ', ' ', ' '), { maxLength: 14, size: 'max' });
  fc.assert(
    fc.property(texts, fc.nat(), (parts, cursor) => {
      const { document } = open(parts.join(''));
      const offset = cursor % (document.text.length + 1);
      for (const { name, range, selectionRange } of outline(document)) {
        const [whole, label] = [document.spanOf(range), document.spanOf(selectionRange)];
        expect(name !== '' && whole.start <= label.start && label.end <= whole.end).toBe(true);
      }
      expect(semanticTokens(document).data.filter((number) => number < 0)).toEqual([]);
      expect(foldingRanges(document).filter(({ startLine, endLine }) => startLine >= endLine)).toEqual([]);
      const ranges = completionsAt(document, offset, { snippetSupport: true }).items.map(
        ({ textEdit }) => textEdit.range,
      );
      expect(ranges.filter(({ start, end }) => start.line !== end.line)).toEqual([]);
    }),
    { numRuns: 120 },
  );
});
