// What can be wrong with properties in each other's company. They are named by their positions in one list.
import { eventually } from '../formula/build';
import type { Formula, Written } from '../formula/formula';
import { negate, toNnf } from '../formula/nnf';
import type { FormulaTable } from '../formula/table';
import { evaluatorOf } from '../words/evaluate';
import { minimalCore } from './minimal';
import { decide } from './prover';

export class Company {
  private readonly formulas: readonly Formula[];
  /** Words that satisfy all the properties. One in which a trigger occurs saves a search. */
  private readonly behaviours: ((formula: Written) => boolean)[] = [];

  constructor(
    private readonly table: FormulaTable,
    properties: readonly Written[],
  ) {
    this.formulas = properties.map(toNnf);
  }

  /** A minimal set of the properties that cannot hold together, if there is one. */
  conflict(): number[] | undefined {
    return this.excluding([], [...this.formulas.keys()]);
  }

  /** A minimal set among `others` that implies the property `subject`, if there is one. */
  implying(subject: number, others: readonly number[]): number[] | undefined {
    const formula = this.formulas[subject];
    const twin = others.find((other) => this.formulas[other] === formula);
    return twin === undefined ? this.excluding([negate(formula)], others) : [twin];
  }

  /** A minimal set among `members` under which `trigger` never holds, if there is one. */
  rulingOut(trigger: Written, members: readonly number[]): number[] | undefined {
    const occurs = eventually(toNnf(trigger));
    return this.behaviours.some((satisfies) => satisfies(occurs)) ? undefined : this.excluding([occurs], members);
  }

  private excluding(given: readonly Formula[], members: readonly number[]): number[] | undefined {
    const formulas = members.map((member) => this.formulas[member]);
    const { model, core } = decide(this.table, [...given, ...formulas]);
    if (model) {
      if (members.length === this.formulas.length) this.behaviours.push(evaluatorOf(model));
      return undefined;
    }
    const suspects = formulas.filter((formula) => core.includes(formula));
    return minimalCore(this.table, given, suspects).map((formula) => members[formulas.indexOf(formula)]);
  }
}
