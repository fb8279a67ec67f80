// `node scripts/code-cache.mjs ARGUMENT…` runs `ltl` with those arguments and saves the bytecode of all that it called.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import { inProject } from './project.mjs';

const filename = inProject('dist/cli.cjs');
const script = new Script(readFileSync(filename, 'utf8'), { filename });
script.runInThisContext()(createRequire(filename), filename, inProject('dist'));
process.on('exit', () => writeFileSync(inProject('dist/cli.cache'), script.createCachedData()));
