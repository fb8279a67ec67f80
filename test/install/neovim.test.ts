import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ltl, ltlJson, scratchFolder } from '../cli/ltl';
import { blocksOf } from '../docs/markdown';
import { environmentWithLtl } from '../docs/transcript';

const FORMULA = 'F(a & G(b | F c))';

test.skipIf(spawnSync('nvim', ['--version']).error)('Neovim, set up as the docs say, hovers and normalises', () => {
  const { code } = blocksOf('docs/install.md').find(({ language }) => language === 'lua');
  const cwd = scratchFolder({ 'init.lua': code, 'spec.ltl': `# größe\nsettles = ${FORMULA}\n` });
  const env = { ...environmentWithLtl(cwd), XDG_CACHE_HOME: cwd, XDG_DATA_HOME: cwd, XDG_STATE_HOME: cwd };
  const script = `luafile ${path.join(__dirname, 'neovim.lua')}`;
  const args = ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', 'spec.ltl', '-c', script];
  const { status, stdout, stderr } = spawnSync('nvim', args, { cwd, env, encoding: 'utf8' });

  expect(status, stderr).toBe(0);
  expect(stdout).toContain('Σ₃');
  expect(readFileSync(path.join(cwd, 'spec.ltl'), 'utf8')).toMatch(/^# größe\nsettles = /);
  const [{ classes, formula }] = ltlJson(['classify', 'spec.ltl'], { cwd }).answers;
  expect(classes.join()).toMatch(/^\w+2$/);
  expect(ltl(['equiv', formula, FORMULA]).stdout).toMatch(/^equivalent/i);
});
