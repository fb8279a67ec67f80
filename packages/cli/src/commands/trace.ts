import { InvalidArgumentError, Option } from 'commander';
import { createReadStream } from 'node:fs';
import { ChoiceNeeded, checkProperties, type TraceReport } from '#language/analysis/traces/stream';
import type { Run } from '#language/analysis/traces/verdicts';
import { describeResult, verdictData } from '#language/analysis/traces/wording';
import type { Statement } from '#language/model/specification';
import { decodePieces } from '#language/text/pieces';
import { TraceError } from '#language/text/trace';
import { printInStyle } from '#language/writing/print';
import { STANDARD_INPUT } from '../files/sources';
import { reasonFor } from '../files/system-error';
import { UsageError, type Command } from '../frame/command';
import { readDocuments, type Document } from '../frame/documents';
import { progress } from '../frame/progress';
import { markFailed, print, printJson, report, reportAt, type Session } from '../frame/session';

interface Options {
  readonly select?: number;
}

function ordinal(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(text);
}

export const trace: Command<Options> = {
  name: 'trace',
  summary: 'check a log or a counterexample against each property',
  description:
    'Say whether each property is satisfied, violated or still open on a trace: a CSV or TSV log, a behaviour from --json, or the output of NuSMV. Rows count from 0. The exit status is 1 if a property is violated.',
  operands: [
    ['<specification>', 'the properties; - for standard input'],
    ['<trace>', 'the log or counterexample; - for standard input'],
  ],
  options: [
    new Option('--select <number>', 'which trace, if the file holds several; the first is 1').argParser(ordinal),
  ],
  usesWorker: () => true,
  examples: [
    ['ltl trace arbiter.ltl run.csv', 'A log with a column for each atom or variable'],
    ['ltl trace --select 2 arbiter.smv nusmv.out', "The second of NuSMV's counterexamples"],
    ['zcat run.csv.gz | ltl trace --json arbiter.ltl -', 'A log of any length'],
  ],
  async run(session, { select }) {
    const [specificationPath, path] = session.operands;
    const piped = path === STANDARD_INPUT;
    if (piped && specificationPath === STANDARD_INPUT)
      throw new UsageError('only one of the two can be standard input');
    const name = piped ? '<stdin>' : path;
    const run: Run = (kind, input) => session.runner.run(kind, input, { limits: session.limits });
    for await (const document of readDocuments({ ...session, operands: [specificationPath] })) {
      const { specification } = document;
      if (specification.properties.length === 0) return report(document.name, 'error', 'there is no property to check');
      progress.source = name;
      try {
        const pieces = decodePieces(piped ? process.stdin : createReadStream(path));
        printReport(
          session,
          document,
          name,
          await checkProperties(specification, pieces, {
            run,
            audience: 'cli',
            select,
            megabytes: session.limits.megabytes,
          }),
        );
      } catch (error) {
        const message = whyUnread(error);
        report(name, 'error', message);
        if (session.json)
          for (const statement of specification.properties)
            printJson({ ...identity(document, statement), error: message });
      }
    }
  },
};

function whyUnread(error: unknown): string {
  if (!(error instanceof TraceError)) return reasonFor(error);
  if (!(error instanceof ChoiceNeeded) || error.titles.length === 1) return error.message;
  const list = error.titles.map((title, index) => `\n  ${index + 1}: ${title}`).join('');
  return `${error.message} Choose one with --select NUMBER:${list}`;
}

function identity(
  { lines }: Document,
  { start, name, role }: Statement,
): { line: number; name?: string; assumption?: true } {
  return { line: lines.positionAt(start).line + 1, name: name?.text, assumption: role === 'assumption' || undefined };
}

function printReport(
  { json }: Session,
  document: Document,
  traceName: string,
  { results, notes, warnings }: TraceReport,
): void {
  const { specification } = document;
  for (const note of notes) report(traceName, 'warning', note);
  const faults = new Set([...results.values()].flatMap((result) => (result.verdict || result.why ? [] : result.error)));
  for (const fault of faults) report(traceName, 'error', fault);

  for (const statement of specification.properties) {
    const fields = identity(document, statement);
    const result = results.get(statement) ?? { error: statement.error?.message ?? 'the file has an error' };
    if (!result.verdict && result.why) reportAt(document, statement.body, 'error', result.error);
    const warning = warnings.get(statement);
    if (warning) reportAt(document, statement.body, 'warning', warning);
    if (result.verdict === 'violated') markFailed();
    if (json) {
      const answer = result.verdict ? verdictData(result) : { error: result.error };
      const all = notes.concat(warning ?? []);
      printJson({ ...fields, ...answer, ...(all.length > 0 && { notes: all }) });
    } else {
      const label = [fields.line, fields.name, fields.assumption && 'assumption'].filter(Boolean).join(': ');
      const text = result.verdict && describeResult(result, (formula) => printInStyle(specification, formula));
      print(`${label}: ${text ?? 'not checked'}`);
    }
  }
}
