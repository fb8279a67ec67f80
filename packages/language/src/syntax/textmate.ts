// The parts of a TextMate grammar. The build writes each language's into `syntaxes/`, with the keywords of its grammar.
import { escapeRegExp } from '../text/characters';

/** A rule in TextMate's own format, whose patterns are Oniguruma's. */
export type TextMateRule = Readonly<Record<string, unknown>>;

export const alternation = (words: readonly string[]): string => `(?:${words.map(escapeRegExp).join('|')})`;

export const wordsAmong = (spellings: readonly string[]): string[] => spellings.filter((one) => /^[A-Za-z]/.test(one));

export const scoped = (name: string, match: string): TextMateRule => ({ name, match });

/** Gives each group of the pattern a scope, or a rule of its own. */
export const captured = (match: string, ...groups: (string | TextMateRule)[]): TextMateRule => ({
  match,
  captures: Object.fromEntries(
    groups.map((group, index) => [index + 1, typeof group === 'string' ? { name: group } : { patterns: [group] }]),
  ),
});
