export interface Steps<Step> {
  readonly steps: readonly Step[];
  /** A finite log has none. */
  readonly loop?: number;
}

/** The same word in the fewest steps. */
export function folded<Step>({ steps, loop }: Steps<Step>, keyOf: (step: Step) => string): Steps<Step> {
  if (loop === undefined) return { steps };
  const keys = steps.map(keyOf);
  const turn = keys.slice(loop);
  const repeatsAfter = (count: number): boolean => turn.every((key, at) => key === turn[(at + count) % turn.length]);
  let period = 1;
  while (turn.length % period !== 0 || !repeatsAfter(period)) period++;
  let start = loop;
  while (start > 0 && keys[start - 1] === keys[start - 1 + period]) start--;
  return { steps: steps.slice(0, start + period), loop: start };
}
