// The words of the properties that a NuSMV model does not have.
import { shown } from '../../../text/wording';
import { NUSMV_NAMING } from '../../ltl/naming';
import { INDEX } from '../paths';
import { isWord, outsideBrackets } from '../tokens';
import type { Lack } from '../undeclared';
import type { Module } from './modules';
import { Scopes } from './scopes';
import { pathsOf, type Section } from './sections';

const BUILT_IN = [...NUSMV_NAMING.reserved, 'running', 'TRUE', 'FALSE'];

/** Sections that declare names in ways that we do not follow. */
const OTHER_DECLARATIONS = ['MDEFINE', 'FUN', 'PRED', 'PREDICATES'];

/** The words that may be declared although they are no members, as `b` is by `DEFINE a.b := c`. */
function otherwiseDeclared({ keyword, body }: Section): string[] {
  if (OTHER_DECLARATIONS.includes(keyword.text)) return body.map(({ text }) => text);
  if (keyword.text === 'LTLSPEC' || keyword.text === 'ASSIGN') return [];
  const isDeclaring = (at: number): boolean => /^(?::=?|\[)$/.test(body[at + 1]?.text);
  const isUnusual = (at: number): boolean =>
    body[at - 1]?.text === '.' || (body[at + 1].text === '[' && (at === 0 || body[at - 1].text === ';'));
  return body.filter((_, at) => isDeclaring(at) && isUnusual(at)).map(({ text }) => text);
}

/** None unless the text is a whole model that needs no preprocessor. */
export function lacksOf(text: string, sections: readonly Section[], modules: readonly Module[]): Lack[] {
  const names = new Set(modules.map(({ name }) => name));
  const included = new Set(modules.flatMap((module) => module.included));
  const isWhole =
    sections[0].keyword.text === 'MODULE' && names.has('main') && [...included].every((name) => names.has(name));
  if (!isWhole || /^[ \t]*#[ \t]*(?:include|define)\b/m.test(text)) return [];
  const scopes = new Scopes(modules);
  const constants = new Set(modules.flatMap((module) => module.constants));
  const unusual = new Set([...BUILT_IN, ...sections.flatMap(otherwiseDeclared)]);

  return modules.flatMap((start) =>
    (included.has(start.name) ? [] : start.properties.flatMap(pathsOf)).flatMap(
      ({ steps, tokens, before, after }): Lack[] => {
        const words = outsideBrackets(tokens.slice(before + 1, after)).filter(isWord);
        const path = steps.filter((step) => step !== INDEX);
        const isValue = words.length === 1 && constants.has(words[0].text);
        if (isValue || tokens[after]?.text === '(' || words.some(({ text }) => unusual.has(text))) return [];
        const missing = scopes.firstMissing(start, path);
        const word = missing && words[missing.step - (path.length - words.length)];
        if (!missing || !word) return [];
        const members = scopes.partsOf(missing.module).flatMap((part) => [...part.members.keys()]);
        const why = `is not declared in the module ${shown(missing.module.name)}`;
        return [{ word, why, candidates: words.length === 1 ? [...members, ...constants] : members }];
      },
    ),
  );
}
