import { traceOfBehaviour } from '../analysis/traces/json';
import { junitOf, summaryOf, verdictsOf, type LogVerdicts } from '../analysis/traces/report';
import { ChoiceNeeded, checkProperties } from '../analysis/traces/stream';
import type { Run } from '../analysis/traces/verdicts';
import type { Specification } from '../model/specification';
import { libraryRunner } from '../node/library-runner';
import { decodePieces } from '../text/pieces';
import { TraceError, type Trace } from '../text/trace';
import { findingsOf, limitsOf, specificationOf } from './calls';
import { LtlError, type LogResults, type TraceOptions, type TraceSource, type TraceVerdict } from './types';

const isPiece = (piece: unknown): piece is string | Uint8Array =>
  typeof piece === 'string' || piece instanceof Uint8Array;

async function* checked(pieces: AsyncIterable<unknown>): AsyncGenerator<string | Uint8Array> {
  for await (const piece of pieces) {
    if (!isPiece(piece)) throw new LtlError('input', 'the pieces of a trace must be strings or bytes');
    yield piece;
  }
}

function opened(source: TraceSource): Trace | AsyncIterable<string> {
  if (isPiece(source)) return decodePieces([source]);
  if (typeof source !== 'object' || source === null) {
    throw new LtlError('input', 'the trace must be a text, a stream or a behaviour');
  }
  return Symbol.asyncIterator in source ? decodePieces(checked(source)) : traceOfBehaviour(source);
}

function refusalFor(error: unknown): unknown {
  if (!(error instanceof TraceError)) return error;
  const titles = error instanceof ChoiceNeeded && error.titles.length > 1 ? error.titles : [];
  const list = titles.map((title, index) => `\n  ${index + 1}: ${title}`).join('');
  return new LtlError('input', error.message + (list && ` Choose one with the option "select":${list}`));
}

/** Checks the options and reads the text, once for all traces. */
function checkerOf(
  text: string,
  options: TraceOptions,
): { specification: Specification; check(source: TraceSource): Promise<TraceVerdict[]> } {
  const { select, all, finished, time, clock } = options;
  if (select !== undefined && !(Number.isInteger(select) && select >= 1)) {
    throw new LtlError('input', 'the option "select" must be a whole number from 1');
  }
  if ([time, clock].some((name) => name !== undefined && typeof name !== 'string')) {
    throw new LtlError('input', 'the options "time" and "clock" must be the names of columns');
  }
  const limits = limitsOf(options);
  const specification = specificationOf(text, options, 'working', true);
  if (specification.properties.length === 0) {
    const error = findingsOf(text, specification.problems).find(({ severity }) => severity === 'error');
    throw new LtlError('input', error ? `${error.line}:${error.column}: ${error.message}` : 'the text has no formula');
  }
  const run: Run = (kind, input) => libraryRunner.run(kind, input, { limits });
  const settings = {
    run,
    select,
    all: Boolean(all),
    finished: Boolean(finished),
    time,
    clock,
    megabytes: limits.megabytes,
  };
  async function check(source: TraceSource): Promise<TraceVerdict[]> {
    try {
      return verdictsOf(
        specification,
        await checkProperties(specification, opened(source), { ...settings, audience: 'library' }),
      );
    } catch (error) {
      throw refusalFor(error);
    }
  }
  return { specification, check };
}

export const traceVerdicts = async (
  text: string,
  source: TraceSource,
  options: TraceOptions,
): Promise<TraceVerdict[]> => checkerOf(text, options).check(source);

export async function logResults(
  text: string,
  sources: Readonly<Record<string, TraceSource>>,
  options: TraceOptions,
): Promise<LogResults> {
  if (typeof sources !== 'object' || sources === null)
    throw new LtlError('input', 'the logs must be an object that gives each by its name');
  const { specification, check } = checkerOf(text, options);
  function unread(error: unknown): TraceVerdict[] {
    if (!(error instanceof LtlError)) throw error;
    return verdictsOf(specification, error.message);
  }
  const logs: LogVerdicts[] = [];
  for (const [name, source] of Object.entries(sources))
    logs.push({ name, verdicts: await check(source).catch(unread) });
  return { logs, summary: summaryOf(logs), junit: junitOf(specification, logs) };
}
