// Comparisons as formulas over linear constraints. A term is a sum in each of some cases.
import type Fraction from 'fraction.js';
import { and, anyOf, or } from '../../formula/build';
import type { Formula } from '../../formula/formula';
import { negate } from '../../formula/nnf';
import { linearise, type Arithmetic, type Extent } from '../../values/linear';
import type { Constraint } from '../../values/theory';
import type { DomainOf } from '../../values/variables';
import { combination, gcd, sumFor, type Constraints, type Sum } from './constraints';

/** The cases of a term exclude each other, and leave nothing out. */
interface Case {
  readonly when: Formula;
  readonly sum: Sum;
  readonly over: bigint;
}

type Term = readonly Case[];

function byCases(
  constraints: Constraints,
  variableOf: (name: string, step: number, extent: Extent) => number,
): Arithmetic<Term, Formula> {
  const { table } = constraints;
  function merged(cases: Term): Term {
    const bySum = new Map<string, Case>();
    table.budget.spend(cases.length);
    for (const each of cases.filter(({ when }) => when.op !== 'false')) {
      const divisor = each.sum.reduce(gcd, each.over);
      const [sum, over] = [each.sum.map((number) => number / divisor), each.over / divisor];
      const key = `${String(sum)}/${over}`;
      bySum.set(key, { when: or(each.when, bySum.get(key)?.when ?? table.false), sum, over });
    }
    return [...bySum.values()];
  }
  function sumOf(left: Term, sign: bigint, right: Term): Term {
    table.budget.spend(left.length * right.length);
    return merged(
      left.flatMap((a) =>
        right.map((b) => ({
          when: and(a.when, b.when),
          sum: combination(b.over, a.sum, sign * a.over, b.sum),
          over: a.over * b.over,
        })),
      ),
    );
  }
  const exceeds = (left: Term, right: Term, isStrict: boolean): Formula =>
    anyOf(
      table,
      sumOf(left, -1n, right).map(({ when, sum }) => and(when, constraints.literal({ sum, isStrict }))),
    );
  const only = (condition: Formula, term: Term): Term =>
    term.map((each) => ({ ...each, when: and(condition, each.when) }));
  const always = (sum: Sum, over = 1n): Term => [{ when: table.true, sum, over }];

  return {
    truth: (value) => (value ? table.true : table.false),
    not: negate,
    and,
    less: (left, right) => exceeds(right, left, true),
    equal: (left, right) => and(exceeds(left, right, false), exceeds(right, left, false)),
    constant: ({ s, n, d }: Fraction) => always([s * n], d),
    unknown: (name, step, extent) => always(sumFor(variableOf(name, step, extent))),
    add: (left, right) => sumOf(left, 1n, right),
    scale: (term, { s, n, d }) =>
      merged(term.map(({ when, sum, over }) => ({ when, sum: sum.map((each) => each * s * n), over: over * d }))),
    quotient(term, divisor) {
      const cases: Case[] = [];
      for (const { when, sum, over } of term) {
        for (let rest = 0n; rest < divisor; rest++) {
          const even = { sum: combination(1n, sum, -over, [rest]), over: over * divisor };
          const isRest = constraints.literal({ sum: even.sum, modulus: even.over, isNegated: false });
          cases.push({ ...even, when: and(when, isRest) });
        }
      }
      return merged(cases);
    },
    choose: (condition, ifTrue, ifFalse) => merged([...only(condition, ifTrue), ...only(negate(condition), ifFalse)]),
  };
}

/** A comparison within reach, at a step that is counted from 0, over the variables as they are seen at the step `now`. */
export function linearMeaningOf(
  constraints: Constraints,
  { comparison }: Constraint,
  domainOf: DomainOf,
  step = 0,
  now = 0,
): { holds: Formula; defined: Formula } {
  const arithmetic = byCases(constraints, (name, at, extent) => constraints.variable({ name, extent }, now - at));
  return linearise(arithmetic, comparison, step, domainOf);
}
