// `node bench/fret.mjs [--without PATTERN]… PROJECT.json…` converts projects of FRET and times the verdict on each, as a
// whole process. Each pattern adds a run without the requirements whose ids match it, for the projects that have such.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ltl, ltlAnswers } from './command-line/processes.mjs';
import { median, printTable } from './command-line/report.mjs';

const RUNS = 5;

const options = { without: { type: 'string', multiple: true, default: [] } };
const { values, positionals: files } = parseArgs({ allowPositionals: true, options });
if (files.length === 0) {
  console.error('usage: node bench/fret.mjs [--without PATTERN]… PROJECT.json…');
  process.exit(2);
}

const folder = mkdtempSync(path.join(tmpdir(), 'ltl-fret-'));
const [exported, converted] = ['project.json', 'project.ltl'].map((name) => path.join(folder, name));

function measure(name, project) {
  writeFileSync(exported, JSON.stringify(project));
  writeFileSync(converted, ltl(['convert', '--to', 'ltl', exported]).stdout);
  const runs = Array.from({ length: RUNS }, () => ltlAnswers(['realise', '--verdict', converted]));
  const [{ realisable, error }] = runs[0].answers;
  const timeOf = (measured) => `${median(runs.map((run) => run[measured])).toFixed(2)} s`;
  return {
    Project: name,
    Verdict: error ?? (realisable ? 'realisable' : 'not realisable'),
    Time: timeOf('seconds'),
    Processor: timeOf('processorSeconds'),
    'Peak memory': `${Math.round(Math.max(...runs.map(({ megabytes }) => megabytes)))} MB`,
  };
}

try {
  printTable(
    files.flatMap((file) => {
      const [name, project] = [path.basename(file), JSON.parse(readFileSync(file, 'utf8'))];
      const variants = values.without.flatMap((pattern) => {
        const requirements = project.requirements.filter(({ reqid = '' }) => !new RegExp(pattern).test(reqid));
        if (requirements.length === project.requirements.length) return [];
        return [measure(`${name} without ${pattern}`, { ...project, requirements })];
      });
      return [measure(name, project), ...variants];
    }),
  );
} finally {
  rmSync(folder, { recursive: true });
}
