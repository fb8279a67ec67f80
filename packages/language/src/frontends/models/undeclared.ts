import { diagnostic, replacement, type Diagnostic } from '../../text/diagnostic';
import { nearest } from '../../text/nearest';
import { shown } from '../../text/wording';
import type { ModelToken } from './tokens';

/** A word of a property that the model does not have there. */
export interface Lack {
  readonly word: ModelToken;
  /** What follows the word in the message. */
  readonly why: string;
  readonly candidates: Iterable<string>;
}

/** Comparing every pair of names would be quadratic, so only the first get a suggestion. */
const MOST_SUGGESTIONS = 20;

export function adviceOnLacks(lacks: readonly Lack[]): Diagnostic[] {
  return lacks.map(({ word, why, candidates }, index) => {
    const near =
      index < MOST_SUGGESTIONS
        ? nearest(
            word.text,
            [...candidates].filter((name) => name !== word.text),
          )
        : undefined;
    const message = `${shown(word.text)} ${why}.${near ? ` The nearest name is ${shown(near)}.` : ''}`;
    return diagnostic(
      'information',
      'undeclared',
      word,
      message,
      near ? [replacement(`Change to ${near}`, word, near)] : [],
    );
  });
}
