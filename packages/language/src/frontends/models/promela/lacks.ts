// The words of the properties that a Promela model does not have. Macros can declare anything, so any mention counts.
import { lastFrom } from '../../../text/span';
import { shown } from '../../../text/wording';
import { SPIN_NAMING } from '../../ltl/naming';
import { afterBrackets, isWord, type ModelToken } from '../tokens';
import type { Lack } from '../undeclared';
import type { Block } from './blocks';
import { isBasicType } from './declarations';
import type { Source } from './source';

const wordsIn = (tokens: readonly ModelToken[]): string[] => tokens.filter(isWord).map(({ text }) => text);

/** The tokens of each `proctype` or each `inline`, by its name. Those of one name under several `#if`s are joined. */
function unitsOf({ code, topLevel }: Source, keyword: RegExp): Map<string, ModelToken[]> {
  const units = new Map<string, ModelToken[]>();
  for (const at of topLevel.filter((each) => keyword.test(code[each].text))) {
    let open = at;
    while (open < code.length - 1 && code[open].text !== '{') open++;
    const name = code.at(at + 1)?.text ?? '';
    units.set(name, [...(units.get(name) ?? []), ...code.slice(at + 2, afterBrackets(code, open))]);
  }
  return units;
}

/** The process before the `@` or `:` at `index`, as in `P[1]@done`. */
function processBefore(tokens: readonly ModelToken[], index: number): string | undefined {
  const isIndexed = tokens[index - 1]?.text === ']';
  const open = isIndexed ? tokens.findLastIndex(({ text }, at) => at < index && text === '[') : index;
  return tokens[open - 1]?.text;
}

/** `formulas` has the tokens of the properties and of their macros. `globals` has the names that any of them can use. */
export function lacksOf(
  source: Source,
  blocks: readonly Block[],
  formulas: readonly (readonly ModelToken[])[],
  globals: ReadonlySet<string>,
): Lack[] {
  const { code, tokens, topLevel, macros, directives } = source;
  if (directives.has('include') || tokens.some(({ text }) => text.includes('##'))) return [];
  const isInBlock = ({ start }: ModelToken): boolean =>
    start < (blocks[lastFrom(blocks, start, (each) => each.start)]?.end ?? 0);
  const processes = unitsOf(source, /^(?:D_)?proctype$/);
  const definitions = [...macros.values()].flat();
  const checked = new Set(formulas);
  const pasted = new Set([
    ...definitions.flatMap(({ body, parameters = [] }) => (checked.has(body) ? parameters : wordsIn(body))),
    ...wordsIn([...unitsOf(source, /^inline$/).values()].flat()),
    // A flag may give these.
    ...tokens.flatMap(({ text }) => (/^#\s*(?:el)?if/.test(text) ? (text.match(/\w+/g) ?? []) : [])),
  ]);
  const model = code.filter((token) => !isInBlock(token));
  const mentioned = new Set(wordsIn(model));
  const outermost = new Set(wordsIn(topLevel.map((at) => code[at]).filter((token) => !isInBlock(token))));
  const typed = new Set(wordsIn(model.filter((_, at) => at > 0 && isBasicType(model[at - 1].text))));

  function lackAt(formula: readonly ModelToken[], index: number): Lack | undefined {
    const [word, sign] = [formula[index], formula[index - 1]?.text];
    const { text } = word;
    if (!isWord(word) || pasted.has(text) || macros.has(text) || SPIN_NAMING.reserved.includes(text)) return undefined;
    const name = sign === '@' || sign === ':' ? processBefore(formula, index - 1) : undefined;
    const process = processes.get(name ?? '');
    if (name && process) {
      const own = wordsIn(sign === '@' ? process.filter((_, at) => process[at + 1]?.text === ':') : process);
      const why = `is no ${sign === '@' ? 'label' : 'variable'} of ${shown(name)}`;
      return own.includes(text) ? undefined : { word, why, candidates: own };
    }
    if (!mentioned.has(text))
      return {
        word,
        why: 'is not declared in the model',
        candidates: sign === '.' ? typed : [...globals, ...processes.keys()],
      };
    const isLocal = !name && sign !== '.' && typed.has(text) && !globals.has(text) && !outermost.has(text);
    return isLocal
      ? { word, why: `is no global variable. For a local one, write \`process:${text}\``, candidates: [] }
      : undefined;
  }
  return formulas.flatMap((formula) => formula.flatMap((_, index) => lackAt(formula, index) ?? []));
}
