import type { Formula } from '../formula/formula';
import type { Literal } from './solver';
import { includesAll, isCore, type UnsatisfiableCore, type TableauState, type Step, type Tableau } from './tableau';

/** Deadlines grow by one up to here, which keeps words short, and then double, which reaches far ones soon. */
const EXACT_DEADLINES = 32;

const isPowerOfTwo = (count: number): boolean => (count & (count - 1)) === 0;

/**
 * Finds a short way to keep one promise, or proves that there is none, by property-directed reachability. What it
 * learns is about the few formulas that stand in the way, so it never lists the states of those that do not.
 */
export class PromiseSearch {
  /** `deadlines[d]` asks that the promise be put off at most d times more. */
  private readonly deadlines: Literal[] = [];
  /** No state that includes a member of `frames[d]` meets deadline d. */
  private readonly frames: TableauState[][] = [];

  constructor(
    private readonly tableau: Tableau,
    private readonly promise: Formula,
  ) {}

  /** Steps from `state`, which owes the promise, of which the last keeps it. Or an unsatisfiable part of `state`. */
  keep(state: TableauState): Step[] | UnsatisfiableCore {
    for (let deadline = 0; ; deadline = deadline < EXACT_DEADLINES ? deadline + 1 : 2 * deadline) {
      const outcome = this.keepWithin(state, deadline);
      if (!isCore(outcome) || !outcome.conditional) return outcome;
      if (deadline === 0) this.tryInvariants(state);
      // A proof costs as much as the search so far, and is wasted if the promise is merely far off.
      else if (isPowerOfTwo(deadline) && this.provesNever(deadline)) return outcome;
    }
  }

  /** If the invariants alone forbid keeping the promise, learning that saves following the state's other formulas. */
  private tryInvariants(state: TableauState): void {
    const outcome = this.tableau.step([this.promise, ...state.filter(({ op }) => op === 'G')], this.deadline(0));
    if (isCore(outcome)) this.learn(outcome, 0);
  }

  private keepWithin(start: TableauState, deadline: number): Step[] | UnsatisfiableCore {
    const steps: Step[] = [];
    for (;;) {
      const left = deadline - steps.length;
      const outcome = this.tableau.step(steps.at(-1)?.next ?? start, this.deadline(left));
      if (!isCore(outcome)) {
        steps.push(outcome);
        if (!outcome.postponed.includes(this.promise)) return steps;
        continue;
      }
      const found = this.learn(outcome, left);
      if (!steps.pop()) return found;
    }
  }

  private learn(found: UnsatisfiableCore, deadline: number): UnsatisfiableCore {
    const { tableau, promise } = this;
    if (!found.conditional) {
      tableau.learnUnsatisfiable(found.core);
      return found;
    }
    const core = found.core.includes(promise) ? found.core : [...found.core, promise];
    tableau.avoid(core, this.deadline(deadline + 1), tableau.waiting(promise));
    for (let earlier = 0; earlier <= deadline; earlier++) {
      this.frames[earlier] = this.frames[earlier].filter((known) => !includesAll(known, core));
    }
    this.frames[deadline].push(core);
    return { core, conditional: true };
  }

  /**
   * Tries each frames state on the next deadline. If one deadline has none left, the states that miss a later one lead
   * only to each other, and so never keep the promise.
   */
  private provesNever(missed: number): boolean {
    const { tableau, frames } = this;
    for (let deadline = 0; deadline < missed; deadline++) {
      for (const core of frames[deadline]) {
        if (!frames[deadline].includes(core)) continue;
        const outcome = tableau.step(core, this.deadline(deadline + 1));
        if (!isCore(outcome)) continue;
        this.learn(outcome, deadline + 1);
        frames[deadline] = frames[deadline].filter((known) => known !== core);
      }
      if (frames[deadline].length > 0) continue;
      for (const cores of frames.slice(deadline)) for (const core of cores.splice(0)) tableau.learnUnsatisfiable(core);
      return true;
    }
    return false;
  }

  private deadline(steps: number): Literal {
    const { tableau, deadlines } = this;
    while (deadlines.length <= steps) {
      const literal = tableau.variable();
      if (deadlines.length === 0) tableau.solver.forbid([literal, tableau.waiting(this.promise)]);
      else tableau.solver.imply(deadlines[deadlines.length - 1], literal);
      deadlines.push(literal);
      this.frames.push([]);
    }
    return deadlines[steps];
  }
}
