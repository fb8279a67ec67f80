// A formula with its comparisons computed from values. One that reads `next` is computed that many steps late.
import { Bdd, diagramsFor, TRUE } from '../../diagrams/bdd';
import { allOf, and, anyOf, or } from '../../formula/build';
import { isLiteral, isPastOperator, type Formula, type PastFormula, type Written } from '../../formula/formula';
import { negate, toPastNnf } from '../../formula/nnf';
import type { FormulaTable } from '../../formula/table';
import { atomsOf, fold } from '../../formula/traverse';
import { Numbering } from '../../graphs/numbering';
import { unfoldPast } from '../../past/unfold';
import { circuits } from '../../values/circuits';
import { linearise, termsOutOfReach } from '../../values/linear';
import { printExpression } from '../../values/print';
import type { Constraint } from '../../values/theory';
import { reachOf, type DomainOf } from '../../values/variables';
import { derivedAtom, testAtom, type Unknown } from '../derived';
import type { Bits } from './bits';
import { linearMeaningOf } from './cases';
import type { Constraints } from './constraints';
import { modelOf } from './elimination';

/** What is known of a comparison's truth, `ahead` steps later. */
export interface Truth {
  readonly surely: Formula;
  readonly possibly: Formula;
  readonly ahead: number;
  /** Why those two differ, if they do. */
  readonly doubt?: string;
}

/** A comparison at a step, counted from 0, as it is seen at the step `now`. `defined` is true if it always is. */
type Reading = (step: number, now: number) => { holds: Formula; defined: Formula };

const repeated = (op: 'X' | 'Y', times: number, formula: PastFormula): PastFormula =>
  Array.from({ length: times }).reduce<PastFormula>((inner) => formula.table.make(op, [inner]), formula);

export function inBits(
  table: FormulaTable,
  { comparison }: Constraint,
  bits: ReadonlyMap<string, Bits>,
  domainOf: DomainOf,
): Reading {
  return (step, now) => {
    const bitOf = (name: string, at: number, index: number): Formula =>
      unfoldPast(repeated('Y', now - at, table.literal(bits.get(name)!.atoms[index])));
    const { holds, defined } = linearise(circuits(table, bitOf), comparison, step, domainOf);
    const [bdd, variables] = [new Bdd(table.budget), new Numbering<string>()];
    const diagram = diagramsFor(bdd, (atom, positive) => bdd.variable(variables.numberOf(atom), positive))(defined);
    return { holds, defined: diagram === TRUE ? table.true : defined };
  };
}

export function inConstraints(
  table: FormulaTable,
  constraints: Constraints,
  constraint: Constraint,
  all: readonly Unknown[],
  domainOf: DomainOf,
): Reading {
  const unknowns = all.filter(({ name }) => constraint.variables.includes(name));
  return (step, now) => {
    const { holds, defined } = linearMeaningOf(constraints, constraint, domainOf, step, now);
    const test = (formula: Formula): Formula =>
      testAtom(table, { formula, constraints, unknowns, memory: now, source: constraint.atom });
    const bounds = [...constraints.extents.keys()].flatMap((variable) => constraints.boundsOf(variable));
    const isTotal = !modelOf(constraints, allOf(constraints.table, [negate(defined), ...bounds]));
    return { holds: test(holds), defined: isTotal ? table.true : test(defined) };
  };
}

export function truthOf(table: FormulaTable, constraint: Constraint, read: Reading, domainOf: DomainOf): Truth {
  const [term] = termsOutOfReach(constraint.comparison, domainOf);
  if (term)
    return {
      surely: table.false,
      possibly: table.true,
      ahead: 0,
      doubt: `\`${printExpression(term)}\` is not modelled`,
    };
  const { back, ahead } = reachOf(constraint.comparison);
  const isPast = (steps: number): Formula => unfoldPast(repeated('Y', steps, table.true));
  // Each of the first steps is a case of its own, since there `prev` meets the start.
  const cases = Array.from({ length: back + 1 }, (_, step) => {
    const now = step + ahead;
    const when = and(step > 0 ? isPast(now) : table.true, step < back ? negate(isPast(now + 1)) : table.true);
    return { when, ...read(step, now) };
  });
  const surely = cases.map(({ when, holds, defined }) => and(when, and(holds, defined)));
  const possibly = cases.map(({ when, holds, defined }) => and(when, or(holds, negate(defined))));
  const isTotal = cases.every(({ defined }) => defined === table.true);
  return {
    surely: derivedAtom(anyOf(table, surely)),
    possibly: derivedAtom(anyOf(table, possibly)),
    ahead,
    doubt: isTotal ? undefined : `\`${constraint.atom}\` has no agreed truth value for some numbers`,
  };
}

/**
 * The formula, which has no future operator inside a past one, over derived atoms. Where a comparison is in doubt, the
 * result follows from the formula if `isHopeful`, and else implies it.
 */
export function restate(root: Written, truths: ReadonlyMap<string, Truth>, isHopeful: boolean): Written {
  const { table } = root;

  /** Says `delay` steps later whether a formula without future operators held. Its past then starts that much later. */
  function late(past: PastFormula, delay: number): PastFormula {
    const started = repeated('Y', delay, table.true);
    return fold(past, (formula, args: PastFormula[]) => {
      const { op, name } = formula;
      if (isLiteral(formula)) {
        const truth = truths.get(name);
        if (!truth) return repeated('Y', delay, formula);
        const atom = (op === 'atom') === isHopeful ? truth.possibly : truth.surely;
        return repeated('Y', delay - truth.ahead, op === 'atom' ? atom : negate(atom));
      }
      if (delay === 0 || !isPastOperator(op)) return table.make(op, args);
      const last = args[args.length - 1];
      const guarded = LOOKS_FOR_A_STEP[op]
        ? table.make('and', [started, last])
        : table.make('or', [negate(started), last]);
      return table.make(op, [...args.slice(0, -1), guarded]);
    });
  }

  return fold(toPastNnf(root), (formula, args: PastFormula[]): PastFormula => {
    if (!isLiteral(formula) && !isPastOperator(formula.op)) return table.make(formula.op, args);
    const delay = atomsOf(formula).reduce((most, atom) => Math.max(most, truths.get(atom)?.ahead ?? 0), 0);
    return repeated('X', delay, late(formula, delay));
  });
}

/** The others hold where there is no step to look at. */
const LOOKS_FOR_A_STEP = { Y: true, O: true, S: true, Z: false, H: false, T: false };
