import { isList, isSection, type Lexeme } from './lexer';
import { parse, wordOf } from './parser';
import type { Diagnostic } from '../../text/diagnostic';
import { parseItem } from './items';
import { describeMisfit } from './misfits';
import type { Field, Item, Section, SectionName } from './syntax';

export interface TlsfOutline {
  readonly fields: readonly Field[];
  readonly sections: readonly Section[];
  /** The first fault outside the items. */
  readonly error: Diagnostic | undefined;
}

/** The names of version 1.0. */
const RENAMED = new Map<string, SectionName>([
  ['REQUIREMENTS', 'REQUIRE'],
  ['INVARIANTS', 'ASSERT'],
  ['ASSUMPTIONS', 'ASSUME'],
  ['GUARANTEES', 'GUARANTEE'],
]);

/** The section whose keyword is at `at`, and the index of its `}`, or of what stands in place of that. */
function readSection(lexemes: readonly Lexeme[], at: number): [section: Section, close: number] {
  const keyword = lexemes[at];
  const name = RENAMED.get(keyword.text) ?? (keyword.text as SectionName);
  const items: Item[] = [];
  let first = at + 2;
  let index = first;
  for (let openSets = 0; index < lexemes.length; index++) {
    const { type } = lexemes[index];
    if (isSection(type) || (type === '}' && openSets === 0)) break;
    if (type === '{') openSets++;
    if (type === '}') openSets--;
    if (type !== ';') continue;
    if (first < index) items.push(parseItem(name, lexemes.slice(first, index), lexemes[index]));
    first = index + 1;
    openSets = 0;
  }
  if (first < index) items.push(parseItem(name, lexemes.slice(first, index), undefined));
  const { end } = lexemes[lexemes[index]?.type === '}' ? index : index - 1];
  return [{ name, keyword, items, start: keyword.start, end }, index];
}

/** Takes the items out of the sections, and parses what is left as a file whose sections are empty. */
export function readOutline(lexemes: readonly Lexeme[]): TlsfOutline {
  const sections: Section[] = [];
  const rest: Lexeme[] = [];
  for (let index = 0; index < lexemes.length;) {
    if (isList(lexemes[index].type)) {
      rest.push(lexemes[index], lexemes[index + 1]);
      const [section, close] = readSection(lexemes, index);
      sections.push(section);
      index = close;
    } else {
      rest.push(lexemes[index++]);
    }
  }
  const { tree, misfit } = parse('TlsfFile', rest) ?? { tree: undefined, misfit: 0 };
  const error = misfit === undefined ? undefined : describeMisfit('TlsfFile', rest, misfit);
  const fields = (tree?.fields ?? []).map((field) => ({
    ...wordOf(field, rest),
    key: field.key,
    values: field.values.map((value) => wordOf(value, rest).text),
  }));
  return { fields, sections, error };
}
