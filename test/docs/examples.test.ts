// Runs every example of the README and docs/. Each page has a scratch folder with a copy of examples/.
//   ```console   a transcript (see transcript.ts)
//   ```ltl       must read without an error, or with one if flagged `error`; `file=NAME` saves it in the folder
//   ```ts        is compiled and run against the library; a ```text block right after it is what it prints
//   ```json      must parse
// `sh` blocks install, build or call other tools, and `lua` configures Neovim: see test/install.
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readSpecification } from '#language/frontends/read';
import { ROOT, scratchFolder } from '../cli/ltl';
import { blocksOf, PAGES } from './markdown';
import { environmentWithLtl, fits, replay } from './transcript';
import { compileAndRun } from './typescript';

async function checkBlock({ language, flags, code, place }, shell) {
  const file = flags.find((flag) => flag.startsWith('file='))?.slice('file='.length);
  if (file) writeFileSync(path.join(shell.cwd, file), code);
  if (language === 'ltl') {
    const errors = readSpecification(code).problems.filter(({ severity }) => severity === 'error');
    if (flags.includes('error')) expect.soft(errors, place).not.toEqual([]);
    else expect.soft(errors, place).toEqual([]);
  } else if (language === 'console') {
    const actual = await replay(code, shell);
    // Only to show the difference.
    if (!fits(actual, code)) expect.soft(actual, place).toBe(code);
  } else if (language === 'json') {
    expect.soft(() => JSON.parse(code), place).not.toThrow();
  }
}

function checkPrograms(blocks, folder) {
  const programs = blocks.flatMap((block, index) => (block.language === 'ts' ? [[block, blocks[index + 1]]] : []));
  if (programs.length === 0) return;
  mkdirSync(path.join(folder, 'node_modules'));
  symlinkSync(ROOT, path.join(folder, 'node_modules/ltl-lens'));
  const outputs = compileAndRun(folder, Object.fromEntries(programs.map(([{ code }], i) => [`example${i}.mts`, code])));
  programs.forEach(([{ place }, next], index) => {
    if (next?.language === 'text') expect.soft(outputs[index], place).toBe(next.code);
  });
}

const hasExamples = (page) => blocksOf(page).some(({ language }) => /^(console|ltl|ts|json)$/.test(language));

test.each(PAGES.filter(hasExamples))('%s', async (page) => {
  const cwd = scratchFolder();
  cpSync(path.join(ROOT, 'examples'), path.join(cwd, 'examples'), { recursive: true });
  const shell = { cwd, env: environmentWithLtl(cwd) };
  const blocks = blocksOf(page);
  for (const block of blocks) await checkBlock(block, shell);
  checkPrograms(blocks, cwd);
});
