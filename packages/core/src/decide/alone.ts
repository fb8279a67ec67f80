// What can be wrong with one property, whatever stands around it.
import { STEPS } from '../allowances';
import { isA, type Formula, type Written } from '../formula/formula';
import { negate } from '../formula/nnf';
import { operandsOf } from '../formula/traverse';
import { minimalSet } from '../minimal-set';
import { minimalCore, decide } from './prover';
import { backgroundOf, findBehaviour, toPlain } from './satisfiable';

export const isUnsatisfiable = (formula: Written, invariants: readonly Formula[] = []): boolean =>
  !findBehaviour(toPlain(formula), invariants);

export const isTautology = (formula: Written, invariants: readonly Formula[] = []): boolean =>
  !findBehaviour(negate(toPlain(formula)), invariants);

function clashingConjuncts(conjunction: Written, invariants: readonly Formula[]): Written[] {
  const conjuncts = operandsOf(conjunction, 'and');
  const formulas = conjuncts.map(toPlain);
  const { table } = conjunction;
  const background = backgroundOf(formulas, invariants);
  const { core = [] } = decide(table, [...formulas, ...background]);
  const suspects = core.filter((formula) => formulas.includes(formula));
  return minimalCore(table, background, suspects).map((formula) => conjuncts[formulas.indexOf(formula)]);
}

/** A minimal set of the conjuncts whose conjunction still `fails`. */
function fewestConjuncts(conjunction: Written, fails: (formula: Written) => boolean): readonly Written[] {
  const joined = (parts: readonly Written[]): Written =>
    parts.length > 1 ? conjunction.table.make('and', parts) : parts[0];
  return minimalSet(operandsOf(conjunction, 'and'), ({ subset }) => subset.length > 0 && fails(joined(subset)));
}

function partsResponsible(formula: Written, invariants: readonly Formula[]): readonly Written[] {
  const { op, args } = formula;
  // A part with past operators may fail at the first position alone, which would explain nothing about a later one.
  const isNeverTrue = (part: Written): boolean =>
    isUnsatisfiable(part.hasPast ? part.table.make('F', [part]) : part, invariants);
  if (op === 'and') {
    const isAnywhere = formula.hasPast && isNeverTrue(formula);
    return isAnywhere ? fewestConjuncts(formula, isNeverTrue) : clashingConjuncts(formula, invariants);
  }
  if (isA(op, 'pointwise') || op === 'F') return formula.hasPast ? args.filter(isNeverTrue) : args;
  // The operands that must hold somewhere if the formula holds.
  const necessary = isA(op, 'needsRight') ? [args[1]] : isA(op, 'release') || isA(op, 'universal') ? args : [];
  return necessary.filter(isNeverTrue).slice(0, 1);
}

/**
 * The way down from an unsatisfiable formula to the part responsible. Each step is one operand that is unsatisfiable
 * too, but the last may be a minimal set of conjuncts that clash.
 */
export function blame(root: Written, invariants: readonly Formula[] = []): (readonly Written[])[] {
  const steps: (readonly Written[])[] = [];
  root.table.budget.attempt(STEPS.blame, () => {
    for (
      let parts = partsResponsible(root, invariants);
      parts.length > 0;
      parts = partsResponsible(parts[0], invariants)
    ) {
      steps.push(parts);
      if (parts.length > 1) return;
    }
  });
  return steps;
}
