import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rename } from '#language/writing/refactorings/rename';
import { readSpecification } from '#language/frontends/read';
import { printInStyle } from '#language/writing/print';
import { applyEdits } from '#language/text/span';
import { lasso, writtenFormulas } from '#support/arbitraries';
import { holds } from '#support/oracle';
import { open } from '../features/navigation/marked';

/** The new text, or why there is none. */
function renamed(marked, newName) {
  const { document, offset } = open(marked);
  const { specification } = document;
  const { edits, refusal } = rename(specification, specification.frontend.symbolAt(offset).symbol, newName);
  return refusal ?? applyEdits(document.text, edits);
}

test.each([
  ['G(‸a -> F a) # a', 'req', 'G(req -> F req) # a'],
  ['‸busy = a | b\nG F busy', 'working', 'working = a | b\nG F working'],
  ['inputs: a, b\nG ‸a', 'Go', 'inputs: Go, b\nG Go'],
  ['GF‸a & Xa', 'p1', 'GFp1 & Xp1'],
  ['GF‸a & Fa', 'ready', 'GF ready & F ready'],
  ['GF‸a -> Fb\nG a', 'ready', 'GF ready -> Fb\nG ready'],
  ['GF‸a & Fa', 'FULL', 'GF FULL & F FULL'],
  ['‸done & Fdone', 'over', 'over & F over'],
  ['G(‸a -> F "a")', '"door open"', 'G("door open" -> F "door open")'],
  ['G(x‸ == 1 -> F x[0] & x & p.x & a[x] < 2)', 'y', 'G(y == 1 -> F y[0] & y & p.x & a[y] < 2)'],
  ['atoms: s in {‸on, off}\nG(s == on)', 'up', 'atoms: s in {up, off}\nG(s == up)'],
  ['atoms: s in 0..3\nG(‸s == 1)', 't', 'atoms: t in 0..3\nG(t == 1)'],
  ['const n = 2\nF[0..n] x < ‸n', 'top', 'const top = 2\nF[0..top] x < top'],
  ['f(‸r) = G(r | r > 1)\nf(r) & s', 's', 'f(s) = G(s | s > 1)\nf(r) & s'],
  ['#define ‸N 1\nltl { [] (x < N) }', 'MAX', '#define MAX 1\nltl { [] (x < MAX) }'],
  ['ltl { [] (‸flags & 4) }', 'bits', 'ltl { [] (bits & 4) }'],
  ['G ‸a', 'door.open', 'G door.open'],
  ['G ‸Final', 'last', 'G last'],
  ['bool p;\nltl ‸one { [] p }', 'safe', 'bool p;\nltl safe { [] p }'],
  ['About a.\n#property G ‸a', 'b', 'About a.\n#property G b'],
  ['G ‸a\nF(a & ', 'b', 'G b\nF(b & '],
  ['G ‸a', 'a', 'G a'],
  ['G ‸a', 'größe', 'G größe'],
  ['p=1U‸q=1', 'done', 'p=1Udone=1'],
  ['G(‸a=1 -> X(a=0));', 'req', 'G(req=1 -> X(req=0));'],
  ['#define ‸p (x > 0)\nltl p { [] p }', 'busy', '#define busy (x > 0)\nltl p { [] busy }'],
  ['ltl ‸p { [] q }', 'q', 'ltl q { [] q }'],
  ['LTLSPEC NAME ‸p := G p', 'safe', 'LTLSPEC NAME safe := G p'],
])('%j to %s', (marked, newName, expected) => expect(renamed(marked, newName)).toBe(expected));

test.each([
  ['G ‸a\nF b', 'b', '`b` is already an atom, on line 2'],
  ['G ‸a\nF b', '"b"', '`b` is already an atom, on line 2'],
  ['G ‸a\nF x==1', 'x == 1', '`x == 1` would not be read as one atom on line 1, unless you put it in quotes'],
  ['G ‸a\np = F b', 'p', '`p` is already defined on line 2'],
  ['‸p = G a\nF b', 'b', '`b` is already an atom, on line 2'],
  ['ltl ‸p { [] a }\nltl q { <> a }', 'q', '`q` is already defined on line 2'],
  ['G ‸a', '', 'the new name is empty'],
  ['G ‸a', 'until', '`until` is an operator or a constant'],
  ['G ‸a', 'True', '`True` is an operator or a constant'],
  ['G ‸a', 'Ga', '`Ga` would not be read as one atom on line 1, unless you put it in quotes'],
  ['G ‸a', 'Go', 'the new text could be misread. `Go` is read as one atom. It could also mean `G o`'],
  ['G ‸a', 'b | c', '`b | c` would not be read as one atom on line 1, unless you put it in quotes'],
  ['G ‸a', 'b # c', '`b # c` would not be read as one atom on line 1, unless you put it in quotes'],
  ['‸p = G a', 'my name', '`my name` would not be read as one name on line 1'],
  ['‸p = a\nG(mode = SAFE)', 'mode', '`mode` is already in use, on line 2'],
  ['G ‸a\nG Fdone', 'done', 'it would change how `Fdone` on line 2 is read'],
  ['G ‸a\nG(Fdone &', 'done', 'it would change how `Fdone` on line 2 is read'],
  ['‸RULE = always A', 'MAIN', 'the file would no longer be read as Linux rv'],
  ['G(x =‸= 1)', 'one', '`x==1` is a comparison: put the cursor on one of its words'],
  ['G(‸x > 1 | "x>1")', 'y', 'it would change which atoms are the same'],
  ['G(‸x > 1)', '"x y"', '`"x y"` would not be read as one word on line 1'],
  ['f(‸r) = G(r | s)\nf(a)', 's', 'it would change how `s` on line 1 is read'],
  ['ltl { [] ‸a }', 'timeout', 'Spin does not accept the name `timeout`'],
  ['ltl { [] ‸a }', '"a b"', 'Spin does not accept the name `"a b"`'],
  ['ltl { [] (‸len(q) > 0) }', 'size', '`len` is a word of Spin'],
  ['[] ‸a', 'Busy', '`spin -f` does not accept the name `Busy`'],
  ['LTLSPEC G ‸a', 'count', 'NuSMV does not accept the name `count`'],
  ['RULE = always ‸A', 'ready', 'Linux rv does not accept the name `ready`'],
  ['#define q(i) (a[i])\nltl { [] ‸a }', 'b', '`a` also occurs on line 1, which is not read'],
  ['#if B\n#define b (c)\n#endif\nltl { [] ‸a }', 'b', '`b` also occurs on line 2, which is not read'],
  ['MODULE main VAR a : boolean;\nLTLSPEC G ‸a', 'b', '`a` also occurs on line 1, which is not read'],
  ['#define ‸full (q.full)\nltl { [] full }', 'b', 'the macro would also replace a part of `q.full` on line 1'],
  ['G(‸a | Fdone)', 'b', expect.stringMatching(/^first settle how line 1 is read/)],
  ['#define ‸p (jobs > 0)\nltl { [] p }', 'jobs', '`jobs` is already in use, on line 1'],
])('%j to %j is refused', (marked, newName, reason) => expect(renamed(marked, newName)).toEqual(reason));

/** Words that are glued, split, or mistaken for each other. */
const WORDS = ['a', 'b', 'p1', 'req', 'Freq', 'GFreq', 'FULL', 'ULL', 'Xa', 'Ub', 'def', 'Fdef', 'RULE', 'O', 'assume'];
const NEW_NAMES = [...WORDS, 'c', 'q2', 'done', 'größe', '"x y"', 'x > 1', 'b=0', 'ltl', 'LTLSPEC', 'NAME', 'a;'];

/** Each file has two formulas. `def` is a name where the dialect has names. */
const FILES = {
  plain: 'def = $1\nassume $2\nGFa -> Fdef',
  declared: 'inputs: a, FULL\n$1\nlast: $2',
  divine: '#define def ($1)\nProse on a.\n#property $2\n#property GFdef',
  smv: 'LTLSPEC NAME first := $1\nLTLSPEC $2 -- a',
  spin: '#define def ($1)\nltl first { $2 }\nltl { [] def }',
  lily: '[spec_unit u]\nassume $1;\n$2;',
  rv: 'RULE = $1\ndef = $2',
  spot: 'a=1Ub=0\n$1\n$2',
};

test.each(Object.entries(FILES))('a rename keeps the meaning of every property: %s', (_, file) => {
  const style = readSpecification(file.replace(/\$\d/g, 'a'));
  let accepted = 0;
  const inputs = [writtenFormulas(2, 7), fc.shuffledSubarray(WORDS, { minLength: 3, maxLength: 3 }), fc.boolean()];
  const choices = [fc.nat(), fc.noBias(fc.constantFrom(...NEW_NAMES))];
  fc.assert(
    fc.property(...inputs, ...choices, (formulas, words, glued, index, newName) => {
      const print = (formula) =>
        printInStyle(style, formula)
          .replace(/\b[abc]\b/g, (atom) => words['abc'.indexOf(atom)])
          .replace(/\b([FGX]) /g, glued ? '$1' : '$&');
      const before = readSpecification(file.replace(/\$(\d)/g, (_, number) => print(formulas[number - 1])));
      const candidates = before.tokens.flatMap(({ start }) => before.frontend.symbolAt(start) ?? []);
      fc.pre(candidates.length > 0);
      const { symbol } = candidates[index % candidates.length];
      const { edits } = rename(before, symbol, newName);
      if (!edits) return;
      accepted++;
      expectSameMeaning(before, readSpecification(applyEdits(before.text, edits)));
    }),
    { numRuns: 120 },
  );
  expect(accepted).toBeGreaterThan(30);
});

/** Atoms keep their order, so the nth of one file must stand for the nth of the other. */
function expectSameMeaning(before, after) {
  const [oldAtoms, newAtoms] = [before, after].map(({ atoms }) => [...atoms.keys()]);
  expect(newAtoms).toHaveLength(oldAtoms.length);
  const shape = ({ statements }) => statements.map(({ role, unit, term }) => [role, unit, Boolean(term)]);
  expect(shape(after)).toEqual(shape(before));

  for (const word of fc.sample(lasso(oldAtoms), 8)) {
    const letters = word.letters.map((letter) => letter.map((atom) => newAtoms[oldAtoms.indexOf(atom)]));
    const verdicts = ({ properties }, on) => properties.map(({ term }) => term && holds(term.formula, on));
    expect(verdicts(after, { ...word, letters }), after.text).toEqual(verdicts(before, word));
  }
}
