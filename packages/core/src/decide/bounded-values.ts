// Bounded model checking with values: the same unrolling, and the comparisons' meaning, as one question for Z3.
import type { Formula } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { disjunction } from '../values/smt';
import type { Steps } from '../values/steps';
import type { ValuedLasso } from '../values/valued';
import { Unrolling, type Clauses } from './bounded';
import { ALWAYS, not, type Literal } from './solver';

/** A model with values and at most `length` letters, if there is one whose loop starts after the reach of `prev`. */
export function boundedValues(
  table: FormulaTable,
  formulas: readonly Formula[],
  steps: Steps,
  length: number,
): ValuedLasso | undefined {
  const { smt } = steps;
  const facts = steps.factsFor(length);
  const textOf = (literal: Literal): string => {
    if (literal % 2 === 1) return `(not ${textOf(not(literal))})`;
    return literal === ALWAYS ? 'true' : smt.constant(`\ngate ${literal}`, 'Bool');
  };
  const clause = (literals: readonly Literal[]): void => void facts.push(disjunction(literals.map(textOf)));
  let variables = 0;
  const clauses: Clauses = {
    fresh: () => 2 * ++variables,
    imply: (premise, conclusion) => clause([not(premise), conclusion]),
    choose: (premise, options) => clause([not(premise), ...options]),
    forbid: (literals) => clause(literals.map(not)),
  };
  const unrolling = new Unrolling(table, clauses, length);
  for (const goal of unrolling.goalsOf(formulas)) clause([goal]);
  const { atoms, loops } = unrolling;
  for (const constraint of steps.constraints) {
    atoms.get(constraint.atom)?.forEach((literal, step) => facts.push(steps.agrees(constraint, step, textOf(literal))));
  }
  loops.forEach((loop, start) =>
    facts.push(`(=> ${textOf(loop)} ${start >= steps.back && steps.repeats(start, length)})`),
  );

  const asked = [loops, ...atoms.values()].flat();
  const { values } = smt.solve(facts, [], [...asked.map(textOf), ...steps.wantedFor(length)]);
  if (!values) return undefined;
  const held = new Set(asked.filter((_, index) => values[index].n !== 0n));
  return steps.wordFrom(unrolling.lassoFrom(held), values.slice(asked.length));
}
