// In a tool's file, a name has that tool's characters, reserved words and precedence.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { printFormula } from '#core/formula/print';
import { printExpression } from '#core/values/print';
import { readSpecification } from '#language/frontends/read';
import { hasTools } from '../../writing/promela';
import { checkCompares, checkProblem, checkReads } from '../ltl/support';

const reads = (cases) => test.each(cases)('%j', checkReads);
const compares = (cases) => test.each(cases)('%j', checkCompares);
const problems = (kind, cases) => test.each(cases)('%j', (text, ...rest) => checkProblem(text, kind, ...rest));

describe('NuSMV', () => {
  const smv = (variables, formula) => `MODULE main\nVAR ${variables};\nLTLSPEC ${formula}`;
  reads([
    ['LTLSPEC NAME no-stall := always-on U not-yet & next-up', '("always-on" U "not-yet") & "next-up"'],
    ['LTLSPEC p\nuntil-then', 'p', '"until-then"'],
    [smv('not : boolean; W : boolean', 'G (not & F W)'), 'G("not" & F "W")'],
    ['MODULE main\nltlspec G p LTLSPEC F q', 'G p', 'F q'],
    ['ltlspec G p', 'G p'],
    ['LTLSPEC G p IN left.arm;', 'G p'],
    ['@TIME_DOMAIN none\nMODULE main\nLTLSPEC F p', 'F p'],
    ['LTLSPEC F[1,+oo) p & H[2, +oo) q', 'X F p & Z Z H q'],
    ['LTLSPEC p U[1,+oo) q', 'p & X(p U q)'],
  ]);
  compares([
    ['LTLSPEC G shut = !open', 'shut=!open'],
    ['LTLSPEC G p != k in {1} union 3..4 union 7', 'p!=(k in {1,3,4,7})'],
    ['LTLSPEC G w = 0ub3_101 & w > -0sd4_2', 'w=5', 'w>-2'],
  ]);

  const sidesOf = (text) =>
    [...readSpecification(text).atoms.values()].flatMap(({ comparison }) => [
      comparison.left.kind,
      comparison.right.kind,
    ]);
  test.each([
    [smv('e : {true, maybe}', 'G e = true'), 'name', 'name'],
    [smv('e : boolean', 'G e = TRUE'), 'name', 'truth'],
    [smv('u : word[2]', 'G !u = u'), 'opaque', 'name'],
    [smv('u : word[2]; DEFINE d := u', 'G d + d > (u & d)'), 'opaque', 'opaque'],
    ['LTLSPEC G !u = 0ud2_1', 'opaque', 'number'],
    ['LTLSPEC G (u & v) = 0ud2_2', 'opaque', 'number'],
    ['LTLSPEC G u + 0ud2_1 > u :: v', 'opaque', 'opaque'],
    ['LTLSPEC G k in allowed', 'opaque', 'truth'],
    ['LTLSPEC G k = case p : {1, 2}; TRUE : 3; esac', 'name', 'opaque'],
  ])('%j compares %s with %s', (text, ...kinds) => expect(sidesOf(text)).toEqual(kinds));

  test('a name under IN has the type that it has in that instance', () => {
    const text = 'MODULE arm VAR k : 0..1;\nMODULE main VAR k : 0..9; left : arm;\nLTLSPEC G k < 2 IN left';
    expect(readSpecification(text).variables.get('k').domain.to).toBe('1');
  });
  test('a word with dashes is one identifier', () => {
    expect([...readSpecification('LTLSPEC G (pump-on & on & a.is-up > k - 1)').identifiers.keys()]).toEqual([
      'pump-on',
      'on',
      'a',
      'k',
    ]);
  });
  problems('warning unsupported', [['«@TIME_DOMAIN continuous»\nMODULE main\nLTLSPEC F p', 'counts steps']]);
});

describe('Promela', () => {
  const MODEL = 'mtype = { True }; mtype m; bool F, G, and, p, q; byte k, slot[3];\nactive proctype P() { at: k++ }\n';

  /** The names and values of each property, in a form that does not depend on brackets and spaces. */
  function meaningsOf(text) {
    const { properties, atoms } = readSpecification(text, { dialect: 'spin' });
    const said = (name) => (atoms.get(name)?.comparison ? printExpression(atoms.get(name).comparison) : name);
    return properties.map(({ term }) =>
      printFormula(term.formula).replace(/".*?"/g, (quoted) => said(JSON.parse(quoted))),
    );
  }

  /** The properties as Spin prints them after its preprocessor and its parser. */
  function echoOf(text) {
    const cwd = mkdtempSync(join(tmpdir(), 'ltl-'));
    writeFileSync(join(cwd, 'model.pml'), text);
    const { stdout } = spawnSync('spin', ['-a', 'model.pml'], { cwd, encoding: 'utf8' });
    rmSync(cwd, { recursive: true });
    expect(stdout).not.toMatch(/error/i);
    return [...stdout.matchAll(/^ltl (\w+): (.*)/gm)]
      .map(([, name, formula]) => `ltl ${name} { ${formula} }\n`)
      .join('');
  }

  const CASES = [
    ['ltl a { [] (F || <> G) && (and U skip) }', 'G(F | F G) & (and U true)'],
    ["ltl a { (k == 'A') U (k != '\\n' && k != '\\0') }", 'k=65 U (k!=10 & k!=48)'],
    ['ltl a { <> (k != true) && [] (p == !q) }', 'F k!=1 & G p=!q'],
    [
      '#define then(x, y) ([] ((x) || <> (y)))\n#define on(i) (slot[i] > 0)\nltl a { then(p && q, on(1 + 1)) }',
      'G((p & q) | F slot[2]>0)',
    ],
    ['#define few (k < 2)\nltl a { [] (p & few) }', 'G (p&(k<2))!=0'],
  ];
  test.each(CASES)('%j', (text, meaning) => {
    expect(readSpecification(MODEL + text).problems).toEqual([]);
    expect(meaningsOf(MODEL + text)).toEqual([meaning]);
  });
  test.runIf(hasTools).each(CASES)('Spin agrees on %j', (text, meaning) => {
    expect(meaningsOf(MODEL + echoOf(MODEL + text))).toEqual([meaning]);
  });
  compares([[`${MODEL}ltl { <> (m == True) }`, 'm=True']]);

  const BRANCHES = [
    ['#ifndef SEEN\n#define SEEN\nltl a { [] p }\n#endif', 'G p'],
    ['#ifdef FAST\nltl a { [] p }\n#else\nltl a { <> p }\n#endif', 'F p'],
    [
      '#define N 3\n#if N > 3\nltl a { p }\n#elif defined(N) && !(OTHER || N % 2 == 0)\nltl a { q }\n#else\nltl a { p }\n#endif',
      'q',
    ],
    ['#define A\n#undef A\n#if defined A\n#if 1\nltl a { p }\n#endif\n#elif !!2\nltl b { q }\n#endif', 'q'],
  ];
  test.each(BRANCHES)('without flags, %j has %s', (text, meaning) => {
    expect(meaningsOf(text)).toEqual([meaning]);
    if (hasTools) expect(meaningsOf(echoOf(`${MODEL}${text}\n`))).toEqual([meaning]);
  });
  test('nothing is concluded from a macro that a flag can change', () => {
    const { frontend, properties } = readSpecification('#ifndef p\n#define p (q)\n#endif\nltl { [] p }');
    expect(frontend.objectionToEdit([properties[0].term], 'rewrite')).toContain('a flag can give it another text');
  });

  const LOOSE = `#define any p || q\n#define also any\n#define ever(x) (<> x)\n#define twice(n) (k == 2 * n)\n${MODEL}`;
  problems('warning grouping', [
    [`${LOOSE}ltl { [] «any» }`, 'pastes in its text', `${LOOSE}ltl { [] (any) }`],
    [`${LOOSE}ltl { «also» && p }`, 'pastes in its text', `${LOOSE}ltl { (also) && p }`],
    [`${LOOSE}ltl { ever(«p && q») }`, 'one argument', `${LOOSE}ltl { ever((p && q)) }`],
    [`${LOOSE}ltl { twice(«k + 1») }`, 'one argument'],
  ]);
  test('a use inside a macro of the model gets no fix', () => {
    const { problems } = readSpecification(`${LOOSE}#define all (any && p)\nltl { all }`);
    expect(problems.map(({ code, fixes }) => [code, fixes])).toEqual([['grouping', []]]);
  });
});
