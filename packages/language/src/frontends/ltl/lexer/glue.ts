// Spot writes `GFa`, and others have atoms such as `Go` and `FULL`. The rest of the file tells which a word is.
import { hasHabit, isModelled, knows, noteHabit, type LexerState } from './source';
import { isOwnWord } from './words';

/** A longer run of operators is tried only near its end, so that no word costs the square of its length. */
const LONGEST_SEARCH = 32;

/** Words that signals are often called, and that look like an operator before an atom. */
const COMMON_WORD =
  /^(?:F(?:ail|all|an|ast|ault|eed|etch|ill|inal|inish|ire|irst|lag|lash|loor|low|lush|ly|orward|ree|ull)|G(?:as|ate|ear|et|o|oal|ood|rab|rant|reen|round|uard))(?:e?d|ing|s)?$/;

export const isCommonWord = (word: string): boolean => COMMON_WORD.test(word);

export const isLetter = (word: string): boolean => /^\p{Ll}\d*\u0305?$/u.test(word);

const isLowerCase = (word: string): boolean => word === word.toLowerCase() && word[0] !== word[0].toUpperCase();

/** How many of a word's first letters are `F`, `G` or `X`. */
export function leadingOperators(word: string): number {
  let count = 0;
  while (word[count] === 'F' || word[count] === 'G' || word[count] === 'X') count++;
  return count;
}

/** Notes what a whole atom shows of how the author names atoms. */
export function noteNaming(source: LexerState, word: string): void {
  if (/^[a-z]\d*$/.test(word)) noteHabit(source, 'letter');
  else if (/^[A-EH-WYZ][a-z]/.test(word) || (word !== 'Go' && isCommonWord(word))) noteHabit(source, 'capitalised');
}

/** Whether `Fa` is more like the file's other atoms than like its other operators. */
function looksWhole(source: LexerState, word: string): boolean {
  if (hasHabit(source, 'glued')) return false;
  return isCommonWord(word) || (hasHabit(source, 'capitalised') && !hasHabit(source, 'letter'));
}

/** How many of a word's first letters are the operators `F`, `G` and `X`, glued to what follows. */
export function gluedOperators(source: LexerState, word: string): number {
  const leading = leadingOperators(word);
  if (leading === 0 || isOwnWord(source, word) || isModelled(source, word)) return 0;
  if (leading === word.length) return leading;

  const always = source.dialect.glue === 'always';
  const isName = (rest: string): boolean => knows(source, 'own', rest) || (!always && knows(source, 'atom', rest));
  for (let count = Math.max(1, leading - LONGEST_SEARCH); count < leading; count++) {
    if (isName(word.slice(count))) return count;
  }
  const rest = word.slice(leading);
  // For Spot, `X1` is an atom.
  if (always) return /^\d/.test(rest) ? leading - 1 : leading;
  // `FR` and `GO` are abbreviations, whether or not `R` and `O` are atoms.
  if (leading === 1 && /^[UWRMVYZOHST]$/.test(rest)) return 0;
  if (rest === 'true' || rest === 'false' || isName(rest)) return leading;
  if (leading === 1) return isLetter(rest) && !looksWhole(source, word) ? 1 : 0;
  if (isLetter(rest)) noteHabit(source, 'glued');
  return isLowerCase(rest) ? leading : 0;
}
