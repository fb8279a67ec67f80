// `node bench/traces-wide.mjs` shows how the time of `ltl trace` grows with the properties, each over a column of its own.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ltlAnswers } from './command-line/processes.mjs';
import { median, printTable } from './command-line/report.mjs';
import { wide, writeLog } from './traces/logs.mjs';

const RUNS = 3;

/** Properties and rows. The last two have the same number of cells. */
const SIZES = [
  [120, 10_000],
  [600, 10_000],
  [1200, 10_000],
  [120, 100_000],
];

const folder = mkdtempSync(path.join(tmpdir(), 'ltl-bench-'));
const [specification, file] = ['properties.ltl', 'log.csv'].map((name) => path.join(folder, name));

function measure([width, rows]) {
  const log = wide(width);
  writeFileSync(specification, log.properties.join('\n'));
  writeLog(file, log, rows);
  const runs = Array.from({ length: RUNS }, () => ltlAnswers(['trace', specification, file]));
  const open = runs[0].answers.filter(({ verdict }) => verdict === 'open');
  if (open.length !== width) throw new Error(`only ${open.length} of ${width} properties stayed open`);
  const middle = (key) => median(runs.map((run) => run[key]));
  return {
    Properties: width,
    Rows: rows,
    Seconds: middle('seconds').toFixed(2),
    'Processor seconds': middle('processorSeconds').toFixed(2),
    'Peak MB': Math.round(middle('megabytes')),
  };
}

try {
  printTable(SIZES.map(measure));
} finally {
  rmSync(folder, { recursive: true });
}
