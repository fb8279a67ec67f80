import { describe, expect, test } from 'vitest';
import { format } from '#language/writing/format/format';
import { edited, lines } from './edited';

const formatted = (marked, width) =>
  edited(marked, (specification, _, selection) => format(specification, width, selection));

/** Each case is a text and what it becomes, or only a text that must stay as it is. */
function checkFormatting(title, cases, width = 100) {
  describe(title, () => {
    test.each(cases)('%j', (text, expected = text) => {
      expect(formatted(text, width)).toBe(expected);
      if (!text.includes('«')) expect(formatted(expected, width)).toBe(expected);
    });
  });
}

checkFormatting('spacing', [
  ['  G( a->F  b )  ', 'G(a -> F b)\n'],
  ['p:=! a&&(( b ))U c ;q :X[2] a', 'p := !a && ((b)) U c; q: X[2] a\n'],
  ['inputs :a ,b\nassume   GFa', 'inputs: a, b\nassume GFa\n'],
  ['1.  G a .\nR-2:  F b.', '1. G a.\nR-2: F b.\n'],
  ['G (a)\nF (b)\nX(c)\n', 'G (a)\nF (b)\nX (c)\n'],
  ['G(n+1 <  MAX|"a  b")\n', 'G(n+1 <  MAX | "a  b")\n'],
  ['a\n\n\n\n\nb\n\n', 'a\n\n\nb\n'],
  ['a&b \r\nc', 'a & b\r\nc\r\n'],
  ['\uFEFFa&b\r', '\uFEFFa & b\r'],
  ['mutex    =  a\nresponse = b\nx = c\n\nfar   = d\n', 'mutex    = a\nresponse = b\nx        = c\n\nfar = d\n'],
  [''],
]);

checkFormatting('comments', [
  ['# top  \nG( a )    # one\nF(b|c)    # two\n', '# top  \nG(a)      # one\nF(b | c)  # two\n'],
  ['G( a ) # \x82\xA0\n', 'G(a) # \x82\xA0\n'],
  ['\x82\xA0 \n#property G( a )\n\x82\xA0', '\x82\xA0\n#property G(a)\n\x82\xA0\n'],
  ['p = a & // why\n b\n', lines('p = a // why', '  & b', '')],
  ['p = a &\n# about b\nb\n', lines('p = a', '  # about b', '  & b', '')],
  ['G(/* 1 */a/* 2 */&/* 3 */F/* 4 */b/* 5 */)\n', 'G(/* 1 */ a /* 2 */ & /* 3 */ F /* 4 */ b /* 5 */)\n'],
  ['G[0/* c */:1]  a\n', 'G[0/* c */:1] a\n'],
  ['G( # 1\na # 2\n)\n', lines('G(# 1', '  a # 2', '  )', '')],
]);

checkFormatting(
  'long formulas',
  [
    ['response = G(r1 -> F g1) & G(r2 -> F g2)\n', lines('response = G(r1 -> F g1)', '         & G(r2 -> F g2)', '')],
    [
      'G(request -> F(granted & (busy U released | aborted)));\n',
      lines('G(request', '  -> F(granted', '       & (busy U released', '          | aborted)));', ''),
    ],
    ['short = a &\n b\n', 'short = a\n      & b\n'],
    ['G(a1 | a2 | a3 | a4 | a5 | a6 | a7 | a8);\n', lines('G(a1 | a2 | a3 | a4 | a5 | a6', '  | a7 | a8);', '')],
    [
      '#define p (first_operand || second_operand)\n',
      lines('#define p (first_operand \\', '           || second_operand)', ''),
    ],
    ['#property G(first_operand || second_operand)\n'],
    ['[](first_operand || second_operand)\n'],
    ['G(first_operand | second_operand)\n'],
    ['#define p (n > 1)\n[](first_operand || second_operand)\n'],
  ],
  30,
);

checkFormatting('dialects', [
  [
    '#include  "x"\n#define a   (x>1)\nltl  p{\n\t[](a-><>b)\n}\n',
    '#include  "x"\n#define a   (x>1)\nltl p {\n\t[](a -> <>b)\n}\n',
  ],
  ['Some  prose & more\n#property G(a->Fb)\n', 'Some  prose & more\n#property G(a -> Fb)\n'],
  ['-- c\nLTLSPEC  NAME n:=G (a|b) ;\n', '-- c\nLTLSPEC NAME n := G (a | b);\n'],
  ['[spec_unit u]\nG( a=1*\nb=0 );\n', '[spec_unit u]\nG(a=1\n  * b=0);\n'],
  ['RULE = always (A  imply not  B)\n', 'RULE = always (A imply not B)\n'],
  ['p=1Uq=1&r=0\n', 'p=1Uq=1 & r=0\n'],
]);

checkFormatting('errors and ranges', [
  ['broken    = G(a &);\nfine      = b\n', 'broken    = G(a &);\nfine = b\n'],
  ['G( a ->  )\nF( b )\n', 'G( a ->  )\nF(b)\n'],
  ['G( a )  \n  F( «b» )\nX( c )', 'G( a )  \nF(b)\nX( c )'],
  ['G( a );  «F( b )»;  X( c )', 'G( a ); F(b);  X( c )'],
]);

test('a formula at the nesting limit is formatted, and never indented past the middle', () => {
  const text = formatted(`${'F(a & '.repeat(9_999)}b${')'.repeat(9_999)};`, 20);
  expect(text.split('\n').at(-3)).toBe(`${' '.repeat(10)}& F(a`);
});

test('a long call breaks at its commas, and then stays as it is', () => {
  const formatted = (text) => edited(text, (specification) => format(specification, 40));
  const wanted = 'f(p, q) := p U q\nf(request & !busy & powered,\n  grant | refusal | timeout)\n';
  expect(formatted(wanted.replace(',\n  ', ','))).toBe(wanted);
  expect(formatted(wanted)).toBe(wanted);
});
