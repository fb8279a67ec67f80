import type { Written } from '#core/formula/formula';
import type { FormulaTable } from '#core/formula/table';
import type { Span } from '../../text/span';
import { listOf, shown } from '../../text/wording';
import type { Member, Word } from './syntax';
import { fail } from '../../syntax/fault';

export interface Bus {
  readonly kind: 'bus';
  readonly name: string;
  readonly signals: readonly Written[];
  /** A parameter that its width depends on. */
  readonly parameter: string | undefined;
}

export interface ValueSet {
  readonly kind: 'set';
  /** By `keyOf`. Numbers are in ascending order. */
  readonly elements: ReadonlyMap<string, Value>;
}

export type Value =
  | { readonly kind: 'number'; readonly number: number }
  /** A condition that needs no signal, such as `i < n`, is the formula `true` or `false`. */
  | { readonly kind: 'formula'; readonly formula: Written }
  | Bus
  | ValueSet
  | { readonly kind: 'member'; readonly member: Member };

/** The values of the local names, innermost first. */
export interface Scope {
  readonly name: Word;
  readonly value: Value;
  readonly outer: Scope | undefined;
}

const NOUNS: Readonly<Record<Value['kind'], string>> = {
  number: 'a number',
  formula: 'a formula',
  bus: 'a bus',
  set: 'a set',
  member: 'a value of an enumeration',
};

export const nounFor = ({ kind }: Value): string => NOUNS[kind];

export const formulaValue = (formula: Written): Value => ({ kind: 'formula', formula });

export function numberValue(number: number, at: Span): Value {
  if (!Number.isSafeInteger(number)) fail(at, 'This number is too large.', 'limit');
  return { kind: 'number', number };
}

/** Equal for equal values. Its length is what a value costs to compare. */
export function keyOf(value: Value): string {
  switch (value.kind) {
    case 'number':
      return String(value.number);
    case 'formula':
      return `#${value.formula.id}`;
    case 'bus':
      return value.name;
    case 'member':
      return value.member.name.text;
    case 'set':
      return `{${[...value.elements.keys()].sort().join()}}`;
  }
}

export function setOf(values: readonly Value[]): ValueSet {
  const rank = (value: Value): number => (value.kind === 'number' ? value.number : Number.MAX_VALUE);
  const sorted = values.toSorted((left, right) => rank(left) - rank(right));
  return { kind: 'set', elements: new Map(sorted.map((value) => [keyOf(value), value])) };
}

/** The value, which is written at `at`, if it is of that kind. */
export function expect<Kind extends Value['kind']>(kind: Kind, value: Value, at: Span): Value & { kind: Kind } {
  if (value.kind === kind) return value as Value & { kind: Kind };
  const hint = value.kind === 'bus' && kind === 'formula' ? ` Pick a signal, as in ${shown(`${value.name}[0]`)}.` : '';
  return fail(at, `This is ${nounFor(value)}, but ${NOUNS[kind]} is needed here.${hint}`);
}

/** Of any number of operands. */
export function junction(op: 'and' | 'or', operands: readonly Written[], table: FormulaTable): Written {
  return operands.length > 1 ? table.make(op, operands) : (operands[0] ?? (op === 'and' ? table.true : table.false));
}

/** The local names that are numbers, as in "`i = 0` and `j = 2`". Empty if there is none. */
export function describeScope(innermost: Scope | undefined): string {
  const numbers = new Map<string, string>();
  for (let scope = innermost; scope; scope = scope.outer) {
    const { name, value } = scope;
    if (value.kind === 'number' && !numbers.has(name.text))
      numbers.set(name.text, shown(`${name.text} = ${value.number}`));
  }
  return listOf([...numbers.values()].reverse());
}
