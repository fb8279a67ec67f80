// What the library's functions share: checking what callers without a compiler pass, and running a job.
import { DEFAULT_LIMITS, type Limits } from '#core/budget';
import type { Written } from '#core/formula/formula';
import { printFormula } from '#core/formula/print';
import { isPrintable } from '#core/formula/printable';
import type { Source } from '../analysis/signature';
import type { Illustrated } from '../analysis/checks/illustrated';
import { DIALECT_NAMES } from '../model/dialect';
import { whyNoAnswer, type Outcome } from '../jobs/outcome';
import type { JobInput, JobKind, JobOutput } from '../jobs/registry';
import { heapFor, type HeapUse } from '../node/heap';
import { libraryRunner } from '../node/library-runner';
import { Lines } from '../text/lines';
import { readSpecification } from '../frontends/read';
import type { Specification } from '../model/specification';
import { LtlError, type Finding, type Options, type ReadOptions } from './types';
import { warn } from '../node/warn';

/** An option's value, which must be one of `choices`. The first is the default. */
export function choice<Value extends string>(name: string, value: Value | undefined, choices: readonly Value[]): Value {
  if (value === undefined || choices.includes(value)) return value ?? choices[0];
  throw new LtlError('input', `the option "${name}" must be one of ${choices.join(', ')}`);
}

export function limitsOf({ seconds = DEFAULT_LIMITS.seconds, megabytes = DEFAULT_LIMITS.megabytes }: Options): Limits {
  if ([seconds, megabytes].every((limit) => typeof limit === 'number' && limit > 0)) return { seconds, megabytes };
  throw new LtlError('input', 'the options "seconds" and "megabytes" must be numbers above 0');
}

const isParameters = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  Object.values(value).every((number) => Number.isSafeInteger(number) && number >= 0);

export function specificationOf(
  text: string,
  { dialect, fileName, parameters }: ReadOptions,
  use: HeapUse = 'working',
  keepBounds = false,
): Specification {
  if (typeof text !== 'string') throw new LtlError('input', 'the text must be a string');
  if (fileName !== undefined && typeof fileName !== 'string') {
    throw new LtlError('input', 'the option "fileName" must be a string');
  }
  if (parameters !== undefined && !isParameters(parameters)) {
    throw new LtlError('input', 'the option "parameters" must give each name a whole number, as in { n: 3 }');
  }
  return readSpecification(text, {
    dialect: dialect && choice('dialect', dialect, DIALECT_NAMES),
    fileName,
    parameters,
    heapBytes: heapFor(use),
    keepBounds,
  });
}

export function findingsOf(text: string, problems: readonly Illustrated[]): Finding[] {
  const lines = new Lines(text);
  return problems.map(({ start, code, severity, message, related = [], behaviour, suggestions }) => {
    const { line, character } = lines.positionAt(start);
    return {
      line: line + 1,
      column: character + 1,
      code,
      severity,
      message,
      ...(related.length > 0 && { related: related.map((place) => lines.positionAt(place.start).line + 1) }),
      ...(behaviour && { behaviour }),
      ...(suggestions && { suggestions }),
    };
  });
}

/** For a function whose answer has no place for them: what may be read otherwise than it was meant. */
function warnOfDoubts({ text, problems }: Specification): void {
  for (const { line, column, severity, message } of findingsOf(text, problems)) {
    if (severity !== 'error') warn(`${line}:${column}: ${message}`);
  }
}

/** What a whole text means. */
export function sourceOf(text: string, options: ReadOptions): Source {
  const specification = specificationOf(text, options);
  const { formula, properties, problems } = specification;
  const error = findingsOf(text, problems).find(({ severity }) => severity === 'error');
  if (error) throw new LtlError('input', `${error.line}:${error.column}: ${error.message}`);
  if (!formula || properties.length === 0) throw new LtlError('input', 'the text has no formula');
  warnOfDoubts(specification);
  return [specification, formula];
}

export const formulaOf = (text: string, options: ReadOptions): Written => sourceOf(text, options)[1];

export function resultText(formula: Written): string {
  if (!isPrintable(formula)) throw new LtlError('failed', 'the result is too large to print');
  return printFormula(formula);
}

export async function runJob<Kind extends JobKind>(
  kind: Kind,
  input: JobInput<Kind>,
  options: Options,
): Promise<JobOutput<Kind>> {
  return valueOf(await libraryRunner.run(kind, input, { limits: limitsOf(options) }));
}

export function valueOf<Value>(outcome: Outcome<Value>): Value {
  if (outcome.status === 'done') return outcome.value;
  throw new LtlError(outcome.status === 'gave-up' ? outcome.limit : 'failed', whyNoAnswer(outcome, 'library'));
}
