// Edits in files with past operators, bounds, declarations, constants and calls.
import { describe, expect, test } from 'vitest';
import { format } from '#language/writing/format/format';
import { partsToNormalise } from '#language/writing/part';
import { declareEnumeration, enumerationAt } from '#language/writing/refactorings/declare';
import { canExtract } from '#language/writing/refactorings/extract';
import { inlineNames, usesOf } from '#language/writing/refactorings/inline';
import { inlineConstant } from '#language/writing/refactorings/inline';
import { pushNegations } from '#language/writing/refactorings/negations';
import { rewriteParts } from '#language/writing/replace';
import { written } from '#support/ltl';
import { edited, select } from './edited';

function checkEdits(title, rewrite, cases) {
  describe(title, () => {
    test.each(cases)('%j', (marked, expected) => expect(edited(marked, rewrite)).toBe(expected));
  });
}

const SERVED = 'served(r, g) = G(r -> F g)\n';

test.each([
  ['«F y»', 'G(a -> O b) & (c S Y d)', 'G(a -> O b) & (c S Y d)'],
  ['GFx & «Fy»', 'F O b & Y Z c', 'GFx & F O b & Y Z c'],
  ['x & «eventually y»', 'H a S O b', 'x & ((historically a) since once b)'],
  ['atoms: n in 0..1, a\n«a & !a»', 'false', 'atoms: n in 0..1, a\nfalse'],
  ['LTLSPEC «G y»', 'Y a T b', 'LTLSPEC (Y a) T b'],
  ['«F F(a U[0..1] b)»', 'F(b | (a & X b))', 'F(a U[0..1] b)'],
  ['«F F !O[0..1] b»', 'F(!b & Z !b)', 'F !O[0..1] b'],
  [`${SERVED}«served(a & b, c) & X X true & z»`, 'G(a & b -> F c) & z', `${SERVED}served(a & b, c) & z`],
  [`${SERVED}«served(a, b)»`, 'F(a & G !b) -> c', `${SERVED}!served(a, b) -> c`],
  [`${SERVED}«served(a, F b)»`, 'G(a -> F b)', `${SERVED}G(a -> F b)`],
  [`${SERVED}served(a, «F F b»)`, 'F b', `${SERVED}served(a, F b)`],
  ['f(P, Q) = «G G(P -> Q)»\nf(a, b)', 'G("P" -> "Q")', 'f(P, Q) = G(P -> Q)\nf(a, b)'],
  ['const top = 3\nG n = 3\n«F F n = top»', 'F "n=3"', 'const top = 3\nG n = 3\nF(n = top)'],
  ['const top = 3\nG n = top\n«F F n = 3»', 'F "n=3"', 'const top = 3\nG n = top\nF(n = 3)'],
  ['const k = 1\nf(p) = F F[0..k] p\n«f(a)»', 'G(a | X a)', 'const k = 1\nf(p) = F F[0..k] p\nG F[0..k] a'],
  ['at(n) = F(x > n)\n«F at(2)» & y', 'G "x>2"', 'at(n) = F(x > n)\nG(x>2) & y'],
  [
    'within(n, p) = «F F[0..n] p»\nwithin(2, a)',
    'F p',
    'refused: `within` has a parameter in a bound, a comparison or an index; rewrite its calls instead',
  ],
  [
    'busy = r | s\nf(r) = «G(r -> busy)»\nf(a)',
    'true',
    'refused: first rename the parameter `r`: a definition that is used here has an atom of that name',
  ],
])('%j ← %s', (marked, result, expected) => {
  const replace = (specification, part) =>
    rewriteParts(specification, [{ part, formula: written(result, specification.table) }], 100);
  expect(edited(marked, replace)).toBe(expected);
});

test.each([
  ['f(a, b) = F(a & G(b | F c))\nf(x, y) & f(y, x)', ['F(a & G(b | F c))']],
  ['f(a, b) = F(a & G b)\nf(x, F y)', ['f(x, F y)']],
  ['f(n) = F(x = n & G(b | F c))\nf(1)', ['f(1)']],
])('what is normalised in %j', (text, expected) => {
  const parts = partsToNormalise(select(text).specification);
  expect(parts.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

test('what mentions a parameter cannot be extracted', () => {
  const can = (marked) => canExtract(select(marked).specification, select(marked).part);
  expect([can('f(r) = G(r -> «F r»)'), can('f(r) = G(r -> «F s»)')]).toEqual([false, true]);
});

checkEdits('push negations inward', (specification, part) => pushNegations(specification, part, 100), [
  ['!(O a & (b S Y c))', 'H !a | (!b T Z !c)'],
  ['const n = 2\n!((a U[0..n] b) & Y[2] c)', 'const n = 2\n(!a R[0..n] !b) | Z[2] !c'],
  [`${SERVED}!F served(!!a, b)`, `${SERVED}G !served(a, b)`],
]);

checkEdits('inline one call', (specification, part) => inlineNames(specification, part.terms, 100), [
  [`${SERVED}«served(a | b, c U d)»`, 'G((a | b) -> F (c U d))'],
  [`${SERVED}«served(g, r)» & served(a, b)`, `${SERVED}G(g -> F r) & served(a, b)`],
  ['both(p, q) = p & q\nG «both(a, b)»', 'G (a & b)'],
  ['same(p) = p\nG «same(a | b)»', 'G (a | b)'],
  ['const k = 2\nat(n, p) = F[0..n] (p & x = n)\n«at(k, a)»', 'const k = 2\nF[0..k] (a & x = k)'],
  ['over(v) = G(2 * v > 3)\n«over(x + 1)»', 'G(2 * (x + 1) > 3)'],
  [
    'f(p) = G(p -> r)\ng(r) = «f(r)»\ng(a)',
    'refused: first rename the parameter `r`: a definition that is used here has an atom of that name',
  ],
]);

checkEdits(
  'inline every call',
  (specification) => inlineNames(specification, usesOf(specification, specification.statements[0]), 100),
  [['both(p, q) = p & q\nF both(both(a, b), c)\nboth(x, y)', 'F (a & b & c)\nx & y']],
);

checkEdits(
  'inline a constant',
  (specification) => inlineConstant(specification, specification.statements[0], specification.statements[0].name.uses),
  [
    ['const n = 1 + 2\ninputs: x in 0..n\nF[0..n] x < n', 'inputs: x in 0..3\nF[0..3] x < 3'],
    ['const low = -2\nG(x - low > 0)', 'G(x - (-2) > 0)'],
  ],
);

checkEdits(
  'declare an enumeration',
  (specification, _, selection) => {
    const enumeration = enumerationAt(specification, selection);
    return enumeration ? declareEnumeration(specification, enumeration) : { refusal: 'not offered' };
  },
  [
    ['G(«mode == SAFE» -> X mode != IDLE)', 'atoms: mode in {SAFE, IDLE}\nG(mode == SAFE -> X mode != IDLE)'],
    ['# why\nG(go & n > 2 -> «ON == fan»)', 'atoms: fan in {ON, OTHER}, go, n\n# why\nG(go & n > 2 -> ON == fan)'],
    ['inputs: mode, go\nG(«mode = a» | mode in {b, c})', 'inputs: mode in {a, b, c}, go\nG(mode = a | mode in {b, c})'],
    ['G(«x = y» & x > 2)', 'refused: not offered'],
    ['inputs: x, y\nG(«x = y»)', 'refused: not offered'],
    ['LTLSPEC G(«mode = SAFE»)', 'refused: not offered'],
  ],
);

checkEdits('format', (specification) => format(specification, 60), [
  [
    'inputs:a,floor   in 0 .. 3,light in { red,green } , t in real',
    'inputs: a, floor in 0..3, light in {red, green}, t in real\n',
  ],
  [
    'const  n=2\nf( r,g )=G(r->F[0..n] g)\nf(a&b,f(b,a))',
    'const n = 2\nf(r, g) = G(r -> F[0..n] g)\nf(a & b, f(b, a))\n',
  ],
  ['expect   x=G(a S[1..2]b->Y[2] O a)', 'expect x = G(a S[1..2] b -> Y[2] O a)\n'],
  ['const n   = 2\nlong(a,b) = X a\nshort     = b', 'const n    = 2\nlong(a, b) = X a\nshort      = b\n'],
  ['f(a, b) = a\nf(x, # one\n  y)', 'f(a, b) = a\nf(x, # one\n  y)\n'],
]);

test('a long call is wrapped, and still read as a call', () => {
  const chain = (stem) => [1, 2, 3, 4, 5, 6].map((index) => `${stem}${index}`).join(' & ');
  const text = `${SERVED}served(${chain('request')}, ${chain('grant')})`;
  const wrapped = edited(text, (specification) => format(specification, 60));
  expect(wrapped.split('\n').length).toBeGreaterThan(3);
  expect(select(wrapped).specification.properties).toHaveLength(1);
});
