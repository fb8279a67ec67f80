import type Fraction from 'fraction.js';
import type { Lasso } from '../words/lasso';

/** A word, and for the unknowns of some systems a number for each letter. They repeat with the loop. */
export interface ValuedLasso extends Lasso {
  readonly values?: ReadonlyMap<string, readonly Fraction[]>;
}

/** The same behaviour, with its loop starting as early as it can. */
export function withEarliestLoop(word: ValuedLasso): ValuedLasso {
  const { letters, values = new Map<string, Fraction[]>() } = word;
  const areAlike = (one: number, other: number): boolean =>
    letters[one].length === letters[other].length &&
    letters[one].every((atom) => letters[other].includes(atom)) &&
    [...values.values()].every((row) => row[one].equals(row[other]));
  let [loop, length] = [word.loop, letters.length];
  while (loop > 0 && areAlike(loop - 1, length - 1)) [loop, length] = [loop - 1, length - 1];
  const rows = [...values].map(([name, row]) => [name, row.slice(0, length)] as const);
  return { letters: letters.slice(0, length), loop, values: new Map(rows) };
}
