/** The word that reads `letters` and then repeats them from index `loop` forever. A letter lists the atoms that hold. */
export interface Lasso {
  readonly letters: readonly (readonly string[])[];
  readonly loop: number;
}

/** The same word, with one turn of the loop moved into the prefix and a loop twice as long. */
export function withLongerLoop({ letters, loop }: Lasso): Lasso {
  const turn = letters.slice(loop);
  return { letters: [...letters, ...turn, ...turn], loop: letters.length };
}

/** The same word over fewer atoms. */
export const restricted = ({ letters, loop }: Lasso, isKept: (atom: string) => boolean): Lasso => ({
  letters: letters.map((letter) => letter.filter(isKept)),
  loop,
});
