// What the names of a TLSF file are, and where they stand.
import type { NameDescription, Occurrence, OutlineSection } from '../../model/frontend';
import type { GameRules, Specification, Statement, Term } from '../../model/specification';
import { contains, inTextOrder } from '../../text/span';
import type { Instance } from './evaluator';
import type { Declaration } from './names';
import type { Expression, FormulaSection, Section, Word } from './syntax';
import type { Value } from './values';
import type { Scale } from '#core/formats/scales';

/** What a TLSF file says beyond its properties and atoms. */
export interface TlsfFile extends GameRules {
  readonly specification: Specification;
  readonly sections: readonly Section[];
  /** The declaration of a bus with an enumeration counts as a statement of `REQUIRE` or `ASSERT`. */
  readonly sectionOf: ReadonlyMap<Statement, FormulaSection>;
  /** For each name in the text. */
  readonly declarations: ReadonlyMap<Word, Declaration>;
  /** Of the parameters and the signals, by the name in their declaration. */
  readonly values: ReadonlyMap<Word, Value>;
  /** The first value of each expression that was expanded. */
  readonly instances: ReadonlyMap<Expression, Instance>;
  /** The terms whose own text depends on a parameter, as `grant[n - 1]` and `X[n]` do, each with one of those. */
  readonly parametric: ReadonlyMap<Term, string>;
}

/** The name under a cursor, or else the one that ends at it. */
export function nameAt({ declarations }: TlsfFile, offset: number): [Word, Declaration] | undefined {
  for (const [name, declaration] of declarations) {
    if (name.start <= offset && offset <= name.end) return [name, declaration];
  }
  return undefined;
}

export function symbolAt(file: TlsfFile, offset: number): Occurrence | undefined {
  const found = nameAt(file, offset);
  if (!found) return undefined;
  const [span, { name, uses }] = found;
  return {
    span,
    symbol: { kind: 'name', name: name.text, declaration: name, occurrences: inTextOrder([name, ...uses]) },
  };
}

export function describeName(
  { values, sections }: TlsfFile,
  { name, item, isLocal, member }: Declaration,
): NameDescription {
  const as = (detail: string, kind: NameDescription['kind']): NameDescription => ({ name: name.text, detail, kind });
  const listed = (words: readonly Word[]): string => words.map(({ text }) => text).join(', ');
  if (isLocal)
    return as(item.kind === 'definition' && item.parameters.includes(name) ? 'argument' : 'variable', 'Variable');
  if (member) return as(`value ${listed(member.patterns)}`, 'EnumMember');
  const value = values.get(name);
  switch (item.kind) {
    case 'parameter':
      return as(value?.kind === 'number' ? `parameter, ${value.number}` : 'parameter', 'Constant');
    case 'definition':
      return as(item.parameters.length > 0 ? `function of ${listed(item.parameters)}` : 'definition', 'Function');
    case 'enumeration':
      return as('enumeration', 'Enum');
    case 'signal': {
      const side = sections.find((section) => contains(section, item))?.name === 'INPUTS' ? 'input' : 'output';
      const width = value?.kind === 'bus' ? value.signals.length : undefined;
      return as(width === undefined ? side : `${side} bus of ${width} signal${width === 1 ? '' : 's'}`, 'Variable');
    }
    case 'formula':
    case 'broken':
      return as('has an error', 'Variable');
  }
}

export function outlineOf(file: TlsfFile): OutlineSection[] {
  return file.sections.map((section) => ({
    ...section,
    entries: section.items.map((item) => {
      const { start, end, body } = item;
      const declaration = 'name' in item ? file.declarations.get(item.name) : undefined;
      return { start, end, label: declaration?.name ?? body, declares: declaration && describeName(file, declaration) };
    }),
  }));
}

export function enumeratedBuses({ sections, specification: { atoms } }: TlsfFile): Scale[] {
  const items = sections.flatMap((section) => section.items);
  const types = new Map(items.flatMap((item) => (item.kind === 'enumeration' ? [[item.name.text, item.members]] : [])));
  return items.flatMap((item): Scale[] => {
    const members = item.kind === 'signal' && item.type && types.get(item.type.text);
    if (!members) return [];
    const bits = [...atoms.values()].filter(({ declaration }) => declaration?.start === item.name.start);
    if (bits.length === 0) return [];
    const values = members.map(({ name, patterns }) => ({
      text: name.text,
      patterns: patterns.map((each) => each.text),
    }));
    const kind = bits[0].declared === 'inputs' ? 'input bus' : 'output bus';
    return [{ name: item.name.text, kind, atoms: bits.map(({ name }) => name), values }];
  });
}
