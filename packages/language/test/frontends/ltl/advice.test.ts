import { describe, expect, test } from 'vitest';
import { readSpecification } from '#language/frontends/read';
import { checkAdvice } from './support';

const advice = (code, cases) =>
  test.each(cases)('%j', (text, ...rest) => checkAdvice(text, `information ${code}`, ...rest));
const none = (texts) => test.each(texts)('none on %j', (text) => expect(readSpecification(text).advice).toEqual([]));

describe('terms that the checks do not understand', () => {
  advice('uninterpreted', [
    ['G(1 < «drag( v )» + 1)', 'nothing is known about the function `drag`'],
    ['G(«cos(v)» < 1)', 'has a value only on a log'],
    ['atoms: u in real, v in real\nG(«u * v» < 1)', 'not linear'],
    ['G(«k % 2» = 1)', '`k` has no declared type'],
    ['atoms: i in 0..1, slot\nG «slot[i]»', 'depends on `i`'],
    ['low(a) = G(cos(a) < 1)\n«low(v)»', '`cos(v)`'],
    ['LTLSPEC G («u :: v» = w)', 'its inside is not read'],
  ]);
  none([
    'atoms: u in 0..3, v in real\nG(u * u < 2 * abs(v) / 3 + prev(v))',
    'atoms: state(p) in 0..1\nG(state(p) = 1)',
    'G(holds(p, q) & slot[1] > 0)',
    'ltl { [] (len(queue) > 1) }',
  ]);
});

const PROMELA = 'mtype = { go }; mtype m; bool lit;\nactive proctype Lamp() { byte own; warm: lit = true }\n';
const SMV = 'MODULE cell(up) VAR s : {hot, cold};\nMODULE main VAR c : cell(c); t : {on, off};\n';

describe('names that are not declared', () => {
  advice('undeclared', [
    [`${PROMELA}ltl { [] «litt» }`, 'The nearest name is `lit`', `${PROMELA}ltl { [] lit }`],
    [`${PROMELA}ltl { [] (m == «goo») }`, 'is not declared in the model'],
    [`${PROMELA}ltl { <> Lamp[0]@«worm» }`, 'is no label of `Lamp`'],
    [`${PROMELA}ltl { <> (Lamp:«other» > 1) }`, 'is no variable of `Lamp`'],
    [`${PROMELA}ltl { <> («own» > 1) }`, 'is no global variable'],
    [`${PROMELA}#define dark (!«light»)\nltl { <> dark }`, 'is not declared'],
    [`${SMV}LTLSPEC G c.«z» = hot`, 'in the module `cell`'],
    [`${SMV}LTLSPEC G «s» = hot`, 'in the module `main`'],
    [`${SMV}LTLSPEC G t = «hot»`, 'is not a value of `t`'],
    ['atoms: u, speed\ngap := u - «sped»\nG gap < 1', 'The nearest name is `speed`'],
  ]);
  none([
    `${PROMELA}#define at(i) Lamp[i]@warm\nltl { [] (at(0) || Lamp:own > 1 || timeout || m == go) }`,
    `#include "more.h"\n${PROMELA}ltl { [] more }`,
    `${SMV}LTLSPEC NAME p := G (c.up.any & c.running & case t = on : TRUE; TRUE : FALSE; esac)`,
    `${SMV}LTLSPEC G s = cold IN c`,
    'VAR a : boolean;\nLTLSPEC G b',
    'atoms: mode, k\nG(mode = (k > 1 ? fast : slow))',
  ]);
});

describe('operators that the tool lacks', () => {
  advice('foreign-operator', [
    ['ltl { «G» p }', 'Spin does not read `G`', 'ltl { [] p }'],
    ['ltl { p «S» q }', 'Spin does not read `S`'],
    ['ltl { «<>[1..2]» p }', 'does not read the bound'],
    ['LTLSPEC p «W» q', 'NuSMV does not read `W`'],
    ['LTLSPEC «F[1..2]» p', 'as in `F[2,4]`'],
  ]);
  none(['ltl { always (p weakuntil skip) }', 'LTLSPEC G[1,+oo) F[1,2] (p xnor q)', 'G p W q']);
});
