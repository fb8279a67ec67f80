import { describe, expect, test } from 'vitest';
import { modelIn } from '#language/frontends/models/read';
import { textOf } from '#language/text/span';

const readIn = (text) => modelIn(text).read.map((span) => textOf(text, span));

const shown = (domain) =>
  domain.kind === 'range' ? `${domain.from}..${domain.to}` : (domain.values?.join(' ') ?? domain.kind);

function namesIn(text) {
  const { variables, constants } = modelIn(text);
  for (const { name, declaration } of [...variables.values(), ...constants.values()]) {
    expect(
      name
        .replace(/\[.*?\]/g, '')
        .split('.')
        .at(-1),
    ).toBe(textOf(text, declaration));
  }
  return Object.fromEntries([
    ...[...variables.values()].map(({ name, domain }) => [name, shown(domain)]),
    ...[...constants.values()].map(({ name, value }) => [name, Number(value)]),
  ]);
}

test.each([
  'G(init -> F ltl)',
  'MODULE\nG a',
  'G(VAR -> F SPEC)',
  '-- MODULE main\nLTLSPEC G a\nLTLSPEC F b',
  '#define p (x > 1)\nltl one { [] p }\nltl two { <> p }',
  '#include "lift.pml"\nltl { [] p }',
  '/* active proctype p() { skip } */\nltl { [] p }',
  '# init { is not here\nG a',
  'init { prose }\n#property G a',
  'int U byte',
])('a list of properties is no model: %j', (text) => expect(modelIn(text)).toBeUndefined());

describe('NuSMV', () => {
  test('a property ends at the next keyword, outside comments and strings', () => {
    const text = `/-- LTLSPEC no --/ MODULE main VAR a : boolean; -- LTLSPEC no
      LTLSPEC G a -- SPEC
        & F "VAR" & INIT-done;
      -- ignore: tautology
      LTLSPEC NAME p := F a INVAR a`;
    expect(readIn(text)).toEqual(['LTLSPEC G a -- SPEC\n        & F "VAR" & INIT-done;', 'LTLSPEC NAME p := F a']);
    expect(modelIn(text).skipped.map((span) => textOf(text, span))).toEqual([
      'MODULE main VAR a : boolean;',
      'INVAR a',
    ]);
  });

  test('a piece of a module is a model too', () => {
    expect(readIn('VAR a : boolean;\nLTLSPEC G a')).toEqual(['LTLSPEC G a']);
    expect(readIn('LTLSPEC G a\nCTLSPEC AG a')).toEqual(['LTLSPEC G a']);
  });

  test('types and constants', () => {
    const text = `MODULE main
      VAR on : boolean; n : -1..TOP * 2; w : unsigned word[4]; grid : array 0..1 of array 0..1 of {a, -1};
      IVAR key : {up, down}; FROZENVAR t : real; i : integer;
      DEFINE pick := case on : 1; n : 0..3; esac; TOP := LOW + 1; LOW := 2; loop := loop; big := n > 2;
      LTLSPEC G grid[0][n] = a & grid[0] = a`;
    expect(namesIn(text)).toEqual({
      ...{ on: 'boolean', n: '-1..6', 'grid[0][n]': 'a -1', key: 'up down', t: 'real', i: 'int' },
      ...{ TOP: 3, LOW: 2, big: 'boolean' },
    });
  });

  test('a name belongs to its module', () => {
    const modules = `MODULE base VAR up : boolean;
      MODULE cell(size) ISA base VAR s : 0..1; free : 0..size;
      MODULE main DEFINE size := 3; VAR s : 0..9; c : process cell(5);
      LTLSPEC G(c.s < s & c.up & c.free = 0 & up)`;
    expect(namesIn(modules)).toEqual({ s: '0..9', 'c.s': '0..1', 'c.up': 'boolean', size: 3 });
    const both = modules.replace('0..size;', '0..size; LTLSPEC G s < size');
    expect(namesIn(both)).toEqual({ 'c.s': '0..1', 'c.up': 'boolean' });
  });
});

describe('Promela', () => {
  const model = (text) => `init { printf("ltl s { p }") /* ltl c { p } */ }\n${text}`;
  const doubtsIn = (text) => modelIn(model(text)).problems.map((problem) => textOf(model(text), problem));

  test('only the macros that stand for a formula in a property are read', () => {
    const text = `#define N 2
#define unused (a && b)
#define low (n < \\\n N)
#define calm (low && !b)
#define slot q[n] + 1
ltl p { [] (calm || (slot) > 2) }
#define b (n == 0)
#if 0
ltl dead { [] unused }
#endif`;
    expect(readIn(model(text))).toEqual([
      '#define low (n < \\\n N)',
      '#define calm (low && !b)',
      'ltl p { [] (calm || (slot) > 2) }',
    ]);
    expect(doubtsIn(text)).toEqual([]);
  });

  test('a macro whose text is not certain is an atom, with a warning unless it is like one', () => {
    const either = (body) => `#ifdef FAST\n#define p ${body}\n#else\n#define p a\n#endif\nltl { [] p }`;
    expect(readIn(model(either('(a || b)')))).toEqual(['ltl { [] p }']);
    expect(doubtsIn(either('(a || b)'))).toEqual([]);
    expect(doubtsIn(either('a || b'))).toEqual(['p']);
    expect(doubtsIn(either('(<> a)'))).toEqual(['p']);
    expect(doubtsIn('#define at(l) P@l\n#define up(m) x.m > 0\nltl { [] (at(cs) || !up(k)) }')).toEqual(['up(k)']);
    expect(doubtsIn(either('a || b').replace('[] p', '[] (p)'))).toEqual([]);
    expect(readIn(model('#ifdef A\n#define p a\nltl { [] p }\n#endif'))).toHaveLength(2);
  });

  test('a macro in the language of the model is an atom', () => {
    const text = '#define p (a -> 1 : 0)\n#define q c_expr { now.n > 1 }\n#define r (P:n > 1)\nltl { p U (q U r) }';
    expect([readIn(model(text)), doubtsIn(text)]).toEqual([['#define r (P:n > 1)', 'ltl { p U (q U r) }'], []]);
  });

  test('a block without its closing brace costs only itself', () => {
    expect(readIn('ltl a { [] p\ninit { skip }\nltl b { <> p }')).toEqual(['ltl a { [] p', 'ltl b { <> p }']);
  });

  test('the model may be included into a .pml file', () => {
    expect(modelIn('#include "lift.pml"\nltl { [] p }', 'claims.pml').read).toHaveLength(1);
  });

  test('types of global variables only', () => {
    const text = `bool on = true, off
      byte n = 1 + (2), q[2] = { 1, 2 }
      unsigned u : 3; chan c = [1] of { byte, short }; bit flags[2]; hidden bit h;
      typedef Cell { short v[2]; bit full }
      Cell cells[2];
      proctype P(int arg) { int n, mine }
      #ifdef WIDE
      int w;
      #else
      byte w;
      #endif
      ltl { [] (cells[n].v[0] > q[1] && cells[0].full && flags[0] && P:mine > q) }`;
    expect(namesIn(text)).toEqual({
      ...{ on: 'boolean', off: 'boolean', n: '0..255', u: '0..7', 'q[1]': '0..255' },
      ...{ 'cells[n].v[0]': '-32768..32767', 'cells[0].full': 'boolean' },
    });
  });

  test('mtype is an enumeration while its names are not used as numbers', () => {
    const text = (formula) => `mtype = { red }; mtype { green }; mtype:key = { up }; mtype s; ltl { ${formula} }`;
    expect(namesIn(text('[] (s == red || green != s || c?[red])'))).toEqual({ s: 'red green 0' });
    for (const formula of ['s == 1', 's > red', 's == red + 1', 's == up', '!s == red', 's']) {
      expect(namesIn(text(formula))).toEqual({ s: '0..255' });
    }
  });

  test('a constant has one value wherever it is pasted', () => {
    const text = `#define A 2\n#define B (A * 3)\n#define OPEN A + 1\n#define C (OPEN * 2)\n#define LOOP (LOOP)
#ifndef D\n#define D 1\n#endif\n#define E 1\n#undef E
ltl { [] (n < B + OPEN + C + D + E + LATE + LOOP) }\n#define LATE 1`;
    expect(namesIn(model(text))).toEqual({ A: 2, B: 6, C: 4 });
  });
});
