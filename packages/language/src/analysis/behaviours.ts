// Examples and comparisons as text and as data, the same for the editor, the command line and the library.
import type { Written } from '#core/formula/formula';
import { pack } from '#core/formula/pack';
import { atomsOf } from '#core/formula/traverse';
import { LACKS_SOLVER } from '#core/values/smt';
import type { Witness } from '#core/values/witness';
import type { Differences, Example, ExampleInput, Examples } from '../jobs/meaning';
import { shown, listOf } from '../text/wording';
import type { Atom, Specification } from '../model/specification';
import type { Trace } from '../text/trace';
import { signatureOf, type Source } from './signature';
import { timingTable, withBuses } from './timing-table';
import type { Scale } from '#core/formats/scales';
import { busesOf } from './scales';

/** The steps of `prefix`, then those of `loop` forever. A step lists the atoms that hold in it. */
export interface Behaviour {
  readonly prefix: readonly (readonly string[])[];
  readonly loop: readonly (readonly string[])[];
  /** For each variable, its value at each step of `prefix` and then of `loop`. Numbers are exact text. */
  readonly values?: Readonly<Record<string, readonly (boolean | string)[]>>;
  /** Atoms that may be related in ways that are not modelled, so that the behaviour may be impossible. */
  readonly unmodelled?: readonly string[];
}

/** How the first of two formulas stands to the second. The stronger one allows fewer behaviours. */
export type Relation = 'equivalent' | 'stronger' | 'weaker' | 'incomparable';

/** The rows of a timing table. The atoms of a `bus` share one. */
export type Signals = readonly (Atom & { readonly bus?: Scale })[];

export function toBehaviour({ letters, loop, rows, unmodelled }: Witness): Behaviour {
  const steps = letters.map((letter) => letter.toSorted());
  return {
    prefix: steps.slice(0, loop),
    loop: steps.slice(loop),
    ...(rows.length > 0 && { values: Object.fromEntries(rows) }),
    ...(unmodelled.length > 0 && { unmodelled }),
  };
}

/** A column for each variable, with its values, and for each other signal. */
export function traceOf({ letters, loop, rows, rowsByAtom }: Witness, signals: Signals): Trace {
  const [values, rowsOf] = [new Map(rows), new Map(rowsByAtom)];
  const names = new Set(signals.flatMap(({ name }) => rowsOf.get(name) ?? name));
  const columns = [...names].map((name) => ({
    name,
    values: values.get(name) ?? letters.map((letter) => letter.includes(name)),
  }));
  return { length: letters.length, loop, columns };
}

export function relationOf({ onlyFirst, onlySecond }: Differences): Relation {
  if (onlyFirst) return onlySecond ? 'incomparable' : 'weaker';
  return onlySecond ? 'stronger' : 'equivalent';
}

/** The atoms of some formulas, each given with the text that it was read from, in the order of those texts. */
export function signalsOf(...sources: Source[]): Signals {
  const signals = sources.flatMap(([specification, formula]) => {
    const used = new Set(atomsOf(formula));
    const buses = new Map(busesOf(specification).flatMap((bus) => bus.atoms.map((atom) => [atom, bus])));
    const atoms = [...specification.atoms.values()].filter(({ name }) => used.has(name));
    return atoms.map((atom) => (buses.has(atom.name) ? { ...atom, bus: buses.get(atom.name) } : atom));
  });
  return [...new Map(signals.map((signal) => [signal.name, signal])).values()];
}

export const exampleInput = (specification: Specification, formula: Written): ExampleInput => ({
  formula: pack(formula),
  signature: signatureOf(specification, formula),
});

/** Asks for an example of a whole file, whose formula is given, that keeps the assumptions if one can. */
export function wholeFileInput(specification: Specification, formula: Written): ExampleInput {
  const { table, properties } = specification;
  const all = properties.flatMap(({ term }) => term?.formula ?? []);
  const intended = all.length > 1 ? table.make('and', all) : (all[0] ?? table.true);
  return { formula: pack(formula), intended: pack(intended), signature: signatureOf(specification, formula, intended) };
}

function tableUnder(heading: string, word: Witness, signals: Signals): string {
  const buses = [...new Set(signals.flatMap(({ bus }) => bus ?? []))];
  return `${heading}:\n${timingTable(withBuses(traceOf(word, signals), buses))}`;
}

/** The start of a sentence on atoms whose relations are not all modelled. */
export const unrelatedAtoms = (atoms: readonly string[]): string =>
  `Comparisons (${listOf(atoms.map((atom) => shown(atom)))}) count as unrelated atoms`;

/** The warning, if one is due, that a behaviour may be impossible. */
export function caveats(word: Witness | undefined): string[] {
  return word?.unmodelled.length
    ? [
        `${unrelatedAtoms(word.unmodelled)},\nso a behaviour shown here may be impossible.${word.lacksSolver ? ` To relate them, ${LACKS_SOLVER}.` : ''}`,
      ]
    : [];
}

export function exampleHeading({ satisfying, breaksAssumption }: Example, what: string): string {
  if (!satisfying) return `No behaviour satisfies ${what}`;
  return `A behaviour that satisfies ${what}${breaksAssumption ? ', but only by violating an assumption' : ''}`;
}

function satisfyingPart(example: Example, what: string, signals: Signals): string {
  const heading = exampleHeading(example, what);
  return example.satisfying ? tableUnder(heading, example.satisfying, signals) : `${heading}.`;
}

export const describeExample = (example: Example, what: string, signals: Signals): string =>
  [satisfyingPart(example, what, signals), ...caveats(example.satisfying)].join('\n\n');

export function describeExamples(examples: Examples, signals: Signals): string {
  const { violating } = examples;
  const violatingPart = violating
    ? tableUnder('A behaviour that violates it', violating, signals)
    : 'No behaviour violates it.';
  return [satisfyingPart(examples, 'it', signals), violatingPart, ...caveats(examples.satisfying ?? violating)].join(
    '\n\n',
  );
}

export function describeComparison(differences: Differences, first: string, second: string, signals: Signals): string {
  const { onlyFirst, onlySecond } = differences;
  const verdict = {
    equivalent: `equivalent: ${first} and ${second} allow the same behaviours`,
    stronger: `stronger: ${first} implies ${second}, but not the reverse`,
    weaker: `weaker: ${first} follows from ${second}, but not the reverse`,
    incomparable: 'incomparable: neither implies the other',
  }[relationOf(differences)];
  const only = (word: Witness | undefined, one: string, other: string): string[] =>
    word ? [tableUnder(`A behaviour that satisfies ${one} but violates ${other}`, word, signals)] : [];
  const tables = [...only(onlyFirst, first, second), ...only(onlySecond, second, first)];
  // Any verdict but "equivalent" rests on the behaviours, so the warning about them goes with it.
  return tables.length > 0 ? [verdict, ...caveats(onlyFirst ?? onlySecond), ...tables].join('\n\n') : verdict;
}

/** A comparison as `--json` and the library give it. */
export function comparisonData(differences: Differences): {
  relation: Relation;
  onlyFirst?: Behaviour;
  onlySecond?: Behaviour;
} {
  const { onlyFirst, onlySecond } = differences;
  return {
    relation: relationOf(differences),
    ...(onlyFirst && { onlyFirst: toBehaviour(onlyFirst) }),
    ...(onlySecond && { onlySecond: toBehaviour(onlySecond) }),
  };
}
