import { hasLineBreak } from '../../../text/characters';
import { inTextOrder, lastFrom } from '../../../text/span';
import { hasExtension, PROMELA_EXTENSIONS } from '../files';
import type { Model } from '../model';
import { isWord, spansBetween } from '../tokens';
import { blocksIn } from './blocks';
import { globalsOf, isBasicType } from './declarations';
import { lacksOf } from './lacks';
import { macrosUsedBy } from './macros';
import { promelaSource, type Source } from './source';
import { variablesOf } from './variables';

/** Spares other texts their tokens. */
const MAY_BE_MODEL = /\b(?:proctype|D_proctype|init|ltl)\b/;

/** A process, or properties beside anything else that only Promela has. */
function isModel(text: string, { code, topLevel, directives }: Source, hasBlocks: boolean, fileName: string): boolean {
  // DiVinE's files may have any prose.
  if (directives.has('property')) return false;
  const textAt = (at: number): string => code[at]?.text ?? '';
  const startsUnit = (at: number): boolean =>
    at === 0 || /^[;}\]]$/.test(textAt(at - 1)) || hasLineBreak(text, code[at - 1].end, code[at].start);

  function isProcess(at: number): boolean {
    if (textAt(at) === 'init') return startsUnit(at) && /^(?:\{|priority)$/.test(textAt(at + 1));
    const isNamed = /^(?:D_)?proctype$/.test(textAt(at)) && isWord(code[at + 1]) && textAt(at + 2) === '(';
    return isNamed && (startsUnit(at) || textAt(at - 1) === 'active');
  }

  function isDeclaration(at: number): boolean {
    const [word, next] = [textAt(at), textAt(at + 1)];
    if (word === 'never' || word === 'mtype') return startsUnit(at) && /^[\w{=:]/.test(next);
    return (isBasicType(word) || word === 'typedef' || word === 'inline') && startsUnit(at) && isWord(code[at + 1]);
  }

  if (topLevel.some(isProcess)) return true;
  return (
    hasBlocks &&
    (topLevel.some(isDeclaration) || (directives.has('include') && hasExtension(fileName, PROMELA_EXTENSIONS)))
  );
}

export function readPromelaModel(text: string, fileName: string): Model | undefined {
  if (!MAY_BE_MODEL.test(text)) return undefined;
  const source = promelaSource(text);
  const blocks = blocksIn(source.code);
  if (!isModel(text, source, blocks.length > 0, fileName)) return undefined;

  const { read: macros, formulas, constants, problems } = macrosUsedBy(text, blocks, source);
  const isInBlock = (offset: number): boolean =>
    (blocks[lastFrom(blocks, offset, ({ start }) => start)]?.end ?? 0) > offset;
  const apart = macros.filter(({ start }) => !isInBlock(start));
  const read = inTextOrder([...blocks, ...apart].map(({ start, end }) => ({ start, end })));
  const globals = globalsOf(text, source);
  const values = [...globals.messageTypes.values()].flatMap((names) => [...names]);
  const words = new Set([...globals.variables.keys(), ...values, ...source.macros.keys()]);
  return {
    dialect: 'spin',
    read,
    skipped: spansBetween(source.tokens, read),
    problems: inTextOrder(problems),
    words,
    values: new Set(values),
    lacks: () => lacksOf(source, blocks, formulas, words),
    variables: variablesOf(globals, formulas),
    constants,
  };
}
