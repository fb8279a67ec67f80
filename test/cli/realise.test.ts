import { expect, test } from 'vitest';
import { ltl, ltlJson, scratchFolder } from './ltl';

const SIGNALS = 'inputs: r1, r2\noutputs: g1, g2, led\n';
const ARBITER = `${SIGNALS}G(r1 -> X g1)\nG F led\nG(r2 -> X g2)\nG !(g1 & g2)\n`;
const MENDED = `${ARBITER}assume G !(r1 & r2)\n`;

const answer = (input, ...flags) => {
  const { status, answers } = ltlJson(['realise', ...flags], { input });
  return { status, ...answers[0] };
};

test('a file that is not realisable gets a minimal set, a strategy and a play', () => {
  expect(answer(ARBITER)).toEqual({
    status: 1,
    formula: 'G(r1 -> X g1) & G F led & G(r2 -> X g2) & G !(g1 & g2)',
    inputs: ['r1', 'r2'],
    outputs: ['g1', 'g2', 'led'],
    realisable: false,
    core: [3, 5, 6],
    counterStrategy: expect.stringContaining('controllable-AP: 0 1\n--BODY--\nState: 0\n[0&1] 0\n'),
    play: { prefix: [['r1', 'r2']], loop: [['g1', 'g2', 'r1', 'r2']] },
    deadEnd: {
      step: 1,
      forbidden: [
        { line: 3, outputs: '!g1' },
        { line: 5, outputs: '!g2' },
        { line: 6, outputs: 'g1 & g2' },
      ],
    },
  });
  expect(answer(ARBITER, '--verdict')).not.toHaveProperty('core');
});

test('standard output has nothing but the machine that was asked for', () => {
  const controller = ltl(['realize', '--controller'], { input: MENDED });
  expect(controller).toMatchObject({ status: 0, stderr: 'realisable\n' });
  expect(controller.stdout).toMatch(/^HOA: v1\n.*States: 2\n.*Acceptance: 0 t\n.*controllable-AP: 2 3 4\n/s);
  expect(ltl(['realise', '--controller'], { input: ARBITER })).toMatchObject({ status: 1, stdout: '' });
  expect(ltl(['realise', '--format', 'dot'], { input: ARBITER }).stdout).toMatch(/^digraph.*true \/ r1 &amp; r2/s);
  expect(answer(MENDED, '--controller', '--format', 'svg')).toMatchObject({
    states: 2,
    svg: expect.stringMatching(/^<svg/),
  });
});

test('--moore hides the current input, and so does a TLSF file that says so', () => {
  const text = `${SIGNALS}G(r1 <-> g1)`;
  expect([answer(text).realisable, answer(text, '--moore').realisable]).toEqual([true, false]);
  const tlsf = (semantics) => `INFO { TITLE: "t" DESCRIPTION: "d" SEMANTICS: ${semantics} TARGET: Mealy }
    MAIN { INPUTS { r; } OUTPUTS { g; } ASSERT { r <-> g; } }`;
  const cwd = scratchFolder({ 'mealy.tlsf': tlsf('Mealy'), 'moore.tlsf': tlsf('Moore') });
  const { stdout } = ltl(['realise', '--verdict', 'mealy.tlsf', 'moore.tlsf'], { cwd });
  expect(stdout).toBe('mealy.tlsf: realisable\nmoore.tlsf: not realisable\n');
});

test('winning by a false assumption is a warning, and no failure', () => {
  expect(answer(`${SIGNALS}assume G F r2\nassume G F g1\nG r1`)).toMatchObject({
    status: 0,
    realisable: true,
    findings: [{ line: 4, code: 'false-assumption' }],
  });
});

test.each([
  [`${SIGNALS}G(r3 -> g1)`, /^cannot decide: `r3` is not declared/],
  [`${SIGNALS}atoms: spare\nG(spare -> g1)`, /^cannot decide: `spare` is not declared/],
  [`${SIGNALS}G(r1[g1] -> g2)`, /^cannot decide: `r1\[g1\]` ties the input `r1` to the output `g1`/],
  [SIGNALS, /^the file has no property/],
  [`${SIGNALS}G(r1 -> (g1`, /^the file has an error/],
])('no verdict for %j', (input, error) => {
  expect(answer(input)).toMatchObject({ status: 1, inputs: ['r1', 'r2'], error: expect.stringMatching(error) });
});

test('a limit is no verdict, and the signals are still given', () => {
  const pairs = Array.from({ length: 14 }, (_, at) => `(G F r[${at}] -> G F(g[${at}] & X !r[${at + 1}]))`);
  const { realisable, error, formula, outputs } = answer(
    `inputs: r\noutputs: g, h\n(${pairs.join(' & ')}) <-> G F h`,
    '--timeout',
    '0.001',
  );
  expect([realisable, outputs, typeof formula]).toEqual([undefined, ['g', 'h'], 'string']);
  expect(error).toMatch(/^gave up at the time limit/);
});

test('`check` looks at realisability only with --strict', () => {
  const codes = (input, ...flags) =>
    ltlJson(['check', ...flags], { input }).answers.map(({ line, code, related }) => [line, code, related]);
  expect(codes(ARBITER)).toEqual([]);
  expect(codes(ARBITER, '--strict')).toEqual([[6, 'unrealisable', [3, 5]]]);
  expect(codes(ARBITER, '--strict', '--ignore', 'unrealisable')).toEqual([]);
  expect(codes(MENDED, '--strict')).toEqual([]);
  expect(codes(`${SIGNALS}G g1\nF !g1`, '--strict')).toEqual([[4, 'conflict', [3]]]);
});

test.each([
  ['apart', 'G(r1 -> g1)\nG !g1\nG F led\nG(g2 <-> X r2)', [[3, 4], [6]]],
  [
    'with a common member',
    'G(r1 -> g1)\nG(r2 -> g1)\nG !g1',
    [
      [3, 5],
      [4, 5],
    ],
  ],
  ['under an assumption on an output', 'assume G F(r1 | g1)\nG(r1 -> g1)\nG !g1\nG(g2 <-> X r2)', [[4, 5], [6]]],
])('--all finds conflicts that lie %s', (_, text, cores) => {
  const found = answer(SIGNALS + text, '--all');
  expect([found.cores.toSorted(), found.cores[0], found.findings]).toEqual([cores, found.core, undefined]);
});

const tlsfFile = (semantics, main, { target = 'Mealy', global = '' } = {}) =>
  `INFO { TITLE: "t" DESCRIPTION: "d" SEMANTICS: ${semantics} TARGET: ${target} }\n${global}\nMAIN { ${main} }`;
const PLAIN = 'INPUTS { r; } OUTPUTS { g; }';

test.each([
  [tlsfFile('Moore', `${PLAIN} ASSERT { r <-> g; }`), /^Moore semantics is the reason/],
  [tlsfFile('Mealy,Strict', `${PLAIN} ASSUME { G !r; } ASSERT { !r; }`), /^Strict semantics is the reason/],
  [
    tlsfFile('Moore,Strict', `${PLAIN} ASSUME { G !(r && X r); } ASSERT { (r <-> g) && !(r && X r); }`),
    /^Moore and strict/,
  ],
  [tlsfFile('Moore,Strict', `${PLAIN} ASSUME { G !r; } PRESET { !r; }`), /^$/],
  [tlsfFile('Mealy', `${PLAIN} ASSERT { r <-> g; }`, { target: 'Moore' }), /^The controller is a Mealy machine/],
  [tlsfFile('Moore', `${PLAIN} ASSERT { r <-> X g; }`, { target: 'Moore' }), /^$/],
])('the semantics of %j is named where it matters', (input, note) => {
  expect(answer(input, '--controller').notes?.join() ?? '').toMatch(note);
});

test('one conflict among many properties shows only its own signals, whatever their order', () => {
  const all = (line) => Array.from({ length: 40 }, (_, at) => line(at + 2));
  const signals = `inputs: req, ${all((at) => `r${at}`)}\noutputs: grant, ${all((at) => `g${at}`)}\n`;
  const [rests, serves] = ['rests = G(grant -> X !grant)', 'serves = G(req -> grant)'];
  const [one, other] = [
    [rests, serves],
    [serves, rests],
  ].map((pair) => {
    const input = signals + [...pair, 'assume G F r2', ...all((at) => `G(r${at} -> X g${at})`)].join('\n');
    return ltl(['realise'], { input }).stdout;
  });
  expect(one).toContain('At step 1 it has no move left:\n  `rests` forbids `grant`\n  `serves` forbids `!grant`\n');
  expect(one).not.toMatch(/[rg]\d/);
  expect(one.slice(one.indexOf('step  '))).toBe(other.slice(other.indexOf('step  ')));
});

test('pictures, strategies and plays have values, and HOA its atoms', () => {
  const input = `inputs: temp in real\noutputs: mode in {heat, cool, off}, fan in 0..3
    G(temp > 26 -> mode != heat & mode != cool & fan = 0)\nG(temp <= 26 -> mode = heat & fan > 1)`;
  const { dot } = answer(input, '--format', 'dot');
  expect(dot.replaceAll('<br/>', ' ')).toContain('temp &gt; 26 / mode = off, fan = 0');
  expect(answer(input, '--controller').hoa).toContain('"mode!=heat"');

  const global = 'GLOBAL { DEFINITIONS { enum level = LOW: 00 MID: 01 HIGH: 10; } }';
  const buses = tlsfFile(
    'Mealy',
    'INPUTS { level i; } OUTPUTS { level o; } ASSERT { i == HIGH -> o == MID; i != LOW -> o != MID; }',
    { global },
  );
  const { stdout } = ltl(['realise'], { input: buses });
  expect(stdout).toMatch(/true \/ i = HIGH\n.*forbids all but `o = MID`.*forbids `o = MID`.*\ni +HIGH\n/s);
});

test('elements of two arrays are not tied by a shared index', () => {
  const text = 'inputs: ask\noutputs: give\nG(ask[k] = 1 <-> give[k] = 2)\n';
  expect(answer(text, '--verdict')).toMatchObject({ status: 0, realisable: true });
});
