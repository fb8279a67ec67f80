import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ltl } from './processes.mjs';
import { printTable } from './report.mjs';

const nested = (open, depth) => `${open.repeat(depth)}a${')'.repeat(depth)}`;

const INPUTS = {
  '20,000 levels of `X(`': nested('X(', 20_000),
  '20,001 levels of `X(`': nested('X(', 20_001),
  '2,000,000 levels of brackets': nested('(', 2_000_000),
  '1,000,000 times `a U`': `${'a U '.repeat(1_000_000)}a`,
  'A bound of 1,001': 'F[0..1001] a',
  'A file of 6 MB': 'G a\n'.repeat(1_500_000),
};

/** `ltl classify` on input at and past the limits of the language, under a heap of 512 MB. */
export function limits() {
  const folder = mkdtempSync(path.join(tmpdir(), 'ltl-bench-'));
  const file = path.join(folder, 'input.ltl');
  const options = process.env.NODE_OPTIONS;
  process.env.NODE_OPTIONS = '--max-old-space-size=512';
  const table = Object.entries(INPUTS).map(([Input, text]) => {
    writeFileSync(file, text);
    const { stdout, seconds, megabytes } = ltl(['classify', file]);
    return {
      Input,
      Result: stdout ? 'classified' : 'refused',
      Seconds: seconds.toFixed(2),
      'Peak MB': Math.round(megabytes),
    };
  });
  process.env.NODE_OPTIONS = options ?? '';
  rmSync(folder, { recursive: true });
  printTable(table);
}
