import { FALSE, type Bdd, type BddNode } from '../diagrams/bdd';
import type { Written } from '../formula/formula';

/** Says what a state stands for. If that is a formula, `print` may be asked to write it. */
export type Describe = (state: number, print?: (formula: Written) => string | undefined) => string | undefined;

/** One choice of a state. With several targets it branches universally: all of them must accept. */
export interface Branch {
  /** A diagram over the atoms. Variable i stands for `atoms[i]`. */
  readonly label: BddNode;
  readonly to: readonly number[];
  /** The acceptance sets that hold this edge, ascending. */
  readonly marks: readonly number[];
}

/** An automaton edge by edge, as files and pictures have it. `Acceptance` is how it says which paths accept. */
export interface ExplicitAutomaton<Acceptance> {
  readonly bdd: Bdd;
  readonly atoms: readonly string[];
  /** A run starts in all the states of one of these. */
  readonly starts: readonly (readonly number[])[];
  readonly edges: readonly (readonly Branch[])[];
  readonly acceptance: Acceptance;
  /** All edges of a state have the same marks, which belong to the state. */
  readonly stateBased: boolean;
  /** The name of a state, or the formula that it stands for. */
  readonly describe?: Describe;
  /** Of a Mealy machine: the atoms that it sets. It reads the others. */
  readonly controllable?: readonly string[];
}

export const edgeCount = ({ edges }: ExplicitAutomaton<unknown>): number =>
  edges.reduce((sum, branches) => sum + branches.length, 0);

export const branchesUniversally = ({ starts, edges }: ExplicitAutomaton<unknown>): boolean =>
  starts.some((start) => start.length > 1) || edges.some((branches) => branches.some(({ to }) => to.length > 1));

/** Whether no word has two runs, and no run two paths. Letters may lack an edge. */
export function isDeterministic(automaton: ExplicitAutomaton<unknown>): boolean {
  const { bdd, starts, edges } = automaton;
  const areDisjoint = (branches: readonly Branch[]): boolean => {
    let taken = FALSE;
    return branches.every(({ label }) => {
      const overlap = bdd.and(taken, label);
      taken = bdd.or(taken, label);
      return overlap === FALSE;
    });
  };
  return starts.length <= 1 && !branchesUniversally(automaton) && edges.every(areDisjoint);
}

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
export function uniformAcceptance(
  condition: Condition,
  edgeMarks: readonly (readonly number[])[],
): boolean | undefined {
  if ('set' in condition) {
    const seen = new Set(edgeMarks.map((marks) => concerns(condition, marks)));
    return seen.size > 1 ? undefined : seen.has(true) === (condition.op === 'Inf');
  }
  const verdicts = condition.args.map((arg) => uniformAcceptance(arg, edgeMarks));
  const decisive = condition.op === 'or';
  if (verdicts.includes(decisive)) return decisive;
  return verdicts.includes(undefined) ? undefined : !decisive;
}
