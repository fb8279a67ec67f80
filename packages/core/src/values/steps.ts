// Some systems over a run of steps, as the solver sees them.
import type Fraction from 'fraction.js';
import type { Lasso } from '../words/lasso';
import type { Expression } from './expression';
import type { Unknown } from './linear';
import { conjunction, type Smt } from './smt';
import { isWithin, smtMeaningOf, unknownAt } from './smt-terms';
import { reachOfAll, type System } from './systems';
import type { Constraint } from './theory';
import { withEarliestLoop, type ValuedLasso } from './valued';
import type { DomainOf } from './variables';

/** That a comparison holds, or fails, at a step. */
export interface TimedLiteral {
  readonly constraint: Constraint;
  readonly step: number;
  readonly truth: boolean;
}

type SmtMeaning = ReturnType<typeof smtMeaningOf>;

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

export class Steps {
  readonly constraints: readonly Constraint[];
  readonly back: number;
  readonly ahead: number;
  readonly domainOf: DomainOf;
  readonly unknowns: readonly Unknown[];
  private readonly meanings = new Map<Expression, SmtMeaning[]>();

  /** With `isTotal`, every comparison must be defined at every step. */
  constructor(
    readonly smt: Smt,
    systems: readonly System[],
    private readonly isTotal = false,
  ) {
    this.constraints = systems.flatMap(({ constraints }) => constraints);
    this.unknowns = systems.flatMap(({ unknowns }) => unknowns);
    ({ back: this.back, ahead: this.ahead } = reachOfAll(this.constraints));
    this.domainOf = systems[0].domainOf;
  }

  meaningOf(expression: Expression, step: number): SmtMeaning {
    const known = this.meanings.get(expression) ?? [];
    this.meanings.set(expression, known);
    return (known[step] ??= smtMeaningOf(this.smt, expression, step, this.domainOf));
  }

  /** That a comparison has the truth of the formula `truth`. */
  agrees({ comparison }: Constraint, step: number, truth: string): string {
    const { holds, defined } = this.meaningOf(comparison, step);
    return defined === 'true' ? `(= ${truth} ${holds})` : `(=> ${defined} (= ${truth} ${holds}))`;
  }

  says({ constraint, step, truth }: TimedLiteral): string {
    return this.agrees(constraint, step, String(truth));
  }

  /** What the types say of all that the first steps read, by constant. */
  typesFor(length: number): Map<string, string> {
    const bounded = this.unknowns.filter(({ bounds }) => bounds);
    const constants = upTo(length + this.ahead).flatMap((step) =>
      bounded.map((each) => [this.at(each, step), each] as const),
    );
    return new Map(constants.map(([constant, unknown]) => [constant, isWithin(constant, unknown)]));
  }

  /** What holds in the first steps of every behaviour. */
  factsFor(length: number): string[] {
    const defined = upTo(this.isTotal ? length : 0).flatMap((step) =>
      this.constraints.map(({ comparison }) => this.meaningOf(comparison, step).defined),
    );
    return [...this.typesFor(length).values(), ...defined];
  }

  /** That the values from `end` on may repeat those from `start` on. `start` is at least `back`. */
  repeats(start: number, end: number): string {
    const offsets = upTo(this.back + this.ahead).map((index) => index - this.back);
    const same = (each: Unknown, offset: number): string =>
      `(= ${this.at(each, start + offset)} ${this.at(each, end + offset)})`;
    return conjunction(this.unknowns.flatMap((each) => offsets.map((offset) => same(each, offset))));
  }

  /** The terms whose values `wordFrom` needs for a word of this length. */
  wantedFor(length: number): string[] {
    return upTo(length).flatMap((step) => [
      ...this.unknowns.map((each) => this.at(each, step)),
      ...this.constraints.flatMap(({ comparison }) => {
        const { holds, defined } = this.meaningOf(comparison, step);
        return [holds, defined];
      }),
    ]);
  }

  /** The word with the values that were found, and with each comparison that they define as they have it. */
  wordFrom({ letters, loop }: Lasso, found: readonly Fraction[]): ValuedLasso {
    const { unknowns, constraints } = this;
    const width = unknowns.length + 2 * constraints.length;
    const real = letters.map((letter, step) => {
      const atoms = new Set(letter);
      constraints.forEach(({ atom }, index) => {
        const at = step * width + unknowns.length + 2 * index;
        if (found[at + 1].n !== 0n) atoms[found[at].n === 0n ? 'delete' : 'add'](atom);
      });
      return [...atoms];
    });
    const rows = unknowns.map(
      ({ name }, index) => [name, letters.map((_, step) => found[step * width + index])] as const,
    );
    return withEarliestLoop({ letters: real, loop, values: new Map(rows) });
  }

  private at(unknown: Unknown, step: number): string {
    return unknownAt(this.smt, unknown.name, step, unknown);
  }
}
