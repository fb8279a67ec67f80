// Three procedures take turns at a question of satisfiability, because each is quick where the others are hopeless:
// the walk on large formulas and long words, bounded model checking on a short model behind a hard dead end, and
// decision diagrams on proofs about few atoms.
import { afterDeferrals, STEPS } from '../allowances';
import { DEFAULT_LIMITS } from '../budget';
import type { Formula } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { minimalSet } from '../minimal-set';
import { boundedModel } from './bounded';
import { decideSymbolically } from './fair-path';
import type { TableauState, Satisfiability } from './tableau';
import { LONG_PATH, Walk } from './walk';

/** Next to the walk's turn. Short models are found early or never, and a step of the search for them is slow. */
const BOUNDED_SHARE = 1 / 4;

/** What is left of the others' turns while the walk follows a counter, which they cannot do. */
const SHARE_BESIDE_LONG_PATH = 1 / 8;

/** The most that a step leaves in memory. A turn that could pass the memory limit, and so end the walk too, is left out. */
const BYTES_A_STEP = { bounded: 1024, symbolic: 128 };

/** The turn in which diagrams last settled a question of a job. Its next question most likely has the same premises. */
const winningTurns = new WeakMap<FormulaTable, number>();

export function decide(table: FormulaTable, formulas: TableauState): Satisfiability {
  const { budget } = table;
  const { megabytes } = budget.limits;
  const bytes = (megabytes === Infinity ? DEFAULT_LIMITS.megabytes : megabytes) * 2 ** 20;
  const walk = new Walk(table, formulas);
  let length = 1;

  function boundedTurn(steps: number): Satisfiability | undefined {
    if (steps * BYTES_A_STEP.bounded > bytes) return undefined;
    return budget.attempt(steps, () => {
      for (; ; length *= 2) {
        const model = boundedModel(table, formulas, length);
        if (model) return { model };
      }
    });
  }

  let longestTurn = 0;
  function symbolicTurn(steps: number): Satisfiability | undefined {
    if (steps <= longestTurn || steps * BYTES_A_STEP.symbolic > bytes) return undefined;
    longestTurn = steps;
    const verdict = budget.attempt(steps, () => decideSymbolically(table, formulas));
    if (verdict) winningTurns.set(table, steps);
    else winningTurns.delete(table);
    return verdict;
  }

  for (let steps = STEPS.firstTurn; ; steps *= 2) {
    const before = walk.length;
    const walked = budget.attempt(steps, () => walk.run());
    if (walked) return walked;
    const turn = walk.length - before > LONG_PATH ? steps * SHARE_BESIDE_LONG_PATH : steps;
    const verdict = boundedTurn(turn * BOUNDED_SHARE) ?? symbolicTurn(Math.max(turn, winningTurns.get(table) ?? 0));
    if (verdict) return verdict;
  }
}

/** Of `suspects`, which cannot hold together with `given`, a set that still cannot and from which no member can go. */
export function minimalCore(
  table: FormulaTable,
  given: readonly Formula[],
  suspects: readonly Formula[],
  refute = (formulas: TableauState): { core?: TableauState } => decide(table, formulas),
): readonly Formula[] {
  return minimalSet([...new Set(suspects)], ({ subset, needed, deferrals }) => {
    const neededFirst = subset.toSorted((left, right) => Number(needed.has(right)) - Number(needed.has(left)));
    const steps = afterDeferrals(STEPS.coreTrial, deferrals);
    const verdict = table.budget.attempt(steps, () => refute([...given, ...neededFirst]));
    return verdict ? (verdict.core ?? false) : 'deferred';
  });
}
