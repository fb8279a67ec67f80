#!/usr/bin/env node
// Starts `main.ts` from the bytecode that the build saved, since compiling it would take longer than most commands do.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

const filename = path.join(__dirname, 'cli.cjs');
const cache = path.join(__dirname, 'cli.cache');

// V8 ignores bytecode from another version of itself, and compiles the source instead.
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext()(require, filename, __dirname);
