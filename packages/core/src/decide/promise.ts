import type { Formula } from '../formula/formula';
import type { Literal } from './solver';
import { includesAll, isRefusal, type Refusal, type State, type Step, type Tableau } from './tableau';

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
  /** No state that includes a member of `late[d]` meets deadline d. */
  private readonly late: State[][] = [];

  constructor(
    private readonly tableau: Tableau,
    private readonly promise: Formula,
  ) {}

  /** Steps from `state`, which owes the promise, of which the last keeps it. Or an unsatisfiable part of `state`. */
  keep(state: State): Step[] | Refusal {
    for (let deadline = 0; ; deadline = deadline < EXACT_DEADLINES ? deadline + 1 : 2 * deadline) {
      const outcome = this.keepWithin(state, deadline);
      if (!isRefusal(outcome) || !outcome.conditional) return outcome;
      if (deadline === 0) this.tryInvariants(state);
      // A proof costs as much as the search so far, and is wasted if the promise is merely far off.
      else if (isPowerOfTwo(deadline) && this.provesNever(deadline)) return outcome;
    }
  }

  /** If the invariants alone forbid keeping the promise, learning that saves following the state's other formulas. */
  private tryInvariants(state: State): void {
    const outcome = this.tableau.step([this.promise, ...state.filter(({ op }) => op === 'G')], this.deadline(0));
    if (isRefusal(outcome)) this.learn(outcome, 0);
  }

  private keepWithin(start: State, deadline: number): Step[] | Refusal {
    const steps: Step[] = [];
    for (;;) {
      const left = deadline - steps.length;
      const outcome = this.tableau.step(steps.at(-1)?.next ?? start, this.deadline(left));
      if (!isRefusal(outcome)) {
        steps.push(outcome);
        if (!outcome.postponed.includes(this.promise)) return steps;
        continue;
      }
      const refusal = this.learn(outcome, left);
      if (!steps.pop()) return refusal;
    }
  }

  private learn(refusal: Refusal, deadline: number): Refusal {
    const { tableau, promise } = this;
    if (!refusal.conditional) {
      tableau.condemn(refusal.core);
      return refusal;
    }
    const core = refusal.core.includes(promise) ? refusal.core : [...refusal.core, promise];
    tableau.avoid(core, this.deadline(deadline + 1), tableau.waiting(promise));
    for (let earlier = 0; earlier <= deadline; earlier++) {
      this.late[earlier] = this.late[earlier].filter((known) => !includesAll(known, core));
    }
    this.late[deadline].push(core);
    return { core, conditional: true };
  }

  /**
   * Tries each late state on the next deadline. If one deadline has none left, the states that miss a later one lead
   * only to each other, and so never keep the promise.
   */
  private provesNever(missed: number): boolean {
    const { tableau, late } = this;
    for (let deadline = 0; deadline < missed; deadline++) {
      for (const core of late[deadline]) {
        if (!late[deadline].includes(core)) continue;
        const outcome = tableau.step(core, this.deadline(deadline + 1));
        if (!isRefusal(outcome)) continue;
        this.learn(outcome, deadline + 1);
        late[deadline] = late[deadline].filter((known) => known !== core);
      }
      if (late[deadline].length > 0) continue;
      for (const cores of late.slice(deadline)) for (const core of cores.splice(0)) tableau.condemn(core);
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
      this.late.push([]);
    }
    return deadlines[steps];
  }
}
