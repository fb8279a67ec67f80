import { isInfix } from '../spellings';
import { hasLineBreak, matchEnd, skipSpace } from '../../../text/characters';
import { isMembership, RELATION_SIGN, wholeWordAt } from './atoms';
import { isSoftWord, knows, meaningOf, type LexerState } from './source';

const OPERAND_START = /[("'“”„‘’\d{]|-\w|\.\d|\[\d/y;

/**
 * Whether an operand starts at the next token after `from`. A binary operator spelt as a word is an operand unless one
 * follows it, so `eventually release and b` takes a few steps of `lookahead`.
 */
export function operandFollows(
  source: LexerState,
  from: number,
  where: 'on the line' | 'anywhere',
  lookahead = 4,
): boolean {
  const { code } = source;
  const at = skipSpace(code, from);
  if (where === 'on the line' && hasLineBreak(code, from, at)) return false;
  const word = wholeWordAt(source, at);
  if (word) {
    if (isMembership(code, at) || source.awaited.at(-1) === word) return false;
    const op = meaningOf(source, word);
    const hasArguments = isSoftWord(source, word) && /[([]/.test(code[at + word.length] ?? '');
    const couldBeInfix = lookahead > 0 && !hasArguments && (isInfix(op) || word === 'mod');
    return !couldBeInfix || !operandFollows(source, at + word.length, 'on the line', lookahead - 1);
  }
  const symbol = source.meanings.get(code.slice(at, matchEnd(source.symbol, code, at)));
  if (symbol) return !isInfix(symbol) && matchEnd(RELATION_SIGN, code, at) === at;
  return matchEnd(OPERAND_START, code, at) > at;
}

/** The file declares or defines the word, or its dialect takes any word in upper case for an atom. */
export const isOwnWord = (source: LexerState, word: string): boolean =>
  knows(source, 'own', word) || (source.dialect.glue === 'upper-case' && word === word.toUpperCase());
