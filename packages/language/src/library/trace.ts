import { traceOfBehaviour } from '../analysis/traces/json';
import { ChoiceNeeded, checkProperties } from '../analysis/traces/stream';
import type { Run } from '../analysis/traces/verdicts';
import { verdictData } from '../analysis/traces/wording';
import { libraryRunner } from '../node/library-runner';
import { Lines } from '../text/lines';
import { decodePieces } from '../text/pieces';
import { TraceError, type Trace } from '../text/trace';
import { findingsOf, limitsOf, specificationOf } from './calls';
import { LtlError, type TraceOptions, type TraceSource, type TraceVerdict } from './types';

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

export async function traceVerdicts(text: string, source: TraceSource, options: TraceOptions): Promise<TraceVerdict[]> {
  const { select } = options;
  if (select !== undefined && !(Number.isInteger(select) && select >= 1)) {
    throw new LtlError('input', 'the option "select" must be a whole number from 1');
  }
  const limits = limitsOf(options);
  const specification = specificationOf(text, options);
  if (specification.properties.length === 0) {
    const error = findingsOf(text, specification.problems).find(({ severity }) => severity === 'error');
    throw new LtlError('input', error ? `${error.line}:${error.column}: ${error.message}` : 'the text has no formula');
  }
  const run: Run = (kind, input) => libraryRunner.run(kind, input, { limits });
  try {
    const {
      results,
      notes: shared,
      warnings,
    } = await checkProperties(specification, opened(source), {
      run,
      audience: 'library',
      select,
      megabytes: limits.megabytes,
    });
    const lines = new Lines(text);
    return specification.properties.map((statement): TraceVerdict => {
      const { start, name, role, error } = statement;
      const result = results.get(statement);
      const notes = shared.concat(warnings.get(statement) ?? []);
      return {
        line: lines.positionAt(start).line + 1,
        ...(name && { name: name.text }),
        assumption: role === 'assumption',
        ...(result?.verdict ? verdictData(result) : { error: result?.error ?? error?.message }),
        ...(notes.length > 0 && { notes }),
      };
    });
  } catch (error) {
    throw refusalFor(error);
  }
}
