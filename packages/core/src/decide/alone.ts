// What can be wrong with one property, whatever stands around it.
import { STEPS } from '../allowances';
import { isA, type Written } from '../formula/formula';
import { negate } from '../formula/nnf';
import { operandsOf } from '../formula/traverse';
import { minimalSet } from '../minimal-set';
import { unlessUndecided } from '../values/smt';
import { toPlain } from './satisfiable';
import type { Semantics } from './semantics';

export const isUnsatisfiable = (formula: Written, semantics: Semantics): boolean =>
  !semantics.findBehaviour(toPlain(formula));

export const isTautology = (formula: Written, semantics: Semantics): boolean =>
  !semantics.findBehaviour(negate(toPlain(formula)));

function clashingConjuncts(conjunction: Written, semantics: Semantics): Written[] {
  const conjuncts = operandsOf(conjunction, 'and');
  const formulas = conjuncts.map(toPlain);
  const background = semantics.backgroundOf(formulas);
  const { core = [] } = semantics.decide([...formulas, ...background]);
  const suspects = core.filter((formula) => formulas.includes(formula));
  return semantics.minimalCore(background, suspects).map((formula) => conjuncts[formulas.indexOf(formula)]);
}

/** A minimal set of the conjuncts whose conjunction still `fails`. */
function fewestConjuncts(conjunction: Written, fails: (formula: Written) => boolean): readonly Written[] {
  const joined = (parts: readonly Written[]): Written =>
    parts.length > 1 ? conjunction.table.make('and', parts) : parts[0];
  return minimalSet(operandsOf(conjunction, 'and'), ({ subset }) => subset.length > 0 && fails(joined(subset)));
}

function partsResponsible(formula: Written, semantics: Semantics): readonly Written[] {
  const { op, args } = formula;
  // A part with past operators may fail at the first position alone, which would explain nothing about a later one.
  const isNeverTrue = (part: Written): boolean =>
    isUnsatisfiable(part.hasPast ? part.table.make('F', [part]) : part, semantics);
  if (op === 'and') {
    const isAnywhere = formula.hasPast && isNeverTrue(formula);
    return isAnywhere ? fewestConjuncts(formula, isNeverTrue) : clashingConjuncts(formula, semantics);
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
export function blame(root: Written, semantics: Semantics): (readonly Written[])[] {
  const steps: (readonly Written[])[] = [];
  const descend = (): void => {
    for (
      let parts = partsResponsible(root, semantics);
      parts.length > 0;
      parts = partsResponsible(parts[0], semantics)
    ) {
      steps.push(parts);
      if (parts.length > 1) return;
    }
  };
  root.table.budget.attempt(STEPS.blame, () => unlessUndecided(descend));
  return steps;
}
