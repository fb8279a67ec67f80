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
    play: { prefix: [['led', 'r1', 'r2']], loop: [['g1', 'g2', 'led', 'r1', 'r2']] },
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
