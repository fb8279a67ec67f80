import { className, smallestClasses } from '#core/formula/hierarchy';
import { pack, unpack } from '#core/formula/pack';
import { printFormula } from '#core/formula/print';
import { isPrintable, tooLargeToPrint } from '#core/formula/printable';
import { comparisonData } from '../analysis/behaviours';
import { checkSpecification } from '../analysis/checks/problems';
import { jointSignature, signatureOf } from '../analysis/signature';
import { libraryRunner } from '../node/library-runner';
import { Lines } from '../text/lines';
import { choice, findingsOf, formulaOf, limitsOf, resultText, runJob, sourceOf, specificationOf } from './calls';
import { monitorOf } from './monitor';
import { optionsOf } from './options';
import { realisabilityOf } from './realise';
import { logResults, traceVerdicts } from './trace';
import {
  LtlError,
  type Automaton,
  type CheckOptions,
  type Classification,
  type ClassifyOptions,
  type Comparison,
  type Conversion,
  type ConvertOptions,
  type Finding,
  type LogResults,
  type Monitor,
  type MonitorOptions,
  type NormaliseOptions,
  type Options,
  type Property,
  type Reading,
  type ReadOptions,
  type Realisability,
  type RealiseOptions,
  type TraceOptions,
  type TraceSource,
  type TraceVerdict,
  type TranslateOptions,
} from './types';
import { convertFret } from '../conversion/fret/convert';
import { Refusal } from '#core/budget';
import { scalesIn } from '../analysis/scales';
import { atomsOf } from '#core/formula/traverse';

export * from './types';

/** The properties of an `.ltl` text. A fault in the text is a finding, and costs only its own statement. */
export function read(text: string, given?: ReadOptions | null): Reading {
  const options = optionsOf(given);
  const specification = specificationOf(text, options, 'reading');
  const lines = new Lines(text);
  const properties = specification.properties.map(({ start, name, role, term, error }): Property => {
    const line = lines.positionAt(start).line + 1;
    const property = { line, ...(name && { name: name.text }), assumption: role === 'assumption' };
    if (term && isPrintable(term.formula)) return { ...property, formula: printFormula(term.formula) };
    return { ...property, error: error?.message ?? tooLargeToPrint(name?.text) };
  });
  return { dialect: specification.dialect.name, properties, findings: findingsOf(text, specification.problems) };
}

/** A formula's place in the safety-progress hierarchy. */
export async function classify(formula: string, given?: ClassifyOptions | null): Promise<Classification> {
  const options = optionsOf(given);
  const [specification, written] = sourceOf(formula, options);
  const classes = smallestClasses(written).map(className);
  if (!options.exact) return { classes };
  const input = { formula: pack(written), signature: signatureOf(specification, written) };
  const { classes: exact, unmodelled } = await runJob('exact', input, options);
  return { classes, exact, ...(unmodelled.length > 0 && { unmodelled }) };
}

/** An equivalent formula in Δ₂. */
export async function normalise(formula: string, given?: NormaliseOptions | null): Promise<string> {
  const options = optionsOf(given);
  const written = formulaOf(formula, options);
  const method = choice('method', options.method, ['best', 'primal', 'dual', 'rewrite']);
  const { result } = await runJob('normalise', { formula: pack(written), method }, options);
  return resultText(unpack(written.table, result));
}

/** A deterministic Rabin automaton that accepts exactly the behaviours that satisfy a formula. */
export async function translate(formula: string, given?: TranslateOptions | null): Promise<Automaton> {
  const options = optionsOf(given);
  const [specification, written] = sourceOf(formula, options);
  const input = {
    formula: pack(written),
    scales: scalesIn(specification, atomsOf(written)),
    method: choice('method', options.method, ['best', 'paper']),
    format: choice('format', options.format, ['hoa', 'dot', 'svg']),
    stateBased: Boolean(options.stateBased),
    complete: Boolean(options.complete),
  };
  const { text, states, pairs } = await runJob('drw', input, options);
  return { text, states, pairs };
}

/** All that is wrong with an `.ltl` text, in its order. A check that reaches a limit gives the finding `not-checked`. */
export async function check(text: string, given?: CheckOptions | null): Promise<Finding[]> {
  const options = optionsOf(given);
  const context = {
    runner: libraryRunner,
    limits: limitsOf(options),
    ignore: [],
    strict: Boolean(options.strict),
    audience: 'library',
  } as const;
  return findingsOf(text, await checkSpecification(specificationOf(text, options), context));
}

/** Whether either formula implies the other, with behaviours that tell them apart. */
export async function compare(first: string, second: string, given?: Options | null): Promise<Comparison> {
  const options = optionsOf(given);
  const [one, other] = [sourceOf(first, options), sourceOf(second, options)];
  const { signature, clash } = jointSignature(one, other);
  if (clash) throw new LtlError('input', clash);
  const input = { first: pack(one[1]), second: pack(other[1]), signature };
  return comparisonData(await runJob('compare', input, options));
}

/** The verdict of each property and assumption of an `.ltl` text on a log or a lasso. */
export function trace(text: string, source: TraceSource, given?: TraceOptions | null): Promise<TraceVerdict[]> {
  const options = optionsOf(given);
  return traceVerdicts(text, source, options);
}

/** The same for several logs, each given by its name, with a summary and a report for a CI server. */
export function traceLogs(
  text: string,
  logs: Readonly<Record<string, TraceSource>>,
  given?: TraceOptions | null,
): Promise<LogResults> {
  return logResults(text, logs, optionsOf(given));
}

/** A header in C99 that gives the verdicts of `trace` while a program runs. */
export function monitor(text: string, given?: MonitorOptions | null): Promise<Monitor> {
  return monitorOf(text, optionsOf(given));
}

/** Whether some controller meets a text's properties, for all inputs that meet its assumptions. */
export function realise(text: string, given?: RealiseOptions | null): Promise<Realisability> {
  return realisabilityOf(text, optionsOf(given));
}

/** The JSON that NASA's FRET exports for a project, as an `.ltl` text. */
export function convert(text: string, given?: ConvertOptions | null): Conversion {
  const { to, component } = optionsOf(given);
  choice('to', to, ['ltl']);
  if (typeof text !== 'string') throw new LtlError('input', 'the text must be a string');
  try {
    return convertFret(text, component);
  } catch (error) {
    throw error instanceof Refusal ? new LtlError('input', error.message) : error;
  }
}
