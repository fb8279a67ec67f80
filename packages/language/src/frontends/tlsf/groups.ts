// Langium's parser recurses on brackets, and takes quadratic time on a chain of operators. Generated files have
// thousands of both, in a few shapes. So each expression in brackets is parsed on its own, and long chains in parts.
import { endsOperand, GROUP, type Lexeme } from './lexer';

/** A chain of this length costs about as much to group as to parse. */
const OPERANDS_IN_A_GROUP = 100;

/** Of operators that cannot be cut, such as `->`. A chain of this length takes a tenth of a second. */
export const LONGEST_CHAIN = 2_000;

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const SEPARATORS = [',', ':', '..', '=', '~'];
const LOOSER_THAN_OR = [...SEPARATORS, '->', 'IMPLIES', '<->', 'EQUIV', 'W', 'U', 'R'];
const ORS = ['||', 'OR'];

const isCloser = (type: string): boolean => type === ')' || type === ']' || type === '}';

export type Grouped =
  /** The text of a `GROUP` lexeme is an index into `groups`, each of which refers only to earlier ones. */
  | { readonly lexemes: readonly Lexeme[]; readonly groups: readonly (readonly Lexeme[])[] }
  /** A bracket without a partner. */
  | { readonly unmatched: Lexeme };

/** Whether a list of lexemes, whose brackets hold only groups, has too many operators in a row. */
export function isTooLong(lexemes: readonly Lexeme[]): boolean {
  let [operators, depth] = [0, 0];
  return lexemes.some(({ type }, index) => {
    if (CLOSERS.has(type)) depth++;
    else if (isCloser(type)) depth--;
    else if (depth === 0 && SEPARATORS.includes(type)) operators = 0;
    else if (depth === 0 && endsOperand(lexemes[index - 1])) operators++;
    return operators > LONGEST_CHAIN;
  });
}

export function cutIntoGroups(lexemes: readonly Lexeme[]): Grouped {
  const groups: (readonly Lexeme[])[] = [];

  function group(members: readonly Lexeme[]): Lexeme {
    const { start } = members[0];
    const { end } = members[members.length - 1];
    return { type: GROUP, text: String(groups.push(members) - 1), start, end };
  }

  /** Groups runs from the inside of each chain of an associative operator. */
  function shortenChains(level: readonly Lexeme[], spellings: readonly string[], looser: readonly string[]): Lexeme[] {
    const result: Lexeme[] = [];
    let operators: number[] = [];
    let depth = 0;
    level.forEach((lexeme, index) => {
      const { type } = lexeme;
      depth += CLOSERS.has(type) ? 1 : isCloser(type) ? -1 : 0;
      // Before a `[`, it is a big operator.
      const isInfix = depth === 0 && level[index + 1]?.type !== '[';
      if (isInfix && looser.includes(type)) operators = [];
      if (isInfix && spellings.includes(type) && endsOperand(level[index - 1])) {
        if (operators.length === OPERANDS_IN_A_GROUP) {
          result.push(group(result.splice(operators[0] + 1)));
          operators = [];
        }
        operators.push(result.length);
      }
      result.push(lexeme);
    });
    return result;
  }

  function shortened(level: Lexeme[]): Lexeme[] {
    if (level.length < 2 * OPERANDS_IN_A_GROUP) return level;
    return shortenChains(shortenChains(level, ['&&', 'AND'], [...ORS, ...LOOSER_THAN_OR]), ORS, LOOSER_THAN_OR);
  }

  const result: Lexeme[] = [];
  /** For each open bracket, where in `result` its current expression starts. */
  const open: { opener: Lexeme; from: number }[] = [];
  for (const lexeme of lexemes) {
    const { type } = lexeme;
    const bracket = open.at(-1);
    if (isCloser(type) && CLOSERS.get(bracket?.opener.type ?? '') !== type)
      return { unmatched: bracket?.opener ?? lexeme };
    if (bracket && (isCloser(type) || SEPARATORS.includes(type))) {
      if (result.length - bracket.from > 1) result.push(group(shortened(result.splice(bracket.from))));
      bracket.from = result.length + 1;
    }
    result.push(lexeme);
    if (isCloser(type)) open.pop();
    if (CLOSERS.has(type)) open.push({ opener: lexeme, from: result.length });
  }
  return open.length > 0 ? { unmatched: open[open.length - 1].opener } : { lexemes: shortened(result), groups };
}
