import { InvalidArgumentError, Option } from 'commander';
import { createReadStream, readFileSync, statSync, writeFileSync } from 'node:fs';
import {
  describeSummary,
  junitOf,
  summaryOf,
  verdictsOf,
  type LogVerdicts,
  type StatementVerdict,
} from '#language/analysis/traces/report';
import { ChoiceNeeded, checkProperties, type TraceReport } from '#language/analysis/traces/stream';
import type { Run } from '#language/analysis/traces/verdicts';
import { describeFindings } from '#language/analysis/traces/wording';
import { decodePieces } from '#language/text/pieces';
import { TraceError } from '#language/text/trace';
import { printInStyle } from '#language/writing/print';
import { readSource, STANDARD_INPUT } from '../files/sources';
import { reasonFor } from '../files/system-error';
import { UsageError, type Command } from '../frame/command';
import { readDocument, reportProblems, type Document } from '../frame/documents';
import { progress } from '../frame/progress';
import { markFailed, print, printJson, report, reportAt, type Session } from '../frame/session';

interface Options {
  readonly all?: boolean;
  readonly finished?: boolean;
  readonly time?: string;
  readonly clock?: string;
  readonly junit?: string;
  readonly select?: number;
}

function ordinal(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(text);
}

export const trace: Command<Options> = {
  name: 'trace',
  summary: 'check logs or a counterexample against each property',
  description:
    'Say whether each property is satisfied, violated or still open on a trace: a log in CSV, TSV, JSON Lines or VCD, a behaviour from --json, or the output of NuSMV or of spin -t -p -g. Rows count from 0. The exit status is 1 if a property is violated.',
  operands: [
    ['<specification>', 'the properties; - for standard input'],
    ['<traces...>', 'the logs or counterexamples; - for standard input'],
  ],
  options: [
    new Option('--all', "list every violation, and count each property's triggers"),
    new Option('--finished', 'the run is over: an unmet F, U or X is violated, and the rest is satisfied'),
    new Option('--time <column>', 'the column of time stamps, if it is not time, t or timestamp'),
    new Option('--clock <signal>', 'take a step just before each rising edge of this signal'),
    new Option('--junit <file>', 'also write the results to this file, as JUnit XML'),
    new Option('--select <number>', 'which trace, if the file holds several; the first is 1').argParser(ordinal),
  ],
  usesWorker: () => true,
  examples: [
    ['ltl trace arbiter.ltl run.csv', 'A log with a column for each atom or variable'],
    ['ltl trace --finished --junit results.xml arbiter.ltl logs/*.csv', 'Finished runs as tests'],
    ['ltl trace --all --clock clk arbiter.ltl dump.vcd', 'Every violation in a waveform'],
    ['ltl trace --select 2 arbiter.smv nusmv.out', "The second of NuSMV's counterexamples"],
    ['zcat run.csv.gz | ltl trace --json arbiter.ltl -', 'A log of any length'],
  ],
  async run(session, options) {
    const [specificationPath, ...paths] = session.operands;
    if (session.operands.filter((path) => path === STANDARD_INPUT).length > 1) {
      throw new UsageError('only one of the files can be standard input');
    }
    if (options.junit !== undefined && holdsOtherText(options.junit)) {
      throw new UsageError(`--junit would overwrite ${options.junit}, which is not a report`);
    }
    const source = await readSource(specificationPath);
    if (!source) return;
    const document = await readDocument({ ...session, operands: [specificationPath] }, source, 'working', true);
    reportProblems(document);
    const { specification } = document;
    if (specification.properties.length === 0) return report(document.name, 'error', 'there is no property to check');

    const printer = new Printer(session, document, paths.length > 1);
    const logs: LogVerdicts[] = [];
    for (const path of paths) {
      const name = path === STANDARD_INPUT ? '<stdin>' : path;
      progress.source = name;
      const outcome = await check(session, document, path, options).catch(whyUnread);
      logs.push({ name, verdicts: verdictsOf(specification, outcome) });
      printer.print(logs[logs.length - 1], outcome);
    }
    printer.close(logs);
    try {
      if (options.junit !== undefined) writeFileSync(options.junit, junitOf(specification, logs));
    } catch (error) {
      report(options.junit!, 'error', reasonFor(error));
    }
  },
};

/** In `--junit logs/*.csv`, the first log would become the report. */
function holdsOtherText(path: string): boolean {
  try {
    return statSync(path).isFile() && !/^\s*(<\?xml|<testsuite|$)/.test(readFileSync(path, 'utf8'));
  } catch {
    return false;
  }
}

async function check(
  { runner, limits }: Session,
  { specification }: Document,
  path: string,
  options: Options,
): Promise<TraceReport> {
  const run: Run = (kind, input) => runner.run(kind, input, { limits });
  const pieces = decodePieces(path === STANDARD_INPUT ? process.stdin : createReadStream(path));
  return checkProperties(specification, pieces, { ...options, run, audience: 'cli', megabytes: limits.megabytes });
}

function whyUnread(error: unknown): string {
  if (!(error instanceof TraceError)) return reasonFor(error);
  if (!(error instanceof ChoiceNeeded) || error.titles.length === 1) return error.message;
  const list = error.titles.map((title, index) => `\n  ${index + 1}: ${title}`).join('');
  return `${error.message} Choose one with --select NUMBER:${list}`;
}

/** Of several logs, the text has only what is violated or not checked. */
class Printer {
  /** A warning about a statement is the same for each log. */
  private readonly warned = new Set<number>();

  constructor(
    private readonly session: Session,
    private readonly document: Document,
    private readonly hasSeveral: boolean,
  ) {}

  print({ name, verdicts }: LogVerdicts, outcome: TraceReport | string): void {
    if (verdicts.some(({ verdict }) => verdict === 'violated')) markFailed();
    if (typeof outcome === 'string') report(name, 'error', outcome);
    else this.reportDoubts(name, outcome);
    if (this.session.json) {
      const trace = this.hasSeveral ? name : undefined;
      for (const each of verdicts) printJson({ trace, ...each, assumption: each.assumption || undefined });
    } else if (typeof outcome !== 'string') this.printText(name, verdicts, outcome);
  }

  close(logs: readonly LogVerdicts[]): void {
    const [{ verdicts }] = logs;
    if (this.session.json || (!this.hasSeveral && (verdicts.length === 1 || verdicts.every(({ error }) => error))))
      return;
    print(`${this.hasSeveral ? `${logs.length} logs` : 'In all'}: ${describeSummary(summaryOf(logs))}`);
  }

  private reportDoubts(name: string, { results, notes, warnings }: TraceReport): void {
    for (const note of notes) report(name, 'warning', note);
    const faults = [...results.values()].flatMap((result) =>
      result.verdict || result.why ? (result.cutShort ?? []) : result.error,
    );
    for (const fault of new Set(faults)) report(name, 'error', fault);
    for (const [statement, result] of results) {
      if (!result.verdict && result.why) reportAt(this.document, statement.body, 'error', result.error);
      const warning = warnings.get(statement);
      if (!warning || this.warned.has(statement.start)) continue;
      this.warned.add(statement.start);
      reportAt(this.document, statement.body, 'warning', warning);
    }
  }

  private printText(log: string, verdicts: readonly StatementVerdict[], { results }: TraceReport): void {
    const { specification } = this.document;
    const isQuiet = ({ verdict }: StatementVerdict): boolean =>
      this.hasSeveral && (verdict === 'satisfied' || verdict === 'open');
    if (verdicts.every(isQuiet)) print(`${log}: no violation`);
    verdicts.forEach((each, index) => {
      if (isQuiet(each)) return;
      const result = results.get(specification.properties[index]);
      const label = [this.hasSeveral && log, each.line, each.name, each.assumption && 'assumption'].filter(Boolean);
      const lines = result?.verdict
        ? describeFindings(result, (formula) => printInStyle(specification, formula))
        : ['not checked'];
      print(`${label.join(': ')}: ${lines.join('\n  ')}`);
    });
  }
}
