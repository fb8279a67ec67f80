/** The word that reads `letters` and then repeats them from index `loop` forever. A letter lists the atoms that hold. */
export interface Lasso {
  readonly letters: readonly (readonly string[])[];
  readonly loop: number;
}
