// What the solver teaches the prover: formulas over the comparisons' atoms that all values satisfy.
import Fraction from 'fraction.js';
import { AuxiliaryAtoms } from '../formula/auxiliary';
import { allOf, always, and, anyOf, eventually, next, or } from '../formula/build';
import type { Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import type { FormulaTable } from '../formula/table';
import type { Expression, Relation } from '../values/expression';
import { printExpression } from '../values/print';
import { numeral } from '../values/smt-terms';
import { reachOfAll } from '../values/systems';
import { upTo, type Steps, type TimedLiteral } from '../values/steps';
import type { Constraint } from '../values/theory';
import { restricted, type Lasso } from '../words/lasso';
import { stepAt } from '../words/truth-table';

const ORDERS = new AuxiliaryAtoms<Constraint>('order');

/** A real number that falls by less than this may never get anywhere. */
const LEAST_DESCENT = new Fraction(1n, 10n ** 12n);

const isEquation = ({ op }: { op: Relation }): boolean => op === '=' || op === '!=';

export class Lemmas {
  /** Each with the literals that it forbids, unless it is about a whole loop. */
  readonly all = new Map<Formula, readonly TimedLiteral[]>();
  /** An equation has an atom for `<` beside it, since what stays true of a number is mostly an inequality. */
  private readonly predicates: readonly Constraint[];
  private readonly tried = new Set<Formula>();

  constructor(
    private readonly table: FormulaTable,
    private readonly steps: Steps,
  ) {
    const isNumber = (name: string): boolean => !['boolean', 'enumeration'].includes(steps.domainOf(name)?.kind ?? '');
    const orders = steps.constraints.flatMap((constraint): Constraint[] => {
      const { comparison, variables } = constraint;
      const { back, ahead } = reachOfAll([constraint]);
      if (comparison.kind !== 'relation' || !isEquation(comparison)) return [];
      if (back + ahead > 0 || variables.length > 1 || !variables.every(isNumber)) return [];
      const less = { ...comparison, op: '<' } as const;
      return [{ atom: ORDERS.atomFor(table, printExpression(less), constraint).name, comparison: less, variables }];
    });
    this.predicates = [...steps.constraints, ...orders];
  }

  /** A word without the atoms that only lemmas have. */
  withoutOwnAtoms(word: Lasso): Lasso {
    return restricted(word, (atom) => !ORDERS.meaningOf(this.table, atom));
  }

  /** For literals that no values satisfy. Unless one of them meets the first step, that holds at any distance. */
  forbid(literals: readonly TimedLiteral[]): void {
    const starts = literals.map(({ constraint, step }) => step - reachOfAll([constraint]).back);
    const start = Math.min(...starts);
    const shifted = literals.map((literal) => ({ ...literal, step: literal.step - Math.max(0, start) }));
    const never = negate(this.formulaOf(shifted));
    this.all.set(start < 0 ? never : always(never), shifted);
  }

  /** Forbids each pair of neighbouring letters that no values give. Such lemmas chain, and so prove by induction. */
  learnFromNeighbours({ letters, loop }: Lasso): void {
    const { steps } = this;
    for (const position of upTo(Math.max(letters.length, steps.back + 1))) {
      const literals = [0, 1].flatMap((offset) => {
        const letter = letters[stepAt({ length: letters.length, loop }, position + offset)];
        const step = Math.min(position, steps.back) + offset;
        return this.predicates.map((constraint) => ({ constraint, step, truth: letter.includes(constraint.atom) }));
      });
      const pair = this.formulaOf(literals);
      if (this.tried.has(pair)) continue;
      this.tried.add(pair);
      const core = this.clashAmong(literals, []);
      if (core) this.forbid(core);
    }
  }

  /**
   * Whether it could forbid a loop, given as the literals of each step. It can if a comparison or a range holds throughout, and
   * its margin never grows and shrinks in each turn: a ranking function.
   */
  learnFromDescent(turn: readonly (readonly TimedLiteral[])[]): boolean {
    const { steps, table } = this;
    const isAlike = (one: TimedLiteral, other: TimedLiteral): boolean =>
      one.constraint === other.constraint && one.truth === other.truth;
    const lasting = turn[0].filter((one) => turn.every((literals) => literals.some((other) => isAlike(one, other))));
    const pairs = turn.map((literals, index) =>
      [literals, turn[(index + 1) % turn.length]].flatMap((each, offset) =>
        each.map((literal) => ({ ...literal, step: steps.back + offset })),
      ),
    );

    const margins = lasting.flatMap((bound) => {
      const { comparison } = bound.constraint;
      if (comparison.kind !== 'relation' || isEquation(comparison)) return [];
      const sides = [comparison.left, comparison.right];
      if (comparison.op.startsWith('<') === bound.truth) sides.reverse();
      return { sides, kept: this.formulaOf([{ ...bound, step: steps.back }]) };
    });
    for (const { name } of steps.unknowns.filter((unknown) => steps.domainOf(unknown.name)?.kind === 'range')) {
      const sides: Expression[] = [
        { kind: 'name', name },
        { kind: 'number', text: '0' },
      ];
      margins.push({ sides, kept: table.true }, { sides: sides.toReversed(), kept: table.true });
    }

    return margins.some(({ sides, kept }) => {
      const [now, then] = [0, 1].map((offset) => sides.map((side) => steps.meaningOf(side, steps.back + offset)));
      if (now.some(({ defined }) => defined !== 'true')) return false;
      const descent = `(- (- ${now[0].value} ${now[1].value}) (- ${then[0].value} ${then[1].value}))`;
      const movesWith = (fact: string): Formula[] =>
        pairs.flatMap((pair) => {
          const core = this.clashAmong(pair, [`(not ${fact})`]);
          return core ? this.formulaOf(core) : [];
        });
      const steady = movesWith(`(>= ${descent} 0)`);
      const falling = steady.length === pairs.length ? movesWith(`(>= ${descent} ${numeral(LEAST_DESCENT)})`) : [];
      if (falling.length === 0) return false;
      const lasts = and(kept, anyOf(table, steady));
      const settles = eventually(always(negate(anyOf(table, falling))));
      this.all.set(or(negate(eventually(always(lasts))), settles), []);
      return true;
    });
  }

  /** Of literals at two neighbouring steps, some that no values satisfy together with the facts. */
  private clashAmong(literals: readonly TimedLiteral[], facts: readonly string[]): TimedLiteral[] | undefined {
    const { steps } = this;
    const assumptions = literals.map((literal) => steps.says(literal));
    const { core } = steps.smt.solve([...steps.factsFor(steps.back + 2), ...facts], assumptions);
    return core?.map((index) => literals[index]);
  }

  private formulaOf(literals: readonly TimedLiteral[]): Formula {
    const { table } = this;
    const length = literals.reduce((longest, { step }) => Math.max(longest, step + 1), 0);
    const byStep = upTo(length).map((): Formula[] => []);
    for (const { constraint, step, truth } of literals) byStep[step].push(table.literal(constraint.atom, truth));
    return byStep.reduceRight((later, own) => allOf(table, [...own, next(later)]), table.true);
  }
}
