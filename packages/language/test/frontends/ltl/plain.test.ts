import { describe, expect, test } from 'vitest';
import { printFormula } from '#core/formula/print';
import { SPELLINGS } from '#language/frontends/ltl/spellings';
import { readSpecification } from '#language/frontends/read';
import { checkReads, propertiesOf } from './support';

const reads = (cases) => test.each(cases)('%j', checkReads);

describe('operators', () => {
  reads([
    ['p -> q & r', 'p -> (q & r)'],
    ['p -> q <-> r -> s', 'p -> (q <-> (r -> s))'],
    ['p | q xor r & s U t', 'p | (q xor (r & (s U t)))'],
    ['p xor q xor r', '(p xor q) xor r'],
    ['p U q W r R s M t', 'p U (q W (r R (s M t)))'],
    ['!p U G q & X r', '(!p U G q) & X r'],
    ['p->(!q)', 'p -> !q'],
    ['TRUE & False | 1 U 0', '(true & false) | (true U false)'],
    ['X[3] p', 'X X X p'],
    ['X[0] p', 'p'],
    ['F[1..3] p', 'X(p | X(p | X p))'],
    ['G[0:1] p; G[0,1] q; [][0..1] r', 'p & X p', 'q & X q', 'r & X r'],
    ['GF[1..1] p', 'G X p'],
    ['X[!] p & X[2!] q', 'X p & X X q'],
    ['X[]p', 'X G p'],
  ]);

  test.each(Object.entries(SPELLINGS))('every spelling of %s reads alike', (op, spellings) => {
    const isConstant = op === 'true' || op === 'false';
    const use = (text) => (isConstant ? text : /^(not|[XFGYZOH])$/.test(op) ? `${text} p` : `p ${text} q`);
    for (const text of spellings) expect(readSpecification(use(text)).formula.op).toBe(op);
  });
});

describe('a word operator is a name where no operator could stand', () => {
  reads([
    ['G(hold -> F release)', 'G(hold -> F "release")'],
    ['next & always', '"next" & "always"'],
    ['next release next', '"next" R "next"'],
    ['eventually release and p', 'F "release" & p'],
    ['G(R -> F W)', 'G("R" -> F "W")'],
    ['G p\nrelease -> q', 'G p', '"release" -> q'],
    ['always\n  (p or q)', 'G(p | q)'],
    ['assume & p', '"assume" & p'],
    ['next(k) = k | next(p)', '"next(k)=k" | X p'],
    ['G(X < 3)', 'G "X<3"'],
    ['A U O & H[0]', '("A" U "O") & "H[0]"'],
  ]);
});

describe('atoms', () => {
  reads([
    ['café U 温度', '"café" U "温度"'],
    ['Q_1.idle & proc[2]@wait & at(i, j)', '"Q_1.idle" & "proc[2]@wait" & "at(i,j)"'],
    ['buf[i + 1].len > 0', '"buf[i+1].len>0"'],
    [`"a b" | 'c # d' | "e \\" f"`, '"a b" | "c # d" | "e \\" f"'],
    ['G k*2 <= top - 1 U !k != -1', 'G "k*2<=top-1" U !"k!=-1"'],
    ['(k + 1) % 2 == 0 & (p | q)', '"(k+1)%2==0" & (p | q)'],
    ['0 < k -> 1', '"0<k" -> true'],
    ['G(k==1 <-> k == 1)', 'G("k==1" <-> "k==1")'],
    ['k<2==>k<=3<=>p', '"k<2" -> ("k<=3" <-> p)'],
    ['not(p) U(q)', '!p U q'],
    ['atoms: O\nO(p)', '"O(p)"'],
  ]);
});

describe('glued operators', () => {
  reads([
    ['XGFq | Fp12 | FG!r', 'X G F q | F p12 | F G !r'],
    ['FGstable', 'F G stable'],
    ['Fdone & !done', 'F done & !done'],
    ['FAIL U GFAIL', '"FAIL" U G "FAIL"'],
    ['GATE & XMIT & F1', '"GATE" & "XMIT" & "F1"'],
    ['Fidle\nidle = p | q', 'F(p | q)'],
    ['atoms: Fa, FG\nG(Fa | FG)\nGFa', 'G("Fa" | "FG")', 'G "Fa"'],
    ['Gx = p\nF Gx', 'F p'],
    ['F"a b" & Gtrue', 'F "a b" & G true'],
  ]);
});

describe('statements', () => {
  reads([
    [''],
    ['# one\n// two\n/* three\n */ ;'],
    ['G p; F q;; X r', 'G p', 'F q', 'X r'],
    ['p\n(q)\n!r\n[] s', 'p', 'q', '!r', 'G s'],
    ['p &\n\n q # why\n  | r\n until s', '(p & q) | (r U s)'],
    ['G(p\n  -> q\n)', 'G(p -> q)'],
    ['one = p\ntwo := q\nthree: r', 'p', 'q', 'r'],
    ['top = G part\npart = p | q', 'G(p | q)'],
    ['part = p\nG "part"', 'p', 'G part'],
    ['k = 3 U p', '"k=3" U p'],
    ['mode = on -> F mode = off', '"mode=on" -> F "mode=off"'],
    ['inputs: p,\n  q\noutputs:\n  r\nG(p | q | r)', 'G(p | q | r)'],
    ['constructor & __proto__ & toString', 'constructor & __proto__ & toString'],
  ]);

  test('each statement has a role', () => {
    const { statements } = readSpecification('atoms: p\nassume fair = G F part\npart = !p\nlast = F fair\nG p');
    const roles = ['declaration', 'assumption', 'definition', 'property', 'property'];
    expect(statements.map(({ role }) => role)).toEqual(roles);
  });

  test.each([
    ['G p\nassume F q\nX r\nassume s', '(F q & s) -> (G p & X r)'],
    ['G p', 'G p'],
    ['', 'true'],
  ])('the whole of %j', (text, whole) => expect(printFormula(readSpecification(text).formula)).toBe(whole));

  test('a file with an error has no whole formula', () => {
    expect(readSpecification('G p\nF (').formula).toBeUndefined();
  });

  test.each([
    ['G p\nF(q & (r)\nX s', ['G p', 'error', 'X s']],
    ['G(p\n q)\nF r', ['error', 'F r']],
    ['G(p; F q', ['error', 'F q']],
    ['p &\nassume q\nr', ['error', 'q', 'r']],
    ['one = p U\ntwo = G q', ['error', 'G q']],
    ['p $ q\n& r\nF s', ['error', 'F s']],
    ['bad = p U U q\nG bad\nF q', ['error', 'F q']],
  ])('an error in %j costs one statement', (text, properties) => expect(propertiesOf(text)).toEqual(properties));
});
