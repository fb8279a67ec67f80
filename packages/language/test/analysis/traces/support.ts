import { expect, test } from 'vitest';
import { FormulaTable } from '#core/formula/table';
import { checkProperties } from '#language/analysis/traces/stream';
import { describeFindings, describeResult } from '#language/analysis/traces/wording';
import { traceJobs } from '#language/jobs/traces';
import { readSpecification } from '#language/frontends/read';
import { decodePieces } from '#language/text/pieces';
import { printInStyle } from '#language/writing/print';

export const runHere = async (kind, input) => ({
  status: 'done',
  value: traceJobs[kind](input, new FormulaTable()),
  ms: 0,
});

async function inWords(describe, text, trace, options = {}) {
  const specification = readSpecification(text, { keepBounds: true });
  const pieces = decodePieces(Array.isArray(trace) ? trace : [trace]);
  const { results, notes, warnings } = await checkProperties(specification, pieces, {
    run: runHere,
    audience: 'cli',
    ...options,
  });
  const print = (formula) => printInStyle(specification, formula);
  return [...[...results.values()].flatMap((result) => describe(result, print)), ...notes, ...warnings.values()];
}

/** Each property's verdict or error in words, and then the notes. `trace` is a text, bytes, or a list of pieces. */
export const verdicts = (text, trace, options = {}) => inWords(describeResult, text, trace, options);

/** The same as the command line prints it. For a log that cannot be read, the error alone. */
export const findings = (text, trace, options = {}) =>
  inWords(describeFindings, text, trace, options).catch(({ message }) => [message]);

export const says = (text) => expect.stringContaining(text);

/** A case is a specification, a log with `/` for its line ends, the options, and the lines of `findings`. */
export function checkFindings(title, cases) {
  test.each(cases)(`${title}: %j on %j with %j`, async (text, log, options, ...expected) => {
    expect(await findings(text, log.replaceAll(' / ', '\n'), options)).toEqual(expected);
  });
}
