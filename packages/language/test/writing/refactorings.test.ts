import { describe, expect, test } from 'vitest';
import { addBrackets } from '#language/writing/refactorings/clarify';
import { canExtract, extractDefinition } from '#language/writing/refactorings/extract';
import { inlineNames, usesOf } from '#language/writing/refactorings/inline';
import { pushNegations } from '#language/writing/refactorings/negations';
import { edited, select } from './edited';

function checkRefactoring(title, refactoring, cases) {
  describe(title, () => {
    test.each(cases)('%j', (marked, expected) => {
      expect(edited(marked, (specification, part) => refactoring(specification, part, 100))).toBe(expected);
    });
  });
}

checkRefactoring('extract a definition', extractDefinition, [
  ['G(x -> «(a | b)»)', 'part1 = a | b\nG(x -> part1)'],
  ['G(«a | b»)', 'part1 = a | b\nG(part1)'],
  ['x & «a & (b U c)» & y', 'part1 = a & (b U c)\nx & part1 & y'],
  ['G«Fready»', 'part1 = F ready\nG part1'],
  ['part1: X a\n\n# why\nq: G «F b»;', 'part1: X a\n\npart2: F b;\n# why\nq: G part2;'],
  ['G(«a # one\r\n | b»)', 'part1 = a # one\r\n      | b\r\nG(part1)'],
  ['RULE = always («A and B»)', 'PART1 = A and B\nRULE = always (PART1)'],
  ['ltl p { [] («a || b») }', '#define part1 (a || b)\nltl p { [] (part1) }'],
  ['# dialect: plain\n«G a» | b', '# dialect: plain\npart1 = G a\npart1 | b'],
]);

test.each(['LTLSPEC G «F a»', 'G(«F(a=1)»);', '#property G(«F a»)', 'd = a\nG «d»'])(
  'nothing is extracted from %j',
  (marked) => {
    const { specification, part } = select(marked);
    expect(canExtract(specification, part)).toBe(false);
  },
);

checkRefactoring('inline one use', (specification, part, width) => inlineNames(specification, part.terms, width), [
  ['d = a | b\nG «d» & F d', 'd = a | b\nG (a | b) & F d'],
  ['d = a | b # why\ne = X c\n«d» | e', '# why\ne = X c\na | b | e'],
  ['e = X c\nd = F e\nG «d»', 'e = X c\nG F e'],
  ['#define d (a || b)\nltl { []«d» }', '#define d (a || b)\nltl { [](a || b) }'],
]);

checkRefactoring('inline a call', (specification, part, width) => inlineNames(specification, part.terms, width), [
  [
    'const TOP = 3\nf(i) := G(call[i] -> F floor = i)\n«f(TOP - 1)»',
    'const TOP = 3\nG(call[(TOP - 1)] -> F floor = (TOP - 1))',
  ],
  ['f(p, q) = p U q\nG «f(a, /* why */ b)»', 'G /* why */ (a U b)'],
  ['f(p, q) := p | X p\nG(«f(a & /* both */ c, /* unused */ b)»)', 'G(/* both */ /* unused */ (a & c) | X (a & c))'],
  ['f(p) := p /* how */ | X p\n«f(a)»\nf(b)', 'f(p) := p /* how */ | X p\na | X a\nf(b)'],
  ['f(p) := (p # how\n  | X p)\n«f(a # why\n)»', '# how\n# why\na | X a'],
]);

checkRefactoring(
  'inline every use',
  (specification, _, width) => inlineNames(specification, usesOf(specification, specification.statements[0]), width),
  [['d = a -> b\nG d\nq = d & X(d)', 'G (a -> b)\nq = (a -> b) & X(a -> b)']],
);

checkRefactoring('push negations inward', pushNegations, [
  ['!G(a -> F b)', 'F(a & G !b)'],
  ['x  ->  !(a U !b) & !!c', 'x  ->  (!a R b) & c'],
  ['d = G a\n!(d | F[1..3] b)', 'd = G a\n!d & G[1..3] !b'],
  ['!(a <-> F b)', 'a <-> G !b'],
  ['!(a xor true)', 'a <-> true'],
  ['ltl { !<>(a && b) }', 'ltl { [](!a || !b) }'],
  ['RULE = not always (A until B)', 'RULE = eventually not (A until B)'],
  ['!(F(a=1 * b=0));', 'G(a=0 + b=1);'],
]);

checkRefactoring('add clarifying brackets', addBrackets, [
  ['a -> b & c U d | e', 'a -> ((b & (c U d)) | e)'],
  ['G a U b U c', '(G a) U (b U c)'],
  ['a & b & !c U d # why', 'a & b & (!c U d) # why'],
  ['G !x == 1', 'G !(x == 1)'],
  ['RULE = A and B and always C', 'RULE = A and B and always C'],
  ['(«a | b & c») -> d | e', '(a | (b & c)) -> d | e'],
]);
