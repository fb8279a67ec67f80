// `npm run build [-- BUNDLE…]`. With LTL_DEBUG=1 the bundles keep their names and get source maps.
import { build } from 'esbuild';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { BUNDLES } from './bundles.mjs';
import { writeDeclarations } from './declarations.mjs';
import { writeNotices } from './notices.mjs';
import { inProject, runScript } from './project.mjs';

const modified = (file) => statSync(inProject(file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function generateParser() {
  const folder = 'packages/language/src/grammar';
  const grammars = readdirSync(inProject(folder)).filter((name) => name.endsWith('.langium'));
  const sources = ['langium-config.json', ...grammars.map((name) => `${folder}/${name}`)];
  if (sources.every((source) => modified(source) < modified('packages/language/src/generated/grammar.ts'))) return;
  // Its progress goes to standard error, because `npm pack` prints the tarball's name on standard output.
  runScript('node_modules/langium-cli/bin/langium.js', ['generate', '--mode=production'], { stdio: ['ignore', 2, 2] });
}

function cacheCommandLine() {
  const sample = ['classify', '-f', 'atoms: a, b\np = G(a -> F "b") # c\nassume !p | X(a U GFb) & true'];
  // Bytecode is valid only under the V8 flags that it was made with.
  runScript('scripts/code-cache.mjs', sample, {
    stdio: ['ignore', 'ignore', 2],
    env: { ...process.env, NODE_OPTIONS: '' },
  });
}

const everything = process.argv.length === 2;
const names = everything ? Object.keys(BUNDLES) : process.argv.slice(2);
if (!everything && names.includes('cli')) names.push('launcher');
const unknown = names.find((name) => !(name in BUNDLES));
if (unknown) {
  console.error(`There is no bundle "${unknown}". Choose from: ${Object.keys(BUNDLES).join(', ')}.`);
  process.exit(2);
}

generateParser();
// V8 would take stale bytecode for any source of the same length.
if (names.includes('cli')) rmSync(inProject('dist/cli.cache'), { force: true });
const present = names.filter((name) => name === 'graphviz' || existsSync(inProject(BUNDLES[name].entryPoints[0])));
const results = await Promise.allSettled(present.map((name) => build(BUNDLES[name])));
// esbuild has already printed the errors.
if (results.some(({ status }) => status === 'rejected')) process.exit(1);
if (names.includes('cli')) cacheCommandLine();
if (present.includes('library')) writeDeclarations();
if (everything) writeNotices(results.map(({ value }) => value.metafile));
