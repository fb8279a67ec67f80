import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import manifest from '../../package.json';
import { ROOT, scratchFolder } from '../cli/ltl';
import { compileAndRun } from '../docs/typescript';
import { startClient } from '../protocol/client.mjs';

/** Without what `npm run` tells its children about this checkout. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/.test(name)));

const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout;

const PROGRAMS = {
  'module.mts': `
    import { classify, translate, type Automaton } from 'ltl-lens';
    const automaton: Automaton = await translate('G F a');
    console.log((await classify('G F a')).classes[0], automaton.states);
    // @ts-expect-error The types are not \`any\`.
    void (() => translate('a', { format: 'png' }));`,
  'script.cts': `
    import { compare } from 'ltl-lens';
    void compare('G(a + b > 3 & a < 0)', 'F(b > 3)').then(({ relation }) => console.log(relation));`,
};

async function expectWorkingCommand(ltl) {
  const cwd = scratchFolder();
  expect(await run(cwd, ltl, 'classify', '-f', 'G a')).toBe('Π₁ (safety)\n');
  expect(await run(cwd, ltl, 'drw', '--format', 'svg', '-f', 'G a')).toContain('<svg');
  expect(await run(cwd, ltl, 'equiv', 'G(a + b > 3 & a < 0)', 'G(a < 0 & b > 3 - a)')).toMatch(/^equivalent/);
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: {} } });
  const talk = `(printf 'Content-Length: ${body.length}\\r\\n\\r\\n%s' '${body}'; sleep 3) | "$0" lsp --stdio; true`;
  expect(await run(cwd, 'sh', '-c', talk, ltl)).toContain('"hoverProvider":true');
}

async function expectWorkingDependency(source) {
  const folder = scratchFolder({ 'package.json': '{}' });
  await run(folder, 'npm', 'install', source);
  const installed = path.join(folder, 'node_modules');
  expect(readdirSync(installed).filter((name) => !name.startsWith('.'))).toEqual(['ltl-lens']);
  const files = readdirSync(path.join(installed, 'ltl-lens'), { recursive: true });
  expect(files).toEqual(expect.arrayContaining(['LICENSE', 'dist/THIRD-PARTY-NOTICES.txt', 'dist/cli.cache']));
  expect(files.filter((file) => !/^(dist|LICENSE$|README.md$|package.json$)/.test(file))).toEqual([]);
  expect(readFileSync(path.join(installed, 'ltl-lens/dist/THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(
    /^z3-solver .*MIT/m,
  );
  await expectWorkingCommand(path.join(installed, '.bin/ltl'));
  expect(compileAndRun(folder, PROGRAMS)).toEqual(['Pi2 1\n', 'stronger\n']);
}

async function expectWorkingGlobally(source) {
  const prefix = scratchFolder();
  await run(prefix, 'npm', 'install', '--global', '--prefix', prefix, source);
  await expectWorkingCommand(path.join(prefix, 'bin/ltl'));
}

const packages = mkdtempSync(path.join(tmpdir(), 'ltl-pack-'));
afterAll(() => rmSync(packages, { recursive: true }));
let packing;

/** The path of the tarball, which is made once. */
async function packed() {
  packing ??= run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', packages);
  return path.join(packages, (await packing).trim());
}

test('the tarball gives a working command and library', async () => {
  const tarball = await packed();
  await expectWorkingDependency(tarball);
  await expectWorkingGlobally(tarball);
});

// The first two share a version of V8 with later releases of Node 20, and crash on their bytecode.
test.each(['20.10.0', '20.19.5', '22.12.0'])(
  'the tarball works on Node %s, which did not build it',
  async (version) => {
    const folder = scratchFolder({ 'package.json': '{}' });
    await run(folder, 'npm', 'install', await packed(), `node@${version}`);
    const node = (...args) => run(folder, path.join(folder, 'node_modules/.bin/node'), ...args);
    expect(await node('--version')).toBe(`v${version}\n`);
    expect(await node('node_modules/.bin/ltl', '--version')).toBe(`${manifest.version}\n`);
    expect(await node('node_modules/.bin/ltl', 'equiv', 'a + b > 3', 'b > 3 - a')).toMatch(/^equivalent/);
    expect(await node('node_modules/.bin/ltl', 'normalise', '-f', 'F G F a')).toBe('G F a\n');
  },
);

test('the git URL gives a working command and library', async () => {
  const folder = scratchFolder();
  await run(folder, 'git', 'init', '--bare', '--initial-branch=main');
  await run(folder, 'git', 'fetch', '--update-shallow', ROOT, 'HEAD:main');
  const url = `git+${pathToFileURL(folder)}`;
  await expectWorkingDependency(url);
  await expectWorkingGlobally(url);
});

test('the .vsix is at most 12 MB, and holds what runs and its licences', async () => {
  const vsix = path.join(scratchFolder(), 'ltl-lens.vsix');
  await run(ROOT, 'npm', 'run', 'package', '--', '--out', vsix);
  expect(statSync(vsix).size).toBeLessThanOrEqual(12_000_000);

  const files = (await run(ROOT, 'npx', 'vsce', 'ls', '--no-dependencies')).trim().split('\n');
  const named = JSON.stringify([manifest.main, manifest.browser, manifest.icon, manifest.contributes]);
  const needed = [...named.matchAll(/"(?:\.\/|(?=media\/))([^"]+)"/g)].map(([, file]) => file);
  const loaded = [
    'server.cjs',
    'worker.cjs',
    'graphviz.cjs',
    'z3.cjs',
    'z3.wasm',
    'view.js',
    'view.css',
    'timeline.js',
    'timeline.css',
    'web/server.js',
    'web/worker.js',
  ];
  const legal = ['LICENSE', 'dist/THIRD-PARTY-NOTICES.txt'];
  expect(files).toEqual(expect.arrayContaining([...needed, ...loaded.map((file) => `dist/${file}`), ...legal]));
  expect(files.filter((file) => /\.(ts|map)$|^(node_modules|docs|examples|test)/.test(file))).toEqual([]);

  const folder = path.dirname(vsix);
  await run(folder, 'unzip', '-q', vsix);
  const client = await startClient({ script: path.join(folder, 'extension/dist/server.cjs') });
  const diagnostics = await client.open('G(a + b > 3)\nG(a < 0)\nF(b < 0)').diagnostics((all) => all.length > 0);
  await client.stop();
  expect(diagnostics.map(({ code }) => code)).toEqual(['conflict']);
});
