import { FormulaTable } from '#core/formula/table';
import { checkProperties } from '#language/analysis/traces/stream';
import { describeResult } from '#language/analysis/traces/wording';
import { traceJobs } from '#language/jobs/traces';
import { readSpecification } from '#language/frontends/read';
import { decodePieces } from '#language/text/pieces';
import { printInStyle } from '#language/writing/print';

export const runHere = async (kind, input) => ({
  status: 'done',
  value: traceJobs[kind](input, new FormulaTable()),
  ms: 0,
});

/** Each property's verdict or error in words, and then the notes. `trace` is a text, bytes, or a list of pieces. */
export async function verdicts(text, trace, options = {}) {
  const specification = readSpecification(text);
  const pieces = decodePieces(Array.isArray(trace) ? trace : [trace]);
  const { results, notes, warnings } = await checkProperties(specification, pieces, {
    run: runHere,
    audience: 'cli',
    ...options,
  });
  const print = (formula) => printInStyle(specification, formula);
  return [...[...results.values()].map((result) => describeResult(result, print)), ...notes, ...warnings.values()];
}
