// `node bench/bounds.mjs [ROWS]` prints the figures for bounds in logs in docs/figures.md.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ltlAnswers } from './command-line/processes.mjs';
import { median, printTable } from './command-line/report.mjs';
import { writeLog } from './traces/logs.mjs';

const ROWS = Number(process.argv[2] ?? 1_000_000);
const RUNS = 3;

/** The first is what the others are measured against. */
const PROPERTIES = [
  'G(a -> F b)',
  'G(a -> F[0..100](d & F[0..1000] b))',
  'G(a -> F[0..1000] G[0..200] !b)',
  'G(a -> F[0..10000000] b)',
  'G(a -> F[500000..10000000] b)',
  'G(b & Y[500000] true -> O[500000..10000000] a)',
];

/** `a` holds in every other row, at random, and `d` in every tenth. `b` comes in bursts, with 300 quiet rows between. */
const log = {
  header: ['time', 'a', 'b', 'd'],
  rows: (random) => (row) => [
    row,
    ...[row < 400 || random() < 0.5, row % 400 >= 300 && random() < 0.2, row % 50 === 0 || random() < 0.1].map(Number),
  ],
};

const folder = mkdtempSync(path.join(tmpdir(), 'ltl-bench-'));
const [specification, file] = ['property.ltl', 'log.csv'].map((name) => path.join(folder, name));

function check(property) {
  writeFileSync(specification, property);
  const { answers, ...usage } = ltlAnswers(['trace', specification, file]);
  if (answers[0].verdict !== 'open') throw new Error(`${property} did not stay open: ${JSON.stringify(answers[0])}`);
  return usage;
}

try {
  writeLog(file, log, ROWS);
  const runs = Array.from({ length: RUNS }, () => PROPERTIES.map(check));
  const of = (index, key) => median(runs.map((run) => run[index][key]));
  printTable(
    PROPERTIES.map((property, index) => ({
      Property: `\`${property}\``,
      Seconds: of(index, 'seconds').toFixed(2),
      Ratio: (of(index, 'seconds') / of(0, 'seconds')).toFixed(1),
      'Ratio of processor time': (of(index, 'processorSeconds') / of(0, 'processorSeconds')).toFixed(1),
      'Peak MB': Math.round(of(index, 'megabytes')),
    })),
  );
} finally {
  rmSync(folder, { recursive: true });
}
