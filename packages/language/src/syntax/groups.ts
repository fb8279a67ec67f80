// Langium's parser recurses on brackets and operators, and is quadratic in a chain of operators. Real files nest
// thousands deep, so parts of such a formula become one token each, and are parsed by themselves.
import type { Precedence } from './grammar';

/** The keyword by which a grammar takes a group as an operand. No text spells it. */
export const GROUP = '<group>';

/** Up to here, a chain's quadratic cost stays below the linear cost of its tokens. */
export const LONGEST_CHAIN = 64;
/** The parser overflows the stack from about 200 brackets, each of which takes as much of it as a few operators. */
const BRACKET_HEIGHT = 4;
const GREATEST_HEIGHT = 40 * BRACKET_HEIGHT;

export const isOpener = (symbol: string): boolean => symbol === '(' || symbol === '[' || symbol === '{';

export const isCloser = (symbol: string): boolean => symbol === ')' || symbol === ']' || symbol === '}';

/** What the cutting must know of a language. */
export interface Cutting<Token> {
  /** Those at which a chain is cut, the loosest first. */
  readonly levels: readonly Precedence[];
  /** The operators of which a chain is one level of nesting, however long. */
  readonly flat: readonly string[];
  /** The most of any other level that may stand in a row. */
  readonly limit: number;
  /** What stands between two formulas. */
  readonly separators: readonly string[];
  /** Makes a group of what each pair of brackets holds, and not only of what is too deep. More trees are then shared. */
  readonly everyBracket?: true;
  symbolOf(token: Token): string;
  /** The place among the `levels` of the token at `index`, or -1 if it is none of their operators there. */
  levelAt(tokens: readonly Token[], index: number): number;
  /** A `GROUP` token for the group with this index. */
  tokenFor(members: readonly Token[], index: number): Token;
}

export type Grouped<Token> =
  /** Each group comes after those inside it. */
  | { readonly tokens: readonly Token[]; readonly groups: readonly (readonly Token[])[] }
  /** The start of a chain that is past the limit. */
  | { readonly tooLong: Token };

/** A token, or brackets with their contents. */
interface Item<Token> {
  readonly tokens: readonly Token[];
  /** Its operator's place among the levels. For an operand, that is past the last. */
  readonly level: number;
  readonly height: number;
  /** Its level does not group. */
  readonly separates?: boolean;
}

type Items<Token> = readonly Item<Token>[];

const operatorsIn = (items: Items<unknown>): number =>
  items.reduce((sum, { level }) => sum + Number(level < Infinity), 0);

/** The parts of a larger form, such as the branches of a `case`, stand side by side. */
function heightOf(items: Items<unknown>): number {
  let [operators, most, inner] = [0, 0, 0];
  for (const { level, height, separates } of items) {
    operators = separates ? 0 : operators + Number(level < Infinity);
    [most, inner] = [Math.max(most, operators), Math.max(inner, height)];
  }
  return most + inner;
}

class Cutter<Token> {
  readonly groups: Token[][] = [];
  tooLong: Token | undefined;

  constructor(private readonly cutting: Cutting<Token>) {}

  /** What stands between two separators or brackets, made short and low enough for the parser. */
  cut(items: Items<Token>, inBrackets: boolean): Items<Token> {
    const short = this.shorten(items);
    const isApart = this.cutting.everyBracket
      ? inBrackets && (short.length > 1 || short[0]?.tokens.length > 1)
      : heightOf(short) > GREATEST_HEIGHT;
    return isApart ? [this.group(short)] : short;
  }

  private group(items: Items<Token>): Item<Token> {
    const members: Token[] = [];
    for (const { tokens } of items) for (const token of tokens) members.push(token);
    return { tokens: [this.cutting.tokenFor(members, this.groups.push(members) - 1)], level: Infinity, height: 0 };
  }

  /** Cuts at the loosest operators, from the side to which they group. */
  private shorten(items: Items<Token>): Items<Token> {
    if (operatorsIn(items) <= LONGEST_CHAIN) return items;
    const { levels, flat, limit } = this.cutting;
    const loosest = items.reduce((least, { level }) => Math.min(least, level), Infinity);
    const { symbols, groups } = levels[loosest];
    const inOrder = (run: Items<Token>): Items<Token> => (groups === 'right' ? run.toReversed() : run);
    const isFlat = symbols.some((symbol) => flat.includes(symbol));
    if (!isFlat && items.filter(({ level }) => level === loosest).length > limit) this.tooLong ??= items[0].tokens[0];

    let done: Item<Token>[] = [];
    let operand: Item<Token>[] = [];
    const addOperand = (): void => {
      const isLong = operatorsIn(operand) > LONGEST_CHAIN;
      done.push(...(isLong ? [this.group(this.shorten(inOrder(operand)))] : operand));
      operand = [];
    };
    for (const item of inOrder(items)) {
      if (item.level !== loosest) {
        operand.push(item);
        continue;
      }
      addOperand();
      if (groups && operatorsIn(done) > LONGEST_CHAIN) done = [this.group(inOrder(done))];
      done.push(item);
    }
    addOperand();
    return inOrder(done);
  }
}

/** Tokens whose brackets match, with groups in place of their extreme parts. */
export function cutIntoGroups<Token>(tokens: readonly Token[], cutting: Cutting<Token>): Grouped<Token> {
  if (tokens.length <= LONGEST_CHAIN && !cutting.everyBracket) return { tokens, groups: [] };
  const cutter = new Cutter(cutting);
  /** For each open bracket, its tokens up to the last separator, and the items since. */
  const open = [{ tokens: [] as Token[], height: 0, items: [] as Item<Token>[] }];
  const flush = (): (typeof open)[number] => {
    const list = open[open.length - 1];
    const items = cutter.cut(list.items, open.length > 1);
    for (const item of items) for (const token of item.tokens) list.tokens.push(token);
    list.height = Math.max(list.height, heightOf(items));
    list.items = [];
    return list;
  };
  tokens.forEach((token, index) => {
    const symbol = cutting.symbolOf(token);
    if (isOpener(symbol)) {
      open.push({ tokens: [token], height: 0, items: [] });
    } else if (cutting.separators.includes(symbol)) {
      flush().tokens.push(token);
    } else if (isCloser(symbol)) {
      const list = flush();
      list.tokens.push(token);
      open.pop();
      open[open.length - 1].items.push({ tokens: list.tokens, level: Infinity, height: list.height + BRACKET_HEIGHT });
    } else {
      const level = cutting.levelAt(tokens, index);
      const separates = level >= 0 && !cutting.levels[level].groups;
      open[open.length - 1].items.push({ tokens: [token], level: level < 0 ? Infinity : level, height: 0, separates });
    }
  });
  const outermost = flush().tokens;
  return cutter.tooLong ? { tooLong: cutter.tooLong } : { tokens: outermost, groups: cutter.groups };
}
