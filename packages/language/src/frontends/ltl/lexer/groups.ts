// Langium's parser recurses on brackets and operators, and is quadratic in a chain of operators. Real files nest
// thousands deep, so parts of such a formula become one `GROUP` token each, and are parsed by themselves.
import { levelsOf, type Level } from '../../../syntax/grammar';
import { MAX_NESTING } from '../../../model/limits';
import { endsOperand, lexeme, type Lexeme } from './lexeme';

/** Up to here, a chain's quadratic cost stays below the linear cost of its tokens. */
const LONGEST_CHAIN = 64;
/** The parser overflows the stack from about 200 brackets, each of which takes as much of it as a few operators. */
const BRACKET_HEIGHT = 4;
const GREATEST_HEIGHT = 40 * BRACKET_HEIGHT;

export interface Group {
  readonly token: Lexeme;
  /** What it stands for, which may hold earlier groups. */
  readonly members: readonly Lexeme[];
}

/** A token, or brackets with their contents. */
interface Item {
  readonly tokens: readonly Lexeme[];
  /** Its operator's place among the levels. For an operand, that is past the last. */
  readonly level: number;
  readonly height: number;
}

let levels: readonly Level[] | undefined;

/** A run of prefix operators or of signs nests like a level that groups to the right. */
function allLevels(): readonly Level[] {
  const unary: Level = { symbols: [], groups: 'right' };
  return (levels ??= [...levelsOf('Formula'), unary, ...levelsOf('Calculation'), unary]);
}

function levelOf({ kind, symbol }: Lexeme, previous: Lexeme | undefined): number {
  if (kind === 'atom') return Infinity;
  const all = allLevels();
  if (kind === 'prefix') return all.findIndex(({ symbols }) => symbols.length === 0);
  if (symbol === 'compl' || (symbol === '-' && !(previous && endsOperand(previous)))) return all.length - 1;
  const level = all.findIndex(({ symbols }) => symbols.includes(symbol));
  return level < 0 ? Infinity : level;
}

const operatorsIn = (items: readonly Item[]): number => items.filter(({ level }) => level < Infinity).length;

const heightOf = (items: readonly Item[]): number =>
  operatorsIn(items) + items.reduce((most, { height }) => Math.max(most, height), 0);

class Cutter {
  /** Each after those inside it. */
  readonly groups: Group[] = [];
  isTooDeep = false;

  constructor(private readonly code: string) {}

  /** What stands directly inside a pair of brackets, made short and low enough for the parser. */
  cut(items: readonly Item[]): readonly Item[] {
    const short = this.shorten(items);
    return heightOf(short) > GREATEST_HEIGHT ? [this.group(short)] : short;
  }

  private group(items: readonly Item[]): Item {
    const members = items.flatMap(({ tokens }) => tokens);
    const token = lexeme(this.code, 'atom', 'GROUP', members[0].start, members[members.length - 1].end);
    this.groups.push({ token, members });
    return { tokens: [token], level: Infinity, height: 0 };
  }

  /** Cuts at the loosest operators, from the side to which they group. */
  private shorten(items: readonly Item[]): readonly Item[] {
    if (operatorsIn(items) <= LONGEST_CHAIN) return items;
    const loosest = items.reduce((least, { level }) => Math.min(least, level), Infinity);
    const { symbols, groups } = allLevels()[loosest];
    const inOrder = (run: readonly Item[]): readonly Item[] => (groups === 'right' ? run.toReversed() : run);
    const isChain = symbols.some((symbol) => /^(?:&|\||bitand|bitor)$/.test(symbol));
    this.isTooDeep ||= !isChain && items.filter(({ level }) => level === loosest).length > MAX_NESTING;

    let done: Item[] = [];
    let operand: Item[] = [];
    const addOperand = (): void => {
      const isLong = operatorsIn(operand) > LONGEST_CHAIN;
      done = done.concat(isLong ? this.group(this.shorten(inOrder(operand))) : operand);
      operand = [];
    };
    for (const item of inOrder(items)) {
      if (item.level !== loosest) {
        operand.push(item);
        continue;
      }
      addOperand();
      if (operatorsIn(done) > LONGEST_CHAIN) done = [this.group(inOrder(done))];
      done.push(item);
    }
    addOperand();
    return inOrder(done);
  }
}

const OPENING = new Set(['(', '[', '{']);
const CLOSING = new Set([')', ']', '}']);

/** A body whose brackets match, with groups in place of its extreme parts. Undefined if it nests past the limit. */
export function cutIntoGroups(
  body: readonly Lexeme[],
  code: string,
): { body: readonly Lexeme[]; groups: readonly Group[] } | undefined {
  if (body.length <= LONGEST_CHAIN) return { body, groups: [] };
  const cutter = new Cutter(code);
  /** For each open bracket, its tokens up to the last comma, and the items since. */
  const open = [{ tokens: [] as Lexeme[], height: 0, items: [] as Item[] }];
  const flush = (): (typeof open)[number] => {
    const list = open[open.length - 1];
    const items = cutter.cut(list.items);
    for (const { tokens } of items) for (const token of tokens) list.tokens.push(token);
    list.height = Math.max(list.height, heightOf(items));
    list.items = [];
    return list;
  };
  for (const [index, token] of body.entries()) {
    if (OPENING.has(token.symbol)) {
      open.push({ tokens: [token], height: 0, items: [] });
    } else if (token.symbol === ',') {
      flush().tokens.push(token);
    } else if (CLOSING.has(token.symbol)) {
      const { tokens, height } = flush();
      tokens.push(token);
      open.pop();
      open[open.length - 1].items.push({ tokens, level: Infinity, height: height + BRACKET_HEIGHT });
    } else {
      open[open.length - 1].items.push({ tokens: [token], level: levelOf(token, body[index - 1]), height: 0 });
    }
  }
  const { tokens } = flush();
  return cutter.isTooDeep ? undefined : { body: tokens, groups: cutter.groups };
}
