/** `Fin(set)` or `Inf(set)`. With `complemented` it speaks of the edges outside the set. */
export interface SetCondition {
  readonly op: 'Fin' | 'Inf';
  readonly set: number;
  readonly complemented: boolean;
}

/** Which paths accept, as HOA can say it. The empty `and` is true and the empty `or` is false. */
export type Condition = SetCondition | { readonly op: 'and' | 'or'; readonly args: readonly Condition[] };

export const concerns = ({ set, complemented }: SetCondition, marks: readonly number[]): boolean =>
  marks.includes(set) !== complemented;

/** The verdict on every path that takes only edges with these marks, or undefined if the marks alone leave it open. */
export function verdictOn(condition: Condition, edgeMarks: readonly (readonly number[])[]): boolean | undefined {
  if ('set' in condition) {
    const seen = new Set(edgeMarks.map((marks) => concerns(condition, marks)));
    return seen.size > 1 ? undefined : seen.has(true) === (condition.op === 'Inf');
  }
  const verdicts = condition.args.map((arg) => verdictOn(arg, edgeMarks));
  const decisive = condition.op === 'or';
  if (verdicts.includes(decisive)) return decisive;
  return verdicts.includes(undefined) ? undefined : !decisive;
}
