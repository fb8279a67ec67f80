// The struct of one step: a member for each atom or variable.
import type { Comparison, Domain, Expression } from '../../values/expression';
import { parseNumber } from '../../values/numbers';
import type { Signature } from '../../values/theory';
import { isUninterpreted, namesIn, partsOf, variablesOf } from '../../values/variables';
import { HELPER_NAMES } from './arithmetic';
import { identifiersFor } from './text';

export interface Member {
  readonly identifier: string;
  /** A `word` is a value of an enumeration. */
  readonly type: 'bool' | 'int64_t' | 'double' | 'word';
  readonly domain: Domain | undefined;
}

/** What the code of a property needs to know of its step, as plain data. */
export interface StepLayout {
  /** By atom or variable. */
  readonly members: ReadonlyMap<string, Member>;
  /** The identifier of each value of an enumeration, without the monitor's name. */
  readonly words: ReadonlyMap<string, string>;
  /** By atom, those that the monitor works out. Any other is a member. */
  readonly comparisons: ReadonlyMap<string, Comparison>;
  /** The type of an undeclared number. */
  readonly numbers: 'int' | 'real';
}

/** What else follows the monitor's name in a header. */
const OWN_NAMES = [
  'step',
  'monitor',
  'reset',
  'advance',
  'verdict',
  'word',
  'PROPERTIES',
  'VIOLATED',
  'OPEN',
  'SATISFIED',
  'FAILED',
  'STAYS_OPEN',
  'outcome',
  'both',
  'either',
];

/** A property's own functions and types have its number after one of these. */
const NUMBERED = /^(advance|state)_\d+$/;

const isWord = (value: string): boolean => !parseNumber(value);

/** The names that are tested against `true` or `false`, or as a condition. */
function truthsIn(comparison: Comparison): Expression[] {
  return partsOf(comparison).flatMap((part) => {
    if (part.kind === 'relation')
      return part.right.kind === 'truth' ? [part.left] : part.left.kind === 'truth' ? [part.right] : [];
    if (part.kind === 'logic') return [part.left, part.right];
    return part.kind === 'not' ? [part.operand] : part.kind === 'conditional' ? [part.condition] : [];
  });
}

/** For some atoms, and for `declared` names that no atom may mention. */
export function layoutOf(
  atoms: readonly string[],
  declared: readonly string[],
  signature: Signature,
  numbers: 'int' | 'real',
): StepLayout {
  const domains = new Map(signature.domains);
  const all = new Map(signature.comparisons);
  const comparisons = new Map(
    atoms.flatMap((atom) => {
      const comparison = all.get(atom);
      return comparison && !partsOf(comparison).some(isUninterpreted) ? [[atom, comparison] as const] : [];
    }),
  );
  const namesOf = (atom: string): string[] => {
    const comparison = comparisons.get(atom);
    return comparison ? variablesOf(comparison, (name) => domains.get(name)) : [atom];
  };
  const computed = new Set(
    [...comparisons.values()].flatMap((comparison) => {
      const truths = numbers === 'real' ? truthsIn(comparison) : [];
      return partsOf(comparison).flatMap((part) => (part.kind === 'name' && !truths.includes(part) ? part.name : []));
    }),
  );

  function typeOf(name: string): Member['type'] {
    const domain = domains.get(name);
    if (!domain) return computed.has(name) ? (numbers === 'int' ? 'int64_t' : 'double') : 'bool';
    if (domain.kind !== 'enumeration')
      return ({ boolean: 'bool', real: 'double', int: 'int64_t', range: 'int64_t' } as const)[domain.kind];
    return domain.values.some(isWord)
      ? 'word'
      : domain.values.some((value) => value.includes('.'))
        ? 'double'
        : 'int64_t';
  }

  const names = [...new Set([...declared, ...atoms.flatMap(namesOf)])];
  const identifiers = identifiersFor(names);
  const members = new Map(
    names.map((name) => [
      name,
      { identifier: identifiers.get(name) as string, type: typeOf(name), domain: domains.get(name) },
    ]),
  );
  const values = [...members.values()].flatMap(({ type, domain }) =>
    type === 'word' && domain?.kind === 'enumeration' ? domain.values : [],
  );
  const taken = [...OWN_NAMES, ...HELPER_NAMES, ...values.filter((value) => NUMBERED.test(value))];
  return { members, words: identifiersFor([...new Set(values)], taken), comparisons, numbers };
}

/** Only what some atoms read. */
export function stepOf(layout: StepLayout, atoms: readonly string[]): StepLayout {
  const only = <Value>(map: ReadonlyMap<string, Value>, keys: readonly string[]): Map<string, Value> =>
    new Map(keys.flatMap((key) => (map.has(key) ? [[key, map.get(key) as Value] as const] : [])));
  const comparisons = only(layout.comparisons, atoms);
  return {
    ...layout,
    comparisons,
    members: only(layout.members, [...atoms, ...[...comparisons.values()].flatMap(namesIn)]),
  };
}
