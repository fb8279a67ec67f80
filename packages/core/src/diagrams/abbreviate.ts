import { STEPS } from '../allowances';
import type { Bdd, BddNode } from './bdd';
import { expressionFinder } from './cover';
import type { BooleanExpression } from './expression';
import { exists, forAll, supportOf } from './substitute';

/** A variable of its own that stands for a function of other variables. */
export interface Abbreviation {
  readonly variable: number;
  readonly meaning: BddNode;
}

/** The functions that hold wherever `lower` does, and only where `upper` does. */
interface Interval {
  readonly lower: BddNode;
  readonly upper: BddNode;
}

/** Finds short expressions for labels, with abbreviations wherever they make one no longer. One may also hold wherever `upper` does. */
export function abbreviatingFinder(
  bdd: Bdd,
  abbreviations: readonly Abbreviation[],
): (label: BddNode, upper?: BddNode) => BooleanExpression {
  const find = expressionFinder(bdd);
  const widestFirst = abbreviations
    .map((abbreviation) => ({ ...abbreviation, support: supportOf(bdd, abbreviation.meaning) }))
    .sort((left, right) => right.support.length - left.support.length);

  /** The part of the interval that does not depend on the variable, if there is one. */
  function without({ lower, upper }: Interval, variable: number): Interval | undefined {
    const isBound = (other: number): boolean => other === variable;
    const narrowed = { lower: exists(bdd, lower, isBound), upper: forAll(bdd, upper, isBound) };
    return bdd.implies(narrowed.lower, narrowed.upper) ? narrowed : undefined;
  }

  /** Takes each abbreviation that makes two variables needless, or is another name for one. */
  function abbreviated(label: BddNode, upper: BddNode): BooleanExpression {
    let interval: Interval = { lower: label, upper };
    const left = new Set(supportOf(bdd, label));
    for (const { variable, meaning, support } of widestFirst) {
      if (!support.every((each) => left.has(each))) continue;
      // Where the abbreviation differs from its meaning, the expression may say anything.
      const agrees = bdd.ite(bdd.variable(variable), meaning, bdd.not(meaning));
      let widened = { lower: bdd.and(interval.lower, agrees), upper: bdd.or(interval.upper, bdd.not(agrees)) };
      const needless: number[] = [];
      for (const each of support) {
        const narrowed = without(widened, each);
        if (!narrowed) continue;
        widened = narrowed;
        needless.push(each);
      }
      if (needless.length < Math.min(2, support.length)) continue;
      interval = widened;
      for (const each of needless) left.delete(each);
    }
    return find(interval.lower, interval.upper);
  }

  return (label, upper = label) => {
    const plain = find(label, upper);
    const named =
      abbreviations.length > 0 ? bdd.budget.attempt(STEPS.abbreviateLabel, () => abbreviated(label, upper)) : undefined;
    return named && named.literals <= plain.literals ? named : plain;
  };
}
