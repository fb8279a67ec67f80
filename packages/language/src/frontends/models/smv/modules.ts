// What each module of a NuSMV model declares.
import { isWord, type ModelToken } from '../tokens';
import { entriesOf, type Section } from './sections';

/** `name : type` or `name := value`. */
export interface Member {
  readonly kind: 'variable' | 'define';
  readonly name: ModelToken;
  readonly isInput: boolean;
  /** The type or the value. */
  readonly tokens: readonly ModelToken[];
}

export interface Module {
  readonly name: string;
  /** Undefined for a parameter, and for a name that is declared twice, as in the branches of an `#if`. */
  readonly members: Map<string, Member | undefined>;
  readonly parameters: string[];
  /** The values that its enumerations and its `CONSTANTS` name. */
  readonly constants: string[];
  /** The modules whose text `ISA` puts into this one. */
  readonly included: string[];
  readonly properties: Section[];
}

const VARIABLE_SECTIONS = ['VAR', 'IVAR', 'FROZENVAR'];

export function membersOf(section: Section): Member[] {
  const keyword = section.keyword.text;
  const kind = keyword === 'DEFINE' ? 'define' : 'variable';
  if (kind === 'variable' && !VARIABLE_SECTIONS.includes(keyword)) return [];
  return entriesOf(section).flatMap(([name, sign, ...tokens]) =>
    isWord(name) && sign?.text === (kind === 'define' ? ':=' : ':')
      ? { kind, name, tokens, isInput: keyword === 'IVAR' }
      : [],
  );
}

const emptyModule = (name: string): Module => ({
  name,
  members: new Map(),
  parameters: [],
  constants: [],
  included: [],
  properties: [],
});

/** Sections before the first `MODULE` are taken for a piece of `main`. */
export function modulesOf(sections: readonly Section[]): Module[] {
  const modules = sections[0].keyword.text === 'MODULE' ? [] : [emptyModule('main')];
  for (const section of sections) {
    const { keyword, body } = section;
    if (keyword.text === 'MODULE') modules.push(emptyModule(body.at(0)?.text ?? ''));
    const { members, parameters, constants, included, properties } = modules[modules.length - 1];
    for (const { text } of keyword.text === 'MODULE' ? body.slice(1).filter(isWord) : []) {
      members.set(text, undefined);
      parameters.push(text);
    }
    if (keyword.text === 'ISA' && body.length > 0) included.push(body[0].text);
    if (keyword.text === 'LTLSPEC') properties.push(section);
    for (const { text } of keyword.text === 'CONSTANTS' ? body.filter(isWord) : []) constants.push(text);
    for (const member of membersOf(section)) {
      const open = member.kind === 'variable' ? member.tokens.findIndex(({ text }) => text === '{') : -1;
      for (const { text } of open < 0 ? [] : member.tokens.slice(open).filter(isWord)) constants.push(text);
      members.set(member.name.text, members.has(member.name.text) ? undefined : member);
    }
  }
  return modules;
}
