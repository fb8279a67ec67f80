import { textOf } from './corpus.mjs';
import { ltl, spot } from './processes.mjs';
import { median, printTable } from './report.mjs';

const repeat = (count, run) => Array.from({ length: count }, run);
const medianOf = (runs, field) => median(runs.map((run) => run[field]));
const seconds = (value) => `${value.toFixed(2)} s`;

/** `ltl drw` and Spot in turn on one file: each corpus of specifications alone, and all the others together. */
export function race(corpora, spotFolder) {
  const small = corpora.filter(({ isLarge }) => !isLarge);
  const groups = [small, ...corpora.filter(({ isLarge }) => isLarge).map((corpus) => [corpus])];
  const table = groups
    .filter((group) => group.length > 0)
    .map((group) => {
      const rows = group.flatMap((corpus) => corpus.rows).filter(({ drw }) => !drw || drw.spotParity);
      const text = textOf(rows);
      const runs = repeat(group === small ? 5 : 3, () => ({
        ...ltl(['drw'], text),
        spotSeconds: spotFolder ? spot(spotFolder, 'ltl2tgba', ['-D', '-P'], text).seconds : NaN,
      }));
      const [ours, theirs] = [medianOf(runs, 'seconds'), medianOf(runs, 'spotSeconds')];
      return {
        File: group.map(({ name }) => name).join(' + '),
        Formulas: rows.length,
        '`ltl drw`': seconds(ours),
        'Its processor time': seconds(medianOf(runs, 'processorSeconds')),
        'Peak MB': Math.round(medianOf(runs, 'megabytes')),
        Spot: spotFolder ? seconds(theirs) : '–',
        Ratio: spotFolder ? (ours / theirs).toFixed(2) : '–',
      };
    });
  printTable(table);
}

/** Whole-process times on generated input. */
export function scaling() {
  const time = (args, input) =>
    medianOf(
      repeat(5, () => ltl(args, input)),
      'seconds',
    );
  const properties = (count) =>
    repeat(count, (_, index) => `G(r${index} -> F(g${index} & X(!r${index} U done)))\n`).join('');
  const [few, many] = [2000, 20_000].map((count) => time(['classify'], properties(count)));
  const chains = ['GF', 'FG'].flatMap((limit) =>
    ['&', '\\|'].map((operator) => {
      const formula = repeat(64, (_, index) => `${limit} a${index + 1}`).join(` ${operator.at(-1)} `);
      return [
        `\`ltl drw\` on \`${limit} a1 ${operator} … ${operator} ${limit} a64\``,
        seconds(time(['drw', '-f', formula])),
      ];
    }),
  );
  const figures = [
    ["`ltl classify -f 'G a'`", seconds(time(['classify', '-f', 'G a']))],
    [
      '`ltl classify` on 2,000 and 20,000 properties',
      `${seconds(few)} and ${seconds(many)}, ${(many / few).toFixed(1)}×`,
    ],
    ...chains,
  ];
  printTable(figures.map(([Measure, Figure]) => ({ Measure, Figure })));
}
