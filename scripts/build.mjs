// `npm run build [-- BUNDLE…]`. With LTL_DEBUG=1 the bundles keep their names and get source maps.
import { build } from 'esbuild';
import { copyFileSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { BUNDLES } from './bundles.mjs';
import { writeDeclarations } from './declarations.mjs';
import { writeNotices } from './notices.mjs';
import { inProject, runScript } from './project.mjs';

const modified = (file) => statSync(inProject(file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

const { languages } = JSON.parse(readFileSync(inProject('langium-config.json'), 'utf8'));

function generateParser() {
  const sources = ['langium-config.json', ...languages.map(({ grammar }) => grammar)];
  if (sources.every((source) => modified(source) < modified('packages/language/src/generated/grammar.ts'))) return;
  // Its progress goes to standard error, because `npm pack` prints the tarball's name on standard output.
  runScript('node_modules/langium-cli/bin/langium.js', ['generate', '--mode=production'], { stdio: ['ignore', 2, 2] });
}

/** Runs the `textmate.ts` beside a grammar. */
async function writeTextMate({ id, grammar }) {
  const entry = inProject(grammar.replace(/[^/]*$/, 'textmate.ts'));
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, platform: 'node', write: false });
  const module = {};
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url));
  writeFileSync(inProject(`syntaxes/${id}.tmLanguage.json`), `${JSON.stringify(module.exports.default, null, 2)}\n`);
}

function saveBytecode() {
  const sample = 'atoms: a, b\np = G(a -> F "b") # note\nassume !p | X(a U GFb) & true';
  runScript('scripts/code-cache.mjs', ['classify', '--json', '-f', sample], {
    stdio: ['ignore', 'ignore', 2],
    // Bytecode is valid only under the V8 flags that it was made with.
    env: { ...process.env, NODE_OPTIONS: '' },
  });
}

function copySolver() {
  const source = 'node_modules/z3-solver/build/z3-built.wasm';
  if (modified(source) >= modified('dist/z3.wasm')) copyFileSync(inProject(source), inProject('dist/z3.wasm'));
}

const everything = process.argv.length === 2;
const names = new Set(everything ? Object.keys(BUNDLES) : process.argv.slice(2));
const unknown = [...names].find((name) => !Object.hasOwn(BUNDLES, name));
if (unknown) {
  console.error(`There is no bundle "${unknown}". Choose from: ${Object.keys(BUNDLES).join(', ')}.`);
  process.exit(2);
}

generateParser();
if (names.has('worker') || names.has('web-worker')) names.add('z3');
if (names.has('extension') || names.has('web-extension')) await Promise.all(languages.map(writeTextMate));
if (names.has('cli')) {
  names.add('launcher');
  // V8 would take stale bytecode for any source of the same length.
  rmSync(inProject('dist/cli.cache'), { force: true });
}
const results = await Promise.allSettled([...names].map((name) => build(BUNDLES[name])));
// esbuild has already printed the errors.
if (results.some(({ status }) => status === 'rejected')) process.exit(1);
if (names.has('cli')) saveBytecode();
if (names.has('z3')) copySolver();
if (names.has('library')) writeDeclarations();
if (everything) writeNotices(results.map(({ value }) => value.metafile));
