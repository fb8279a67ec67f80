// `node bench/numbers.mjs FILE…` measures the checks on specifications that need the solver. A `.json` file is a
// project of FRET, and is converted first. Without a file it takes `examples/tank.ltl`.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { inProject } from '../scripts/project.mjs';
import { ltl } from './command-line/processes.mjs';
import { printTable } from './command-line/report.mjs';
import { peakWithSolver } from './editor/memory.mjs';

const files = process.argv.length > 2 ? process.argv.slice(2) : [inProject('examples/tank.ltl')];
const timeOf = (run) => `${run.seconds.toFixed(1)} s (${run.processorSeconds.toFixed(1)} s)`;

const rows = [];
for (const file of files) {
  const text = file.endsWith('.json') ? ltl(['convert', '--to', 'ltl', file]).stdout : readFileSync(file, 'utf8');
  const [verdict, all] = [['--ignore', 'redundant,vacuous'], []].map((flags) =>
    ltl(['check', '--json', ...flags], text),
  );
  rows.push({
    File: path.basename(file),
    Findings:
      all.stdout
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line).code)
        .join(', ') || 'none',
    'Conflict or not (processor)': timeOf(verdict),
    'All checks (processor)': timeOf(all),
    "The server's peak": await peakWithSolver(text),
  });
}
printTable(rows);
