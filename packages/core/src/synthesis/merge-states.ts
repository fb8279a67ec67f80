import { STEPS } from '../allowances';
import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import { Numbering } from '../graphs/numbering';
import { ANYWHERE, jointMoves, type Alphabet, type MealyMachine, type MachineMove } from './machine';

/**
 * A machine with fewer states, each of whose plays is one of the given machine. Two states merge if they have a common
 * answer to every choice, and the states that they then go to merge as well. Finding the fewest is NP-hard, so each
 * state in turn joins the first one that it can.
 */
export function withStatesMerged({ bdd, answered }: Alphabet, machine: MealyMachine): MealyMachine {
  const moves = [...machine];
  const parents = machine.map((_, state) => state);
  const answersIn = (own: readonly MachineMove[]): BddNode =>
    own.reduce((union, { label }) => bdd.or(union, label), FALSE);
  const answers = machine.map(answersIn);

  function rootOf(state: number): number {
    let root = state;
    while (parents[root] !== root) root = parents[root];
    return root;
  }

  function tryMerge(first: number, second: number): boolean {
    const undo: [kept: number, gone: number, moves: readonly MachineMove[], answers: BddNode][] = [];
    const pending = [[first, second]];
    try {
      for (let pair = pending.pop(); pair; pair = pending.pop()) {
        const [kept, gone] = pair.map(rootOf).sort((left, right) => left - right);
        if (kept === gone) continue;
        const common = bdd.and(answers[kept], answers[gone]);
        bdd.budget.spend();
        if (answered(common) !== TRUE) return false;
        const joint = jointMoves(bdd, moves[kept], moves[gone]);
        undo.push([kept, gone, moves[kept], answers[kept]]);
        parents[gone] = kept;
        answers[kept] = common;
        const labels = new Map<number, BddNode>();
        for (const [label, one, other] of joint) {
          if (one !== ANYWHERE && other !== ANYWHERE) pending.push([one, other]);
          const to = one === ANYWHERE ? other : one;
          labels.set(to, bdd.or(labels.get(to) ?? FALSE, label));
        }
        moves[kept] = [...labels].map(([to, label]) => ({ label, to }));
      }
      undo.length = 0;
      return true;
    } finally {
      // Also when the steps run out half-way.
      for (const [kept, gone, before, answersBefore] of undo.reverse()) {
        parents[gone] = gone;
        moves[kept] = before;
        answers[kept] = answersBefore;
      }
    }
  }

  bdd.budget.attempt(STEPS.mergeStates, () => {
    const distinct: number[] = [];
    for (const state of machine.keys()) {
      if (parents[state] !== state) continue;
      if (!distinct.some((other) => parents[other] === other && tryMerge(other, state))) distinct.push(state);
    }
  });

  const reached = new Numbering<number>();
  const merged: MachineMove[][] = [];
  reached.numberOf(0);
  for (const state of reached.items) {
    merged.push(
      moves[state].map(({ label, to }) => ({ label, to: to === ANYWHERE ? to : reached.numberOf(rootOf(to)) })),
    );
  }
  return merged;
}
