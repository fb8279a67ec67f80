// What the command line and the library report of one log or several: verdicts as data, a summary, and JUnit's XML.
import type { Specification, Statement } from '../../model/specification';
import { Lines } from '../../text/lines';
import { listOf, withCommas } from '../../text/wording';
import type { TraceReport } from './stream';
import { describeViolation, describeViolations, verdictData, type VerdictData } from './wording';

/** It has either a `verdict` or an `error`. */
export interface StatementVerdict extends Partial<VerdictData> {
  readonly line: number;
  readonly name?: string;
  readonly assumption: boolean;
  readonly error?: string;
  readonly notes?: readonly string[];
}

export interface LogVerdicts {
  readonly name: string;
  /** One for each of the specification's properties, in their order. */
  readonly verdicts: readonly StatementVerdict[];
}

/** `outcome` may be why the trace could not be read. */
export function verdictsOf(specification: Specification, outcome: TraceReport | string): StatementVerdict[] {
  const lines = new Lines(specification.text);
  function answerFor(statement: Statement): Omit<StatementVerdict, 'line' | 'assumption'> {
    if (typeof outcome === 'string') return { error: outcome };
    const result = outcome.results.get(statement) ?? { error: statement.error?.message ?? 'the file has an error' };
    const notes = outcome.notes.concat(outcome.warnings.get(statement) ?? [], result.cutShort ?? []);
    return { ...(result.verdict ? verdictData(result) : { error: result.error }), ...(notes.length > 0 && { notes }) };
  }
  return specification.properties.map((statement) => ({
    line: lines.positionAt(statement.start).line + 1,
    ...(statement.name && { name: statement.name.text }),
    assumption: statement.role === 'assumption',
    ...answerFor(statement),
  }));
}

export interface Summary {
  readonly violated: number;
  readonly unchecked: number;
  readonly satisfied: number;
  readonly open: number;
  /** The lines of the properties that no log has triggered. */
  readonly neverTriggered: readonly number[];
}

export function summaryOf(logs: readonly LogVerdicts[]): Summary {
  const all = logs.flatMap(({ verdicts }) => verdicts);
  const count = (wanted: StatementVerdict['verdict']): number => all.filter(({ verdict }) => verdict === wanted).length;
  const isIdle = (index: number): boolean => {
    const checked = logs.map(({ verdicts }) => verdicts[index]).filter(({ verdict }) => verdict);
    return checked.length > 0 && checked.every(({ triggers }) => triggers === 0);
  };
  return {
    violated: count('violated'),
    unchecked: count(undefined),
    satisfied: count('satisfied'),
    open: count('open'),
    neverTriggered: (logs[0]?.verdicts ?? []).flatMap(({ line }, index) => (isIdle(index) ? line : [])),
  };
}

export function describeSummary({ violated, unchecked, satisfied, open, neverTriggered }: Summary): string {
  const counts = Object.entries({ violated, 'not checked': unchecked, satisfied, open }).filter(
    ([, count]) => count > 0,
  );
  const lines = `${neverTriggered.length === 1 ? 'line' : 'lines'} ${listOf(neverTriggered.map(String))}`;
  const idle = neverTriggered.length > 0 ? `; never triggered: ${lines}` : '';
  return counts.map(([what, count]) => `${withCommas(count)} ${what}`).join(', ') + idle;
}

/** XML has no way to write most control characters, or half a surrogate pair. */
const escaped = (text: string): string =>
  text
    .replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);

function tag(name: string, attributes: Readonly<Record<string, string | number>>, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(String(value))}"`);
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

const onLines = (elements: readonly string[], depth: number): string =>
  elements.length > 0
    ? `${elements.map((each) => `\n${'  '.repeat(depth)}${each}`).join('')}\n${'  '.repeat(depth - 1)}`
    : '';

const outcomeOf = ({ verdict, triggers }: StatementVerdict): 'failure' | 'error' | 'skipped' | undefined =>
  !verdict ? 'error' : verdict === 'violated' ? 'failure' : triggers === 0 ? 'skipped' : undefined;

function countsOf(verdicts: readonly StatementVerdict[]): Record<string, number> {
  const count = (outcome: string): number => verdicts.filter((each) => outcomeOf(each) === outcome).length;
  return { tests: verdicts.length, failures: count('failure'), errors: count('error'), skipped: count('skipped') };
}

/** A suite for each log, and a case for each property. One that was never triggered has tested nothing, and is skipped. */
export function junitOf({ properties, text }: Specification, logs: readonly LogVerdicts[]): string {
  function caseOf(log: string, answer: StatementVerdict, { body }: Statement): string {
    const { name, error, violation, violations = [], verdict, notes = [] } = answer;
    const formula = text.slice(body.start, body.end).replace(/\s+/g, ' ');
    const outcome = outcomeOf(answer);
    const message =
      error ??
      (violation ? `violated ${describeViolation(violation)}` : outcome === 'skipped' ? 'never triggered' : 'violated');
    const details = outcome === 'failure' ? [formula, ...describeViolations(violations)].join('\n') : '';
    const remarks = verdict === 'open' ? ['The log leaves it open.', ...notes] : notes;
    const inner = [
      ...(outcome ? [tag(outcome, { message }, escaped(details))] : []),
      ...(remarks.length > 0 ? [tag('system-out', {}, escaped(remarks.join('\n')))] : []),
    ];
    return tag('testcase', { classname: log, name: name ?? formula }, onLines(inner, 3));
  }
  const suites = logs.map(({ name, verdicts }) => {
    const cases = verdicts.map((answer, index) => caseOf(name, answer, properties[index]));
    return tag('testsuite', { name, ...countsOf(verdicts) }, onLines(cases, 2));
  });
  const all = countsOf(logs.flatMap(({ verdicts }) => verdicts));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('testsuites', all, onLines(suites, 1))}\n`;
}
