import { describe, expect, test } from 'vitest';
import { readSpecification } from '#language/frontends/read';
import { checkProblem } from './support';

const errors = (code, cases) =>
  test.each(cases)('%j', (text, ...expected) => checkProblem(text, `error ${code}`, ...expected));

describe('syntax errors say what is missing, and where', () => {
  errors('syntax', [
    ['G«(»p -> F(q)', 'This `(` is never closed'],
    ['G(p)«)»', 'This `)` has no `(`'],
    ['G(p «->» )', 'Expected a formula after `->`.'],
    ['p «U»', 'Expected a formula after `U`.'],
    ['p «&» | q', 'Expected a formula after `&`, but found `|`.'],
    ['F«F»', 'Expected a formula after `F`.'],
    ['Fp«!»', '`!` goes before its operand'],
    ['«U» q', 'Expected a formula before `U`.'],
    ['G«(»)', 'Expected a formula after `(`.'],
    ['name «=»', 'Expected a formula after `=`.'],
    ['G(p «q»)', 'Expected a binary operator, such as `&` or `U`, between `p` and `q`.'],
    ['p «unless» q', 'If `unless` is an operator, write `W`.'],
    ['globally «p»', 'If `globally` is an operator, write `G`.'],
    ['guarantee «G» p', 'A property needs no keyword.'],
    ['F<=3 «p»', 'A bound is written as in `F[0..3]`.'],
    ['p W«[»0..3] q', 'other than `W` and `M`'],
    ['F «door-open»', 'put it in quotes'],
    ['assume«:» G p', '`assume` takes no colon'],
    ['p «Uq»', 'put a space after `U`'],
    ['rea\u200B«dy»', 'invisible character (U+200B)'],
    ['G(k «==» )', 'needs a name or a number on each side'],
    ['(G p) «=» (F q)', 'needs a name or a number on each side'],
    ['G(«k + 1»)', 'is arithmetic: compare it with something'],
    ['F «42»', 'is a number'],
    ['G(p«,» q)', 'Join formulas with `&`'],
    ['p & «"open»', 'The closing quote is missing.'],
    ['p & «""»', 'empty name'],
    ['p «/*» open', '`*/` is missing'],
    ['«G[p]» q', 'Expected a bound as in `G[2..4]`'],
    ['«X[1..2]» q', 'Expected a bound as in `X[3]`'],
    ['«F[4..2]» q', '4 is above 2'],
    ['inputs: p«,», q', 'Expected an atom on each side of `,`.'],
    ['p «∀» q', '`∀` (U+2200)'],
    ['p «\u001B»', '`<U+001B>`'],
    ['gr«\uFFFD»e', 'lost in decoding'],
    ['«𝐆»(p → q)', 'mathematical font', 'G(p → q)'],
    ['«»G p\0', 'zero bytes'],
    ['ltl one «{» [] p\nltl two { <> q }', 'a `}` is missing'],
    ['«#define» (p)', 'Expected a name after `#define`.'],
    ['#define p q\n«#if A»\nltl { p }', '`#endif` is missing'],
    ['[spec_unit u]\nG(p=1)\n«F»(q=1);', 'end the last one with `;`'],
  ]);
});

describe('other logics are named', () => {
  errors('unsupported', [
    ['#property «O» p', 'For DiVinE `O` is `X`', '#property X p'],
    ['«AG»(p -> EF q)', 'CTL'],
    ['«E»[p U q]', 'CTL'],
    ['«A»[] p', 'CTL'],
    ['«{p; q[*]}» |-> F r', 'Regular expressions are not supported'],
    ['p «[]->» q', 'Regular expressions are not supported'],
  ]);
});

describe('names', () => {
  errors('duplicate', [
    ['one = p\n«one» = q', '`one` is already defined.'],
    ['atoms: p\n«p» := true', 'declared as an atom'],
    ['ltl one { p }\nltl «one» { q }', '`one` is already defined.'],
  ]);
  errors('cycle', [['«loop» = p & X loop', '`loop` is defined in terms of itself.']]);

  test('a cycle is an error on each of its members, and on what uses them', () => {
    const { problems } = readSpecification('one = X two\ntwo = X one\nG one');
    expect(problems.map(({ message }) => message)).toEqual([
      '`one` is defined in terms of itself, through `two`.',
      '`two` is defined in terms of itself, through `one`.',
      'The definition of `one` has an error.',
    ]);
  });
});
