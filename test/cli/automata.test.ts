import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ltl, ltlJson, ROOT, scratchFolder } from './ltl';

const formulas = (...texts) => texts.flatMap((text) => ['-f', text]);

const GENERALISED_BUCHI = `HOA: v1
Start: 0 AP: 1 "p" Acceptance: 2 Inf(0) & Inf(1)
--BODY-- State: 0 [0] 0 {0} [!0] 0 {1} --END--
`;

test('drw names each automaton, and --whole makes one of the file', () => {
  const input = 'safe: G !error\nG(request -> F grant)\n';
  const each = ltlJson(['drw', '--method', 'paper'], { input }).answers;
  expect(each.map(({ states, pairs, hoa }) => [states, pairs, hoa.split('\n')[1]])).toEqual([
    [1, 1, 'name: "safe"'],
    [2, 1, 'name: "G(request -> F grant)"'],
  ]);
  const { stdout } = ltl(['drw', '--whole', '--complete', '--state-based'], { input });
  expect(stdout).toMatch(/^States: 3\n[^]*^properties: .* state-acc deterministic complete$/m);
});

test('a1w, normalise and determinise work as a pipe over several automata', () => {
  const high = ltl(['a1w', ...formulas('F(a & X G(b | X F c))', 'a U b', 'G F a')]).stdout;
  expect(ltl(['aut', 'info'], { input: high }).stdout).toMatch(
    /^1: 4 states, not deterministic, very weak, height 3, rejecting start\n.*height 1.*\n.*height 2, accepting start\n$/,
  );
  const low = ltlJson(['aut', 'normalise'], { input: high }).answers;
  expect(low.map(({ height }) => height)).toEqual([2, 1, 2]);
  const { answers } = ltlJson(['aut', 'determinise'], { input: low.map(({ hoa }) => hoa).join('') });
  expect(answers.map(({ kind }) => kind)).toEqual(['rabin', 'terminal-accepting', 'buchi']);
});

test('to-ltl gives the formulas back', () => {
  const texts = ['a R b', 'G F a', 'a U (b & X G c)'];
  const input = ltl(['a1w', ...formulas(...texts)]).stdout;
  expect(ltl(['aut', 'to-ltl'], { input }).stdout).toBe(`${texts.join('\n')}\n`);
});

test('a malformed, an aborted and an unsuitable automaton each cost only themselves', () => {
  const nondeterministic = GENERALISED_BUCHI.replace('[!0]', '[t]');
  const input = [
    GENERALISED_BUCHI.replace('[0]', '[7]'),
    'HOA: v1 --ABORT--\n',
    nondeterministic,
    GENERALISED_BUCHI,
  ].join('');
  const { status, answers, stderr } = ltlJson(['aut', 'to-aww2'], { input });
  expect(status).toBe(1);
  expect(answers).toMatchObject([
    { line: 1, error: "line 3: there is no atom 7: 'AP:' declares only number 0" },
    { line: 5, error: expect.stringMatching(/is nondeterministic and not weak .*; to-aww2 needs a deterministic one/) },
    { line: 8, height: 2 },
  ]);
  expect(stderr).toContain('<stdin>:3:20: error: there is no atom 7');
  expect(stderr).toContain("<stdin>:4:1: warning: this automaton ends in '--ABORT--'");
});

test('input without an automaton is an error', () => {
  expect(ltl(['aut', 'info'], { input: '/* nothing */' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('there is no automaton here'),
  });
});

test('atoms stay text in a picture', () => {
  const atoms = ['"<script>"', String.raw`"a\"b"`, String.raw`"\\N\\n\\"`, '"&lt;]]>&#65;"'];
  const { stdout } = ltl(['a1w', '--format', 'svg', ...formulas(...atoms.map((atom) => `G ${atom}`))]);
  const NAMED = { lt: '<', gt: '>', quot: '"', amp: '&' };
  const unescape = (xml) =>
    xml.replace(/&(#?)(\w+);/g, (_, hash, name) => (hash ? String.fromCharCode(name) : NAMED[name]));
  const found = (pattern) => [...stdout.matchAll(pattern)].map(([, xml]) => unescape(xml));
  expect(stdout).toMatch(/^<svg [^>]*xmlns=[^>]*>\n<svg [^>]*xmlns:xlink=/);
  expect(stdout).not.toContain('<script');
  expect(found(/<text[^>]*>(&quot;[^<]*)</g)).toEqual(atoms);
  expect(found(/xlink:title="([^"]*)"/g)).toEqual(atoms.map((atom) => `G ${atom}`));
});

test('only a picture needs Graphviz', () => {
  const folder = scratchFolder();
  cpSync(path.join(ROOT, 'dist'), folder, { recursive: true, filter: (file) => !file.endsWith('graphviz.cjs') });
  const status = (format) =>
    spawnSync(process.execPath, ['ltl.cjs', 'drw', '--format', format, '-f', 'F a'], { cwd: folder }).status;
  expect([status('dot'), status('svg')]).toEqual([0, 1]);
});

test.each(['drw', 'a1w'])('a picture by %s has values, and its HOA keeps the atoms', (command) => {
  const text = formulas('atoms: mode in {off, heat, cool}; G(mode != off & mode != heat)');
  expect(ltl([command, '--format', 'dot', ...text]).stdout).toContain('mode = cool');
  expect(ltl([command, ...text]).stdout).toContain('"mode!=off"');
});

test("a table of examples has TLSF's enumerations", () => {
  const input = `INFO { SEMANTICS: Mealy } GLOBAL { DEFINITIONS { enum mode = IDLE: 00 BUSY: 11; } }
    MAIN { OUTPUTS { mode m; } GUARANTEE { G(m == BUSY) } }`;
  expect(ltl(['examples'], { input }).stdout).toMatch(/^m +BUSY$/m);
});
