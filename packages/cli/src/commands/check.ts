import { InvalidArgumentError, Option } from 'commander';
import { describeExample, exampleHeading, signalsOf, toBehaviour, wholeFileInput } from '#language/analysis/behaviours';
import type { Illustrated } from '#language/analysis/checks/illustrated';
import { timingTable, withBuses } from '#language/analysis/timing-table';
import { diagnostic } from '#language/text/diagnostic';
import { checkSpecification, IGNORABLE_CODES } from '#language/analysis/checks/problems';
import { whyNoAnswer } from '#language/jobs/outcome';
import type { Span } from '#language/text/span';
import { readSources } from '../files/sources';
import type { Command } from '../frame/command';
import { readDocument, type Document } from '../frame/documents';
import { describeAt, markFailed, print, printJson, type Session } from '../frame/session';
import { busesOf } from '#language/analysis/scales';

interface Options {
  readonly spec?: boolean;
  readonly strict?: boolean;
  readonly ignore?: string[];
}

function addCodes(list: string, earlier: string[] = []): string[] {
  const codes = list.split(/[\s,]+/).filter(Boolean);
  if (codes.every((code) => IGNORABLE_CODES.some((known) => known === code))) return [...earlier, ...codes];
  throw new InvalidArgumentError(`The codes that can be ignored are ${IGNORABLE_CODES.join(', ')}.`);
}

export const check: Command<Options> = {
  name: 'check',
  summary: 'find contradictions and other mistakes',
  description:
    'Report properties that are unsatisfiable, tautologies, in conflict, redundant or vacuous, and whatever cannot be read. The exit status is 1 if anything is reported.',
  options: [
    new Option('--spec', 'also print a behaviour that satisfies the whole file'),
    new Option('--strict', 'also report advice, such as on a G that covers only a trigger'),
    new Option('--ignore <codes>', 'leave out findings with these codes, separated by commas').argParser(addCodes),
  ],
  usesWorker: () => true,
  examples: [
    ['ltl check arbiter.ltl', 'All checks'],
    ['ltl check --spec arbiter.ltl', 'See a behaviour that the file allows'],
    ['ltl check --ignore redundant --json *.ltl', 'For a script, without one of the codes'],
  ],
  async run(session, { spec, strict, ignore = [] }) {
    const { runner, limits } = session;
    for await (const source of readSources(session)) {
      const document = await readDocument(session, source);
      const findings = await checkSpecification(document.specification, {
        runner,
        limits,
        ignore,
        strict,
        audience: 'cli',
      });
      for (const finding of findings) printFinding(session, document, finding);
      if (spec) await printBehaviour(session, document);
    }
  },
};

function printFinding({ json }: Session, document: Document, finding: Illustrated): void {
  const { code, severity, message, related = [], scenarios = [], behaviour, suggestions } = finding;
  const lineOf = ({ start }: Span): number => document.lines.positionAt(start).line + 1;
  markFailed();
  if (json) {
    const lines = related.length > 0 ? related.map(lineOf) : undefined;
    printJson({
      file: document.fileLabel,
      line: lineOf(finding),
      code,
      severity,
      message,
      related: lines,
      behaviour,
      suggestions,
    });
  } else {
    print(describeAt(document, finding, severity, `${message} [${code}]`));
    for (const member of related) print(`  ${document.name}:${lineOf(member)}: ${member.message}`);
    for (const { title, trace, deadEnd } of scenarios) {
      const table = timingTable(withBuses(trace, busesOf(document.specification)), deadEnd);
      print(`${title}:\n${table}`.replace(/^(?=.)/gm, '  '));
    }
  }
}

/** A file with an error has no meaning, and its findings have said so. */
async function printBehaviour(session: Session, document: Document): Promise<void> {
  const { specification, fileLabel } = document;
  const { formula } = specification;
  if (!formula) return;
  const outcome = await session.runner.run('example', wholeFileInput(specification, formula), {
    limits: session.limits,
  });
  if (outcome.status !== 'done') {
    const message = `Not checked: whether a behaviour satisfies the file (${whyNoAnswer(outcome, 'cli')}).`;
    return printFinding(session, document, diagnostic('information', 'not-checked', { start: 0, end: 0 }, message));
  }
  const example = outcome.value;
  const what = fileLabel ?? 'the file';
  if (specification.separate && !example.satisfying) {
    return session.json
      ? undefined
      : print(`The properties of ${what} are separate questions. No one behaviour satisfies them all.`);
  }
  if (!session.json) return print(describeExample(example, what, signalsOf([specification, formula])));
  if (!example.satisfying) return;
  const message = `${exampleHeading(example, what)}.`;
  const behaviour = toBehaviour(example.satisfying);
  printJson({ file: fileLabel, line: 1, code: 'example', severity: 'information', message, behaviour });
}
