// Runs the built command line, as a user would. `npm test` builds it first.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const LTL = path.join(ROOT, 'dist/ltl.cjs');

/** A folder with these files, removed when the test ends. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'ltl-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export function ltl(args: string[], { input = '', cwd = ROOT }: { input?: string | Uint8Array; cwd?: string } = {}) {
  const options = { input, cwd, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [LTL, ...args], options);
  return { status, stdout, stderr };
}

/** The same with `--json`. Each line is in `answers`, without its `ms`. */
export function ltlJson(args: string[], options?: Parameters<typeof ltl>[1]) {
  const { stdout, ...rest } = ltl([...args, '--json'], options);
  const lines = stdout.split('\n').filter(Boolean);
  return {
    ...rest,
    answers: lines.map((line) => JSON.parse(line, (key, value) => (key === 'ms' ? undefined : value))),
  };
}
