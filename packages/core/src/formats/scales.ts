// From the truths of atoms back to the values of a variable, which is what people read.
import type Fraction from 'fraction.js';
import { testOf } from '../values/evaluate';
import type { Comparison, Domain, Relation } from '../values/expression';
import { printNumber } from '../values/numbers';
import { samplesFor, thresholdsOf } from '../values/samples';
import type { Signature } from '../values/theory';
import { partsOf, variablesOf, type DomainOf } from '../values/variables';
import { addTo } from '../graphs/numbering';

/** A pattern has a `0`, `1` or `*` for each atom. */
export interface ScaleValue {
  readonly text: string;
  readonly patterns: readonly string[];
  /** Some comparison changes its truth here. */
  readonly isThreshold?: boolean;
}

/** The values of a variable, by the atoms that speak of it alone. */
export interface Scale {
  readonly name: string;
  /** The atoms of a bus are its bits, and may also have a pattern without a name. */
  readonly kind: Domain['kind'] | 'input bus' | 'output bus';
  readonly atoms: readonly string[];
  /** Of numbers only samples, ascending, with the thresholds and their neighbours among them. */
  readonly values: readonly ScaleValue[];
}

export const isBus = ({ kind }: Scale): boolean => kind === 'input bus' || kind === 'output bus';

function scaleOf(name: string, atoms: readonly [string, Comparison][], domainOf: DomainOf): Scale | undefined {
  const comparisons = atoms.map(([, comparison]) => comparison);
  // What is said of real numbers is true of whole ones too.
  const domain = domainOf(name) ?? { kind: 'real' };
  if (domain.kind === 'boolean' || comparisons.flatMap(partsOf).some(({ kind }) => kind === 'truth')) return undefined;
  const [samples] = samplesFor(comparisons, [domain], domainOf) ?? [];
  if (!samples) return undefined;
  if (domain.kind !== 'enumeration') samples.sort((left, right) => (left as Fraction).compare(right));
  const thresholds = new Set(comparisons.flatMap((each) => thresholdsOf(each, domainOf) ?? []).map(printNumber));
  const tests = comparisons.map((comparison) => testOf(comparison, domainOf));
  const values = samples.map((sample) => {
    const text = typeof sample === 'string' ? sample : printNumber(sample);
    const pattern = tests.map((test) => Number(test(() => sample))).join('');
    return { text, patterns: [pattern], isThreshold: thresholds.has(text) };
  });
  const isEvaluated = values.every(({ patterns }) => /^[01]+$/.test(patterns[0]));
  return isEvaluated ? { name, kind: domain.kind, atoms: atoms.map(([atom]) => atom), values } : undefined;
}

/** A comparison of several variables, or of several steps, belongs to no scale. */
export function scalesOf(signature: Signature, atoms: readonly string[]): Scale[] {
  const [comparisons, domains] = [new Map(signature.comparisons), new Map(signature.domains)];
  const domainOf: DomainOf = (name) => domains.get(name);
  const byVariable = new Map<string, [string, Comparison][]>();
  for (const atom of new Set(atoms)) {
    const comparison: Comparison | undefined =
      comparisons.get(atom) ??
      (domains.has(atom)
        ? { kind: 'relation', op: '!=', left: { kind: 'name', name: atom }, right: { kind: 'number', text: '0' } }
        : undefined);
    const variables = comparison ? variablesOf(comparison, domainOf) : [];
    if (comparison && variables.length === 1 && scaleOf(variables[0], [[atom, comparison]], domainOf))
      addTo(byVariable, variables[0], [atom, comparison]);
  }
  return [...byVariable].flatMap(([name, own]) => scaleOf(name, own, domainOf) ?? []);
}

/** Whether a value goes with these truths of its scale's atoms, given as `0` and `1`. */
export const fits = ({ patterns }: ScaleValue, truths: string): boolean =>
  patterns.some((pattern) => [...pattern].every((digit, at) => digit === '*' || digit === truths[at]));

/** The value of a bus. It has the bits too, unless its name tells them. */
export function printBits({ values }: Scale, bits: string): string {
  const value = values.find((each) => fits(each, bits));
  return !value ? bits : value.patterns.join() === bits ? value.text : `${value.text} (${bits})`;
}

/** The variable stands in this relation to this value. */
export type ValueTest = readonly [relation: Relation, value: string];

/** Some of a scale's values, but not all and not none, as a disjunction of conjunctions. A lower bound comes first. */
export function testsFor({ kind, values }: Scale, chosen: readonly boolean[]): ValueTest[][] {
  const isOrdered = kind === 'range' || kind === 'int' || kind === 'real';
  const last = values.length - 1;
  /** Otherwise the sample stands for others too. */
  const isItself = (at: number): boolean =>
    kind === 'real' ? Boolean(values[at].isThreshold) : kind !== 'int' || (at > 0 && at < last);
  const isOnly = (wanted: boolean): boolean =>
    chosen.indexOf(wanted) === chosen.lastIndexOf(wanted) && isItself(chosen.indexOf(wanted));
  if (!isOnly(true) && isOnly(false)) return [[['!=', values[chosen.indexOf(false)].text]]];

  /** With the number that the user wrote, where there is a choice. */
  const bound = (inside: number, outside: number, weak: Relation, strict: Relation): ValueTest[] => {
    if (!values[outside]) return [];
    const isStrict = values[outside].isThreshold && !values[inside].isThreshold;
    return [isStrict ? [strict, values[outside].text] : [weak, values[inside].text]];
  };
  const runs: ValueTest[][] = [];
  for (let from = chosen.indexOf(true); from >= 0;) {
    let to = from;
    while (isOrdered && chosen[to + 1]) to++;
    if (from === to && isItself(from)) runs.push([['=', values[from].text]]);
    else runs.push([...bound(from, from - 1, '>=', '>'), ...bound(to, to + 1, '<=', '<')]);
    from = chosen.indexOf(true, to + 1);
  }
  const isGap = (at: number): boolean => isItself(at) && chosen[at - 1] !== false && chosen[at + 1] !== false;
  const rejected = [...chosen.keys()].filter((at) => !chosen[at]);
  const areGaps = runs.length > 1 && runs.some(([[relation]]) => relation !== '=') && rejected.every(isGap);
  return areGaps ? [rejected.map((at) => ['!=', values[at].text])] : runs;
}
