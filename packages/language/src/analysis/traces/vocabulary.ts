import { namesIn, operandsOf, partsOf } from '#core/values/variables';
import { printExpression } from '#core/values/print';
import type { Signature } from '#core/values/theory';
import { instancesOf, type Scope } from '../../frontends/models/smv/instances';
import type { Specification, Statement } from '../../model/specification';
import { matchAt } from '../../text/characters';
import { signatureOfAtoms } from '../signature';
import { Reaches } from './reach';

/** An atom of a NuSMV module, under the `name` that it has in one instance. */
export interface ScopedAtom {
  readonly name: string;
  readonly atom: string;
  readonly scope: Scope;
}

/** What a specification's atoms say about the columns of a trace, as plain data. */
export interface Vocabulary extends Signature {
  /** The type of an undeclared number. With `int`, `7 / 2` is 3, and any number but 0 is true. */
  readonly numbers: 'int' | 'real';
  /** Only a NuSMV model has this: the columns that are a `DEFINE` over inputs or over the next state. */
  readonly moves?: readonly string[];
  /** Where the formulas stand in a NuSMV model, unless that is `main`. */
  readonly scope?: Scope;
  /** The prefixes of the instances that have properties. */
  readonly instances?: readonly string[];
  /** For formulas of several instances at once. Their trace must come in one piece. */
  readonly scoped?: readonly ScopedAtom[];
  /** The length of a step in seconds, exactly. */
  readonly period?: string;
  /** Only a Promela model has this. It lacks a variable whose first value takes a calculation. */
  readonly initialValues?: readonly (readonly [variable: string, value: string])[];
}

export function vocabularyOf(specification: Specification): Vocabulary {
  const { dialect, atoms } = specification;
  const { moves, properties } = instancesIn(specification);
  const prefixes = new Set(properties.flatMap(({ scopes }) => scopes.map(({ prefix }) => prefix)).filter(Boolean));
  return {
    ...signatureOfAtoms(specification, [...atoms.keys()]),
    numbers: dialect.likeC ? 'int' : 'real',
    ...(specification.isModel && dialect.hasModules && { moves }),
    ...(specification.period && { period: specification.period }),
    ...(specification.isModel && dialect.preprocessor && { initialValues: initialValuesOf(specification) }),
    ...(prefixes.size > 0 && { instances: [...prefixes] }),
  };
}

/** What follows a variable's name in Promela: a size, a width, a plain value, and then no more of an expression. */
const DECLARATOR =
  /(?:\s*\[[^\]]*\])?(?:\s*:\s*\d+)?(?:\s*=\s*(-?\w+))?(?=\s*(?:[,;}]|$)|[ \t\r]*(?:\/\/.*|\/\*.*\*\/[ \t\r]*)?\n\s*\w)/y;

function initialValuesOf({ text, variables, constants }: Specification): [string, string][] {
  return [...variables.values()].flatMap(({ name, domain, declaration }): [string, string][] => {
    const match = matchAt(DECLARATOR, text, declaration.end);
    const written = match?.[1] ?? '0';
    const value = constants.get(written)?.value ?? (written === 'true' ? '1' : written === 'false' ? '0' : written);
    const isPlain = domain.kind === 'enumeration' ? domain.values.includes(value) : /^-?\d+$/.test(value);
    return match && isPlain ? [[name, value]] : [];
  });
}

const instancesIn = ({ dialect, text }: Specification): ReturnType<typeof instancesOf> =>
  instancesOf(dialect.hasModules ? text : '');

/** Gives the instances that a statement is about, unless it is about `main` or in no NuSMV model. */
export function scopesIn(specification: Specification): (statement: Statement) => readonly Scope[] | undefined {
  const { properties } = instancesIn(specification);
  return ({ body }) => properties.find(({ start, end }) => start <= body.start && body.start < end)?.scopes;
}

/** Gives for some atoms what the search for continuations may know of them. It is about one step at a time. */
export function signaturesOf(vocabulary: Vocabulary): (atoms: readonly string[]) => Signature {
  const [comparisons, domains] = [new Map(vocabulary.comparisons), new Map(vocabulary.domains)];
  const reaches = Reaches.of(vocabulary);
  const entries = <Value>(map: ReadonlyMap<string, Value>, keys: readonly string[]): [string, Value][] =>
    [...new Set(keys)].flatMap((key): [string, Value][] => (map.has(key) ? [[key, map.get(key)!]] : []));
  return (atoms) => {
    const own = entries(comparisons, atoms).filter(([atom]) => !reaches.has(atom));
    return { comparisons: own, domains: entries(domains, [...atoms, ...own.flatMap(([, each]) => namesIn(each))]) };
  };
}

/** The names that a column for these atoms could have. */
export function columnNames(atoms: readonly string[], vocabulary: Vocabulary): string[] {
  const comparisons = new Map(vocabulary.comparisons);
  const parts = atoms.flatMap((atom) => comparisons.get(atom) ?? []).flatMap(partsOf);
  const names = [...new Set([...atoms, ...parts.flatMap((part) => (part.kind === 'name' ? part.name : []))])];
  return ['', ...(vocabulary.instances ?? [])].flatMap((prefix) => names.map((name) => prefix + name));
}

/** The names of the columns that could give the value of a whole term. */
export const termNames = ({ comparisons }: Vocabulary): string[] =>
  comparisons
    .flatMap(([, comparison]) => partsOf(comparison).filter((part) => operandsOf(part).length > 0))
    .map(printExpression);
