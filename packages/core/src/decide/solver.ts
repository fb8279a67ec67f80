import type { Budget } from '../budget';

/** Twice a variable's number, plus one if it is negated. */
export type Literal = number;

export const not = (literal: Literal): Literal => literal ^ 1;

export const ALWAYS: Literal = 0;

/** A disjunction. Its first two literals are watched, and as a reason it has the literal it forced first. */
type Clause = Literal[];

/**
 * A clause-learning propositional solver for one step of a word. It decides only what a true variable asks for
 * through `choose`, and reads every variable that stays open as false. So a solution holds few obligations.
 */
export class Solver {
  /** By literal. */
  private readonly holds: boolean[] = [];
  private readonly watchers: Clause[][] = [];
  private readonly options: (readonly Literal[] | undefined)[] = [];
  /** By variable. */
  private readonly levels: number[] = [];
  private readonly reasons: (Clause | undefined)[] = [];
  private readonly marks: number[] = [];
  private mark = 0;

  /** The true literals, oldest first. The assumptions and what they force are level 0. */
  private readonly trail: Literal[] = [];
  private readonly decisions: { readonly height: number; readonly justified: number }[] = [];
  /** How much of the trail has had its consequences drawn, and how much its choices made. */
  private propagated = 0;
  private justified = 0;

  constructor(private readonly budget: Budget) {
    this.fresh();
  }

  /** The true literals of the last solution, until the next call. */
  get solution(): readonly Literal[] {
    return this.trail;
  }

  fresh(): Literal {
    this.holds.push(false, false);
    this.watchers.push([], []);
    this.options.push(undefined, undefined);
    this.reasons.push(undefined);
    this.marks.push(0);
    return 2 * (this.levels.push(0) - 1);
  }

  /** Whenever `premise`, a positive literal, holds, so does `conclusion`. */
  imply(premise: Literal, conclusion: Literal): void {
    this.add([not(premise), conclusion]);
  }

  /** Whenever `premise`, a positive literal, holds, so does an option; earlier ones are tried first. Once a premise. */
  choose(premise: Literal, options: readonly Literal[]): void {
    this.options[premise] = options;
    this.add([not(premise), ...new Set(options)]);
  }

  /** These positive literals never all hold. */
  forbid(literals: readonly Literal[]): void {
    this.add(literals.map(not));
  }

  /** Undefined if there is a solution in which the assumptions hold. Otherwise some of them that already have none. */
  refute(assumptions: readonly Literal[]): Literal[] | undefined {
    this.undoTo(0);
    this.decisions.length = this.justified = 0;
    this.assign(ALWAYS, undefined);
    let conflict = this.propagate();
    for (let index = 0; !conflict && index < assumptions.length; index++) {
      const assumption = assumptions[index];
      if (this.holds[not(assumption)]) return [assumption, ...this.assumptionsBehind([assumption])];
      if (!this.holds[assumption]) this.assign(assumption, undefined);
      conflict = this.propagate();
    }
    for (; ; conflict = this.propagate()) {
      if (conflict && this.decisions.length === 0) return this.assumptionsBehind(conflict);
      if (conflict) this.learn(conflict);
      else if (!this.decide()) return undefined;
    }
  }

  private add(clause: Clause): void {
    this.undoTo(0);
    this.watch(clause);
  }

  private watch(clause: Clause): void {
    while (clause.length < 2) clause.push(not(ALWAYS));
    this.watchers[clause[0]].push(clause);
    this.watchers[clause[1]].push(clause);
  }

  private assign(literal: Literal, reason: Clause | undefined): void {
    this.holds[literal] = true;
    this.levels[literal >> 1] = this.decisions.length;
    this.reasons[literal >> 1] = reason;
    this.trail.push(literal);
  }

  private undoTo(height: number): void {
    const { trail, holds } = this;
    while (trail.length > height) holds[trail.pop() as Literal] = false;
    this.propagated = height;
  }

  /** Assigns what the clauses force, and stops at one that is false. */
  private propagate(): Clause | undefined {
    const { trail, holds, watchers } = this;
    let visits = 0;
    let conflict: Clause | undefined;
    while (!conflict && this.propagated < trail.length) {
      const falsified = not(trail[this.propagated++]);
      const clauses = watchers[falsified];
      visits += clauses.length;
      for (let index = 0; !conflict && index < clauses.length; index++) {
        const clause = clauses[index];
        const other = clause[0] === falsified ? clause[1] : clause[0];
        if (holds[other]) continue;
        let spare = 2;
        while (spare < clause.length && holds[not(clause[spare])]) spare++;
        clause[0] = other;
        clause[1] = falsified;
        if (spare < clause.length) {
          clause[1] = clause[spare];
          clause[spare] = falsified;
          watchers[clause[1]].push(clause);
          clauses[index--] = clauses[clauses.length - 1];
          clauses.pop();
        } else if (holds[not(other)]) {
          conflict = clause;
        } else {
          this.assign(other, clause);
        }
      }
    }
    this.budget.spend(1 + (visits >> 2));
    return conflict;
  }

  /** Takes the first open option of the oldest choice that is not yet made. False if all are. */
  private decide(): boolean {
    const { trail, holds } = this;
    for (; this.justified < trail.length; this.justified++) {
      const options = this.options[trail[this.justified]];
      if (!options || options.some((option) => holds[option])) continue;
      this.decisions.push({ height: trail.length, justified: this.justified });
      this.assign(options.find((option) => !holds[not(option)]) as Literal, undefined);
      return true;
    }
    return false;
  }

  /** Learns the clause of the first unique implication point, and goes back to where it forces a literal. */
  private learn(conflict: Clause): void {
    const { trail, levels, marks, decisions } = this;
    const mark = ++this.mark;
    const earlier: Literal[] = [];
    let open = 0;
    let position = trail.length;
    for (let clause = conflict; ; clause = this.reasons[trail[position] >> 1] as Clause) {
      for (const literal of clause) {
        if (marks[literal >> 1] === mark) continue;
        marks[literal >> 1] = mark;
        if (levels[literal >> 1] === decisions.length) open++;
        else earlier.push(literal);
      }
      do position--;
      while (marks[trail[position] >> 1] !== mark);
      if (--open === 0) break;
    }
    earlier.sort((left, right) => levels[right >> 1] - levels[left >> 1]);
    const learnt = [not(trail[position]), ...earlier];
    const level = earlier.length > 0 ? levels[earlier[0] >> 1] : 0;
    this.undoTo(decisions[level].height);
    this.justified = decisions[level].justified;
    decisions.length = level;
    this.watch(learnt);
    this.assign(learnt[0], learnt);
  }

  private assumptionsBehind(falsified: readonly Literal[]): Literal[] {
    const { trail, marks } = this;
    const mark = ++this.mark;
    const found: Literal[] = [];
    for (const literal of falsified) marks[literal >> 1] = mark;
    for (let position = trail.length - 1; position > 0; position--) {
      const variable = trail[position] >> 1;
      if (marks[variable] !== mark) continue;
      const reason = this.reasons[variable];
      if (reason) for (const literal of reason) marks[literal >> 1] = mark;
      else found.push(trail[position]);
    }
    return found;
  }
}
