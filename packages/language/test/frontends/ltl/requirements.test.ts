import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSpecification } from '#language/frontends/read';
import { lasso } from '#support/arbitraries';
import { holds } from '#support/oracle';
import { checkProblem, checkReads } from './support';

const reads = (cases) => test.each(cases)('%j', checkReads);
const errors = (code, cases) =>
  test.each(cases)('%j', (text, ...expected) => checkProblem(text, `error ${code}`, ...expected));

describe('past operators', () => {
  reads([
    ['G(p -> Y q & Z !r)', 'G(p -> (Y q & Z !r))'],
    ['O p S H q T r', 'O p S (H q T r)'],
    ['once p since historically(q) | previous r', '(O p S H q) | Y r'],
    ['p\n  S q', 'p S q'],
    ['G(H\n  p)', 'G H p'],
    ['LTLSPEC G(p -> H(k = 1))', 'G(p -> H "k=1")'],
  ]);
});

describe('their letters and words are atoms where no operator could stand', () => {
  reads([
    ['S U T & (O | H) -> Y', '(("S" U "T") & ("O" | "H")) -> "Y"'],
    ['G Z\nS\nT(p)', 'G "Z"', '"S"', '"T(p)"'],
    ['always S(p) & H[1] U O[i]', 'G "S(p)" & ("H[1]" U "O[i]")'],
    ['previous(k) < k & k != previous(k) & O(k) = 1', '"previous(k)<k" & "k!=previous(k)" & "O(k)=1"'],
    ['once(p, q) | H mod 2 == 0 | Y in {1, 2}', '"once(p,q)" | "H mod 2==0" | "Y in{1,2}"'],
    ['G p\nsince(q)', 'G p', '"since(q)"'],
  ]);
});

describe('bounds', () => {
  reads([
    ['Y[2] p & Z[2](q)', 'Y Y p & Z Z q'],
    ['H[0..1] p', 'p & Z p'],
    ['p U[1..1] q U r', 'p & X(q U r)'],
  ]);

  const next = (steps) => 'X '.repeat(steps);
  const steps = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
  /** Some step within the bound has `b`, and each before it `a`. */
  const until = (shift, a, b, from, to) =>
    steps(from, to)
      .map((k) => `(${[...steps(0, k - 1).map((l) => shift(l) + a), shift(k) + b].join(' & ')})`)
      .join(' | ');
  const previous = (count) => 'Y '.repeat(count);

  test.each([
    ['a U[] b', (from, to) => until(next, 'a', 'b', from, to)],
    ['a R[] b', (from, to) => `!(${until(next, '!a', '!b', from, to)})`],
    ['a S[] b', (from, to) => until(previous, 'a', 'b', from, to)],
    ['a T[] b', (from, to) => `!(${until(previous, '!a', '!b', from, to)})`],
    ['O[] b', (from, to) => until(previous, 'true', 'b', from, to)],
    ['H[] b', (from, to) => `!(${until(previous, 'true', '!b', from, to)})`],
  ])('%s looks at exactly the steps of its bound', (bounded, spelt) => {
    fc.assert(
      fc.property(fc.nat(3), fc.nat(3), fc.nat(4), lasso(), (from, more, at, word) => {
        const value = (text) => holds(readSpecification(`${next(at)}(${text})`).formula, word);
        expect(value(bounded.replace('[]', `[${from}..${from + more}]`))).toBe(value(spelt(from, from + more)));
      }),
      { numRuns: 40 },
    );
  });
});

describe('declarations', () => {
  test('give variables their values', () => {
    const { variables, problems } = readSpecification(
      'const top = 3\ninputs: go, n in -1..top + 1, t in real\noutputs: k in int on in bool, c in {red,\n 2, top}',
    );
    expect(problems).toEqual([]);
    expect([...variables.values()].map(({ name, declared, domain }) => [name, declared, domain])).toEqual([
      ['n', 'inputs', { kind: 'range', from: '-1', to: '4' }],
      ['t', 'inputs', { kind: 'real' }],
      ['k', 'outputs', { kind: 'int' }],
      ['on', 'outputs', { kind: 'boolean' }],
      ['c', 'outputs', { kind: 'enumeration', values: ['red', '2', '3'] }],
    ]);
  });

  reads([
    ['atoms: c in {Fa, Go}\nc = Fa U c = Go', '"c=Fa" U "c=Go"'],
    ['atoms: p in q\np U in U q', 'p U (in U q)'],
  ]);
  errors('syntax', [
    ['inputs: «n» in 3..1', 'is empty: 3 is above 1'],
    ['inputs: «n» in 0..1.5', 'needs a whole number'],
    ['inputs: n «in» float', 'expected a range as in `0..3`'],
    ['inputs: «c» in {a, b + 1}', 'must be a name or a number'],
    ['G «n in int»', 'takes a set or a range'],
  ]);
});

describe('constants', () => {
  reads([
    ['const n = m - 1\nconst m = 2\nF[0..n] k < m * n', '"k<2*1" | X "k<2*1"'],
    ['const n = 1\nrq[n + 1] U rq[2] U P.n', '"rq[2]" U ("rq[2]" U "P.n")'],
    ['const low = -0.5\nG(t - low > 0)', 'G "t-(-0.5)>0"'],
    ['const & p\nconst = q', 'q & p'],
  ]);
  errors('syntax', [
    ['const n = «m»', '`m` is no constant'],
    ['const n = 2\nG «n»', 'is a number'],
    ['const n = 0.5\n«X[n]» p', 'Expected a bound'],
    ['«F[0..n]» p', '`n` is no constant'],
  ]);
  errors('cycle', [['const «n» = n + 1', 'in terms of itself']]);
});

describe('definitions with parameters', () => {
  reads([
    ['answers(p, q) = G(p -> F q)\nanswers(q, p U r)', 'G(q -> F(p U r))'],
    ['both(p, q) = p & q\nG both(r, both(s, t))', 'G(r & s & t)'],
    ['soon(p, n) := F[0..n] p\nsooner(p, n) := soon(X p, n - 1)\nsooner(q, 2)', 'X q | X X q'],
    [
      'at(v, n) = G(v = n -> rq[n])\nat(floor, 1) & at(k + 1, top)',
      'G("floor=1" -> "rq[1]") & G("(k+1)=top" -> "rq[top]")',
    ],
    ['p = q\ntwice(p) = X X p\ntwice(r) & p', 'X X r & q'],
    ['unused(p) = G p'],
    ['state(p) = idle -> F done', '"state(p)=idle" -> F done'],
  ]);
  errors('arguments', [
    ['f(p, q) = G(p U q)\n«f(r)»', '`f` takes 2 arguments, for `p` and `q`, but is given 1.'],
    ['f(p) = G p\nF «f»', 'takes 1 argument'],
    ['f(p) = G p\n«f(2)»', '`f` needs a formula'],
    ['f(n) = X[n] p\n«f(q)»', 'needs a whole number'],
    ['f(n) = G(k > n)\n«f(F p)»', 'a name or a number for `n`'],
  ]);
  errors('cycle', [['«f»(p) = X f(p)', 'Recursion is not allowed']]);
  errors('duplicate', [['f(p, «p») = G p', 'already a parameter']]);

  test('calls that double at each level meet a limit', () => {
    const levels = Array.from({ length: 30 }, (_, n) => `f${n + 1}(p) = X f${n}(X p) U f${n}(F p)`);
    const { problems } = readSpecification(['f0(p) = G p', ...levels, 'f30(q)'].join('\n'));
    expect(problems[0]).toMatchObject({ code: 'limit', message: expect.stringContaining('calls in this file') });
  });
});

describe('expectations', () => {
  test('are no properties, and leave what they use one', () => {
    const { statements } = readSpecification('safe = G p\nexpect still = safe\nallow(F q)\nallow !p');
    expect(statements.map(({ role }) => role)).toEqual(['property', 'expect', 'allow', 'allow']);
  });
  reads([['expect U allow\nexpect\nallow(p)\nallow = q', 'expect U q', 'expect', '"allow(p)"']]);
});

test('identifiers are the words in atoms, bounds and declarations', () => {
  const text = 'const n = 2\natoms: k in {a, n}, v\nf(a) = F[0..n] v[a].k\nG(k in {a} | f(1) | "k")';
  const counts = [...readSpecification(text).identifiers].map(([word, places]) => [word, places.length]);
  expect(Object.fromEntries(counts)).toEqual({ k: 2, a: 2, n: 1, v: 2 });
});

describe("Spin's bit operators", () => {
  reads([
    ['ltl { [] (p && bits & 0x4 U q) }', 'G(p & ("bits&0x4" U q))'],
    ['ltl { <> (~bits | (a ^ b)) }', 'F "~bits|(a^b)"'],
    ['ltl { [] (k % 2) }', 'G "k%2"'],
    ['ltl { [] (k > 0 & !p) }', 'G("k>0" & !p)'],
    ['ltl { ~<> p }', '!F p'],
  ]);
});

describe("NuSMV's names and comments", () => {
  reads([['/-- LTLSPEC p\n--/ LTLSPEC G v#1.w$ xnor q # why', 'G "v#1.w$" <-> q']]);
  reads([
    ['LTLSPEC G case p : q;\n TRUE : r; esac\nLTLSPEC F p', 'G "case p:q;TRUE:r;esac"', 'F p'],
    ['LTLSPEC (p ? q : r) U (p ? 1 : 2) > k', '"(p?q:r)" U "(p?1:2)>k"'],
    ['ltl { [] c_expr { now.k > 0 } }', 'G "c_expr{now.k>0}"'],
  ]);
  errors('syntax', [['LTLSPEC p «/--» open', '`--/` is missing']]);
});
