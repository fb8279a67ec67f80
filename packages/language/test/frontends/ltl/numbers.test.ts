import { describe, expect, test } from 'vitest';
import { readSpecification } from '#language/frontends/read';
import { checkCompares, checkProblem, checkReads } from './support';

const reads = (cases) => test.each(cases)('%j', checkReads);
const compares = (cases) => test.each(cases)('%j', checkCompares);
const problems = (kind, cases) => test.each(cases)('%j', (text, ...rest) => checkProblem(text, kind, ...rest));
const kindsIn = (text) =>
  [...readSpecification(text).atoms.values()].flatMap(({ comparison }) => comparison?.left.kind ?? []);

describe('numerals', () => {
  compares([
    ['G(k < 25e-4 & k > -1E2)', 'k<0.0025', 'k>-100.0'],
    ['G(k < 7. & k > .25) & F k = 3.', 'k<7.0', 'k>0.25', 'k=3'],
    ["LTLSPEC G k = f'2/7", 'k=(2.0/7.0)'],
  ]);
  reads([['slot[2 * 2 - 1] U slot[(3)] U slot[i + 1]', '"slot[3]" U ("slot[3]" U "slot[i+1]")']]);
  problems('error limit', [['G k < «1e5000»', 'exponent']]);
});

describe('functions', () => {
  test.each([
    ['G abs (u - v) < 1', 'abs'],
    ['G min(u,\n  v, 3) < 1', 'min'],
    ['G max(Fx, G) < 1', 'max'],
    ['G next(u + v) < 1', 'next'],
    ['G (next(u)) < 1', 'next'],
    ['G prev(u, -1) < 1', 'prev'],
    ['G prev(lit)', 'prev'],
    ['G sqrt(u) < 1', 'application'],
  ])('%j applies %s', (text, kind) => expect(kindsIn(text)).toEqual([kind]));

  test.each([
    'G max(queue) < 1',
    'G abs(u, v) < 1',
    'G max(u, v).size < 1',
    'G boost(u) < 1',
    'atoms: abs(u) in 0..3\nG abs(u) < 1',
    'atoms: prev, u\nG prev(u) < 1',
    'ltl { [] (next(i) < 1) }',
  ])('%j has a name instead', (text) => expect(kindsIn(text)).toEqual(['name']));

  reads([
    ['min(p, q) = q | F p\nX min(r, s)', 'X(s | F r)'],
    ['G(min(p, q) -> next(r))', 'G("min(p,q)" -> X r)'],
  ]);
  compares([['rises(v) = G(v > 0)\nrises(next(u)) & rises(abs(u))', 'next(u)>0', 'abs(u)>0']]);
});

describe('conditionals', () => {
  compares([
    ['G k = (dark ? 1 : dim ? 2 : 3)', 'k=(dark?1:(dim?2:3))'],
    ['G k = if dark & !u < 2 then Fast else -k + 1', 'k=((dark && !(u<2))?Fast:(-k+1))'],
    ['G k = case\n  dark : 1;\n  dim : 2;\n  true : 3;\nesac\nF p', 'k=(dark?1:(dim?2:3))'],
    ['G k = (if(dark)\nthen 1\nelse 2)', 'k=(dark?1:2)'],
    ['G(dark ? (k < 1 | p) : q)', '(dark?((k<1) || p):q)!=false'],
    ['dark = night | fog\nG k = (dark ? 1 : 2)', 'k=((night || fog)?1:2)'],
    ['near(a, b) := a - b < 1\nG k = (near(u, 2) ? 1 : 2)', 'k=(((u-2)<1)?1:2)'],
  ]);
  reads([
    ['p -> q | r ? s : t -> u', 'p -> ("q|r?s:t" -> u)'],
    ['G(if -> then U else) & F(case | esac)', 'G(if -> (then U else)) & F(case | esac)'],
  ]);
  problems('error syntax', [
    ['G(«k = dark ? 10 : 20»)', 'a conditional needs brackets'],
    ['G(dark ? «1» )', 'Expected `:`'],
    ['G k = (if dark then «1»)', 'Expected `else`'],
    ['G k = (dark ? 1 «:» )', 'Expected a value after `:`'],
    ['G(dark ? «F» p : q)', 'cannot stand inside'],
    ['G(«if dark then 2 else 3 < k»)', 'Put the conditional in brackets'],
    ['G k = case dark : 1; «dim» : 2; esac', 'must be `true`'],
  ]);
  problems('warning ambiguous', [['soon := F p\nG k = («soon» ? 1 : 2)', 'read as a variable']]);

  test('a long table is read whole', () => {
    const rows = Array.from({ length: 100 }, (_, row) => `s = ${row} : ${row + 1};`).join('\n');
    expect(kindsIn(`G(p -> case ${rows} true : 0; esac = k)`)).toHaveLength(1);
    expect(kindsIn(`v := case ${rows} true : 0; esac\nG v = k`)).toEqual(['conditional']);
  });
});

describe('quantities', () => {
  compares([
    ['G(abs(gap) < 3)\ngap := ahead - own', 'abs(ahead-own)<3'],
    ['was := prev(k, 0)\nold := was\nsoon := next(k)\nG old < soon', 'prev(k,0)<next(k)'],
    ['const top = 3\ncap := dark ? top : k\nG(u < cap)', 'u<(dark?3:k)'],
    ['apart(a, b) := abs(a - b)\nG(1 < apart(u, v + 1))', '1<abs(u-(v+1))'],
    ['gap := u - v\nsmall(k) = G(k < 1)\nsmall(gap)', '(u-v)<1'],
  ]);
  reads([['wait := 2\nX[wait] p', 'X X p'], ['unused := max(u, v)'], ['before := prev(p)\nG before', 'G "prev(p)"']]);
  problems('error syntax', [['gap := u - v\nG «gap»', 'is a number']]);
  problems('error cycle', [['«gap» := gap + 1', 'in terms of itself']]);
  problems('error arguments', [['half(a) := a / 2\nG «half(u, v) < 1»', 'takes 1 argument but is given 2']]);
});

test.each([
  ['constants', 'const c0 = 3', (n) => `const c${n + 1} = c${n} * c${n}`, 'G k < c21'],
  ['quantities', 'c0 := u + v', (n) => `c${n + 1} := c${n} * c${n}`, 'G k < c21'],
  ['arguments', 'c0(a) = G(k < a)', (n) => `c${n + 1}(a) := c${n}(a * a)`, 'c21(3)'],
])('%s that are squared again and again meet a limit', (_, first, level, last) => {
  const text = [first, ...Array.from({ length: 21 }, (_, n) => level(n)), last].join('\n');
  expect(readSpecification(text).problems[0].code).toBe('limit');
});

describe('slips are named', () => {
  problems('error syntax', [
    ['G(k «<>» 3)', 'write `!=`', 'G(k != 3)'],
    ['G(k «/=» 3)', 'write `!=`'],
    ['G(k «=<» 3)', 'write `<=`'],
    ["G(«k'» = k + 1)", 'For the next step', 'G(next(k) = k + 1)'],
    ['«eventually 4» (p)', '`F[0..4]`', 'F[0..4] (p)'],
    ['G «answers»(p,\n  q)', '`answers` is not defined'],
  ]);
  problems('warning ambiguous', [
    ['«either(p, q) = q» | F q', 'a definition of `either`', 'either(p, q) := q | F q', '(either(p, q) = q) | F q'],
  ]);
  problems('warning glued', [['G(«pre(p)» -> q)', '`pre` is no operator']]);
  problems('information glued', [['Idle U «GBusy»', 'could also mean `G Busy`']]);
  reads([
    ['Ⓧp ∪ q ∩ r', 'X p | (q & r)'],
    ['G p\nR-2: G q', 'G p', 'G q'],
  ]);
});
