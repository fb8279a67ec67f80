import type { Declarations, Model, ModelConstant, ModelVariable } from '../model';
import { diagnostic, type Diagnostic } from '../../../text/diagnostic';
import { NUSMV_NAMING } from '../../ltl/naming';
import { lacksOf } from './lacks';
import { wordNames } from './words';
import { spanOf, spansBetween, type ModelToken } from '../tokens';
import { membersOf, modulesOf, type Module } from './modules';
import { Scopes, type Meaning } from './scopes';
import { isModuleHead, pathsOf, sectionsOf, smvTokens, type Section } from './sections';

/** Spares other texts their tokens. */
const MAY_BE_MODEL = /\b(?:MODULE|VAR|IVAR|FROZENVAR|DEFINE|SPEC|CTLSPEC|INVARSPEC)\b/;

const OTHER_PROPERTIES = ['SPEC', 'CTLSPEC', 'INVARSPEC'];

/** A module with something in it, or a piece of one that has more than `LTLSPEC`s. */
function isModel(sections: readonly Section[]): boolean {
  const [first] = sections;
  if (isModuleHead(first)) return sections.length > 1 || first.body[0].text === 'main';
  return (
    sections.some(({ keyword }) => keyword.text === 'LTLSPEC') &&
    sections.some(
      (section) => isModuleHead(section) || OTHER_PROPERTIES.includes(section.keyword.text) || membersOf(section)[0],
    )
  );
}

const sense = (meaning: Meaning | undefined): string => JSON.stringify({ ...meaning, declaration: undefined });

/** A property's names are those of its module. One that means different things in different properties gets no type. */
function declarationsOf(modules: readonly Module[]): Declarations {
  const scopes = new Scopes(modules);
  const meanings = new Map<string, Meaning | undefined>();
  for (const module of modules) {
    for (const { name, steps } of module.properties.flatMap(pathsOf)) {
      const meaning = scopes.meaningOf(module, steps);
      if (!meanings.has(name)) meanings.set(name, meaning);
      else if (sense(meanings.get(name)) !== sense(meaning)) meanings.set(name, undefined);
    }
  }
  for (const main of modules.filter(({ name }) => name === 'main')) {
    for (const name of scopes.partsOf(main).flatMap(({ members }) => [...members.keys()])) {
      if (!meanings.has(name)) meanings.set(name, scopes.meaningOf(main, [name]));
    }
  }

  const variables = new Map<string, ModelVariable>();
  const constants = new Map<string, ModelConstant>();
  for (const [name, meaning] of meanings) {
    if (meaning && 'domain' in meaning) variables.set(name, { name, ...meaning });
    else if (meaning) constants.set(name, { name, ...meaning });
  }
  return { variables, constants };
}

/** Those of the members and the parameters of all modules, and the values of their types. */
function wordsOf(modules: readonly Module[]): Set<string> {
  const words = modules.flatMap(({ members, constants }) => [...members.keys(), ...constants]);
  return new Set(words.filter((word) => !NUSMV_NAMING.reserved.includes(word) && word !== 'TRUE' && word !== 'FALSE'));
}

/** nuXmv's `@TIME_DOMAIN continuous`. */
function timeDomainWarnings(annotation: ModelToken | undefined): Diagnostic[] {
  if (!annotation?.text.endsWith('continuous')) return [];
  const message =
    'This model has continuous time, which is not supported. Its properties are read over steps, and a bound counts steps and not time.';
  return [diagnostic('warning', 'unsupported', annotation, message)];
}

export function readSmvModel(text: string): Model | undefined {
  if (!MAY_BE_MODEL.test(text)) return undefined;
  const tokens = smvTokens(text);
  const sections = sectionsOf(tokens);
  const annotation = tokens[0]?.text.startsWith('@TIME_DOMAIN') ? tokens[0] : undefined;
  if (sections.length === 0 || sections[0].keyword !== tokens[annotation ? 1 : 0] || !isModel(sections))
    return undefined;
  const modules = modulesOf(sections);
  const read = modules.flatMap(({ properties }) => properties.map(({ keyword, body }) => spanOf([keyword, ...body])));
  return {
    dialect: 'smv',
    read,
    skipped: spansBetween(tokens, read),
    problems: timeDomainWarnings(annotation),
    words: wordsOf(modules),
    values: new Set(modules.flatMap(({ constants }) => constants)),
    lacks: () => lacksOf(text, sections, modules),
    bits: wordNames(modules),
    ...declarationsOf(modules),
  };
}
