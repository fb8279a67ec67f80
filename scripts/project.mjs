// What the scripts share. It imports no package, because it runs before they are installed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const inProject = (...parts) => path.join(ROOT, ...parts);

/** Runs a program in the project's root, and ends this script if it fails. */
function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export const runScript = (script, args = [], options = {}) =>
  run(process.execPath, [inProject(script), ...args], options);

/** Brings a checkout, even a fresh one, to where `dist` matches the sources. */
export function installAndBuild() {
  if (!existsSync(inProject('node_modules/esbuild'))) {
    // Under `npm install --global` or `--omit=dev`, npm hands those settings down to us.
    const args = ['ci', '--global=false', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
    // On Windows `npm` is a batch file, which only a shell can start.
    run('npm', args, { shell: process.platform === 'win32', stdio: ['ignore', 2, 2] });
  }
  runScript('scripts/build.mjs');
}
