// The macros that the properties of a Promela model use: as formulas, which are read, or as values.
import type { Diagnostic } from '../../../text/diagnostic';
import { evaluate, LONGEST_CONSTANT } from '../arithmetic';
import type { ModelConstant } from '../model';
import { isExpandable, joinLines } from '../../ltl/lexer/preprocessor';
import { afterBrackets, isWord, outsideBrackets, type ModelToken } from '../tokens';
import type { Block } from './blocks';
import { CONNECTIVE, RELATION, TEMPORAL } from './operators';
import type { Macro, Source } from './source';
import { adviceOnUnexpanded, type Unexpanded } from './unexpanded';

export interface MacroUse {
  /** Those that stand for a formula. */
  readonly read: readonly Macro[];
  /** The tokens of the properties, and of each macro that one may expand. */
  readonly formulas: readonly (readonly ModelToken[])[];
  readonly constants: ReadonlyMap<string, ModelConstant>;
  readonly problems: readonly Diagnostic[];
}

const COMMENT = /\/\*[^]*?\*\//g;

const ON_VALUES = /^(?:[-+*/%&|^~.@:?[]|<<|>>)$/;

const isOnValues = (token: ModelToken | undefined): boolean =>
  token !== undefined && (RELATION.test(token.text) || ON_VALUES.test(token.text));

/** The words that stand where a formula does: not in an index or a function's argument, and not compared or computed with. */
function formulaWordsIn(tokens: readonly ModelToken[], isMacro: (word: string) => boolean): string[] {
  const groups: { words: string[]; holdsValue: boolean }[] = [{ words: [], holdsValue: false }];
  for (const [index, token] of tokens.entries()) {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    if (token.text === '(' || token.text === '[') {
      const isCall =
        isWord(before) && !TEMPORAL.test(before.text) && !CONNECTIVE.test(before.text) && !isMacro(before.text);
      groups.push({ words: [], holdsValue: token.text === '[' || isCall || isOnValues(before) });
    } else if ((token.text === ')' || token.text === ']') && groups.length > 1) {
      const [{ words, holdsValue }] = groups.splice(-1);
      const outer = groups[groups.length - 1];
      if (holdsValue || isOnValues(after)) continue;
      // The shorter list moves, so that deep brackets stay cheap.
      const [shorter, longer] = [words, outer.words].sort((left, right) => left.length - right.length);
      for (const word of shorter) longer.push(word);
      outer.words = longer;
    } else if (isWord(token) && !isOnValues(before) && !isOnValues(after)) {
      groups[groups.length - 1].words.push(token.text);
    }
  }
  return groups.flatMap(({ words }) => words);
}

const allWords = (tokens: readonly ModelToken[]): string[] => tokens.filter(isWord).map(({ text }) => text);

/** For each macro that the blocks lead to, the first of them that does. */
function reach(
  blocks: readonly Block[],
  definitionsOf: (name: string) => readonly Macro[],
  wordsIn: (tokens: readonly ModelToken[]) => string[],
): Map<string, Block> {
  const reached = new Map<string, Block>();
  for (const block of blocks) {
    const pending = [block.formula];
    for (let tokens = pending.pop(); tokens; tokens = pending.pop()) {
      for (const word of wordsIn(tokens)) {
        if (reached.has(word)) continue;
        reached.set(word, block);
        for (const { body } of definitionsOf(word)) pending.push(body);
      }
    }
  }
  return reached;
}

/** The number that a macro's text gives wherever it is pasted. `N + 1` without brackets gives none. */
function valueOf(macro: Macro, certain: (name: string) => Macro | undefined): number | undefined {
  const pasted: ModelToken[] = [];
  const pending = macro.body.toReversed();
  for (let steps = 0, token = pending.pop(); token; token = pending.pop()) {
    const body = certain(token.text)?.body;
    steps += body?.length ?? 1;
    if (steps > LONGEST_CONSTANT) return undefined;
    if (body) pending.push(...body.toReversed());
    else pasted.push(token);
  }
  const operand = pasted[0]?.text === '-' ? pasted.slice(1) : pasted;
  return outsideBrackets(operand).length <= 1 && (operand.length === 1 || operand[0]?.text === '(')
    ? evaluate(pasted.map(({ text }) => text))
    : undefined;
}

/** Embedded C, or a conditional `(a -> 1 : 0)`. The `:` of `process:variable` has no space beside it. */
function isPromelaOnly({ body }: Macro): boolean {
  const isLoose = (index: number): boolean => body[index - 1]?.end !== body[index].start || !isWord(body[index + 1]);
  return body.some(({ text }, index) => text === 'c_expr' || (text === ':' && isLoose(index)));
}

/** A condition in brackets has the same value wherever it is pasted, as in `on & low`. */
function isCondition({ body, parameters }: Macro): boolean {
  const has = (pattern: RegExp): boolean => body.some(({ text }) => pattern.test(text));
  const isEnclosed = body[0]?.text === '(' && afterBrackets(body, 0) === body.length;
  return !parameters && isEnclosed && (has(RELATION) || has(CONNECTIVE)) && !has(TEMPORAL);
}

export function macrosUsedBy(text: string, blocks: readonly Block[], { macros, undefinedNames }: Source): MacroUse {
  const definitionsOf = (name: string): readonly Macro[] => macros.get(name) ?? [];
  const firstUse = reach(blocks, definitionsOf, allWords);
  const lastUse = reach(blocks.toReversed(), definitionsOf, allWords);

  /** The one text that a name has in every property that uses it, whatever is defined on Spin's command line. */
  function certain(name: string): Macro | undefined {
    const definitions = definitionsOf(name);
    const [macro] = definitions;
    if (definitions.length !== 1 || undefinedNames.has(name)) return undefined;
    const [first, last] = [firstUse.get(name), lastUse.get(name)];
    return first && last && macro.end <= first.start && last.end <= macro.branch.end ? macro : undefined;
  }

  const constants = new Map<string, ModelConstant>();
  for (const name of firstUse.keys()) {
    const macro = certain(name);
    const value = macro && !macro.parameters ? valueOf(macro, certain) : undefined;
    if (!macro || value === undefined) continue;
    constants.set(name, { name, value: String(value), declaration: { start: macro.name.start, end: macro.name.end } });
  }

  const readable = (name: string): Macro[] => {
    const macro = certain(name);
    if (!macro || macro.body.length === 0 || isPromelaOnly(macro)) return [];
    return !macro.parameters || isExpandable(joinLines(text.slice(macro.name.end, macro.end)).replace(COMMENT, ' '))
      ? [macro]
      : [];
  };
  const formulaWords = (tokens: readonly ModelToken[]): string[] =>
    formulaWordsIn(tokens, (word) => readable(word).some(({ parameters }) => parameters));
  const wordsToRead = (tokens: readonly ModelToken[]): string[] => [
    ...formulaWords(tokens),
    ...allWords(tokens).filter((word) => readable(word).some(isCondition)),
  ];
  const read = new Set([...reach(blocks, readable, wordsToRead).keys()].flatMap(readable));
  const reached = [...lastUse].flatMap(([name, block]) => definitionsOf(name).filter(({ end }) => end <= block.start));
  const asFormulas = reach(blocks, definitionsOf, formulaWords);
  const unexpanded = new Map<string, Unexpanded>();
  for (const {
    name: { text: name },
  } of reached.filter((macro) => !read.has(macro))) {
    unexpanded.set(name, {
      definitions: definitionsOf(name),
      isFormula: asFormulas.has(name),
      isCertain: certain(name) !== undefined,
    });
  }
  const formulas = [...blocks.map(({ formula }) => formula), ...reached.map(({ body }) => body)];
  return { read: [...read], formulas, constants, problems: adviceOnUnexpanded(formulas, unexpanded) };
}
