import { build } from 'esbuild';
import { createRequire } from 'node:module';
import { inProject } from '../../scripts/project.mjs';
import { textOf } from './corpus.mjs';
import { ltlAnswers, spot } from './processes.mjs';
import { geometricMean, printTable } from './report.mjs';

const SPOT_SECONDS = 10;

/** A function from a formula's text to its negation normal form, from the sources: the library does not expose it. */
async function loadReader() {
  const contents = `import { toNnf } from '#core/formula/nnf';
    import { readSpecification } from '#language/frontends/read';
    export const read = (text) => toNnf(readSpecification(text).formula);`;
  const outfile = inProject('node_modules/.cache/bench-reader.cjs');
  await build({ stdin: { contents, resolveDir: inProject() }, bundle: true, platform: 'node', outfile });
  return createRequire(import.meta.url)(outfile).read;
}

const statesOf = ({ hoa }) => hoa && Number(/^States: (\d+)/m.exec(hoa)[1]);
const pairsOf = ({ hoa }) => hoa && Number(/^acc-name: Rabin (\d+)/m.exec(hoa)[1]);

/** Our sizes over a peer's, on the formulas that both answered. */
const ratiosOf = (ours, theirs) => ours.flatMap((size, index) => (size && theirs[index] ? [size / theirs[index]] : []));

function compare(ours, theirs) {
  const ratios = ratiosOf(ours, theirs);
  const counts = [-1, 0, 1].map((sign) => ratios.filter((ratio) => Math.sign(ratio - 1) === sign).length);
  return ratios.length === 0 ? '–' : `${geometricMean(ratios).toFixed(2)} (${counts.join(' / ')})`;
}

function bestPeer(sizes = {}) {
  const answered = Object.values(sizes).filter(Boolean);
  return answered.length > 0 ? Math.min(...answered) : undefined;
}

/** Spot's output for each formula, one process each so that it can give up on one alone. */
const spotOutputs = (folder, program, args, rows) =>
  rows.map(({ formula }) => {
    const { status, stdout } = spot(folder, program, args, formula, { timeout: SPOT_SECONDS * 1000 });
    return status === 0 ? stdout : undefined;
  });

const unanswered = (answers) => answers.filter(({ error }) => error).length;

export async function normalFormSizes(corpora, spotFolder) {
  const read = await loadReader();
  const sizeOf = (text) => text && read(text).size;
  const table = corpora.flatMap(({ name, rows: all }) => {
    const rows = all.filter(({ formula }) => read(formula).delta > 2);
    if (rows.length === 0) return [];
    const { answers, megabytes } = ltlAnswers(['normalise'], textOf(rows));
    const sizes = answers.map(({ result }) => sizeOf(result));
    const spotSizes = spotFolder ? spotOutputs(spotFolder, 'ltlfilt', ['--to-delta2'], rows).map(sizeOf) : [];
    return {
      Corpus: name,
      'Above Δ₂': rows.length,
      Unanswered: unanswered(answers),
      'To the best peer': compare(
        sizes,
        rows.map((row) => bestPeer(row.normalise)),
      ),
      'To Spot': compare(sizes, spotSizes),
      'Peak MB': Math.round(megabytes),
    };
  });
  printTable(table);
}

export function automatonSizes(corpora, spotFolder) {
  const table = corpora.map(({ name, rows }) => {
    const { answers, megabytes } = ltlAnswers(['drw'], textOf(rows));
    const states = answers.map(statesOf);
    const spotStates = spotFolder
      ? spotOutputs(spotFolder, 'ltl2tgba', ['-D', '-P', '--stats=%s'], rows).map(Number)
      : [];
    return {
      Corpus: name,
      Formulas: rows.length,
      Unanswered: unanswered(answers),
      'To the best peer': compare(
        states,
        rows.map((row) => bestPeer(row.drw)),
      ),
      'To Spot': compare(states, spotStates),
      'At worst': spotFolder ? Math.max(...ratiosOf(states, spotStates)).toFixed(2) : '–',
      'Mean pairs': (answers.reduce((sum, answer) => sum + (pairsOf(answer) ?? 0), 0) / rows.length).toFixed(2),
      'Peak MB': Math.round(megabytes),
    };
  });
  printTable(table);
}

/** The paper's own comparison: against the translation of Esparza, Křetínský and Sickert, as Owl implements it. */
export function paperComparison(corpora) {
  const table = corpora
    .filter(({ isLarge }) => !isLarge)
    .map(({ name, rows }) => {
      const peer = rows.map((row) => row.drw?.owlEKS20);
      const against = (method) =>
        compare(ltlAnswers(['drw', '--method', method], textOf(rows)).answers.map(statesOf), peer);
      return { Corpus: name, '`--method paper`': against('paper'), '`--method best`': against('best') };
    });
  printTable(table);
}
