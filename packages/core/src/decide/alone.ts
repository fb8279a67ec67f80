// What can be wrong with one property, whatever stands around it.
import type { Written } from '../formula/formula';
import { negate, toNnf } from '../formula/nnf';
import { operandsOf } from '../formula/traverse';
import { minimalCore } from './minimal';
import { decide } from './prover';
import { findModel } from './satisfiable';

export const isUnsatisfiable = (formula: Written): boolean => !findModel(toNnf(formula));

export const isTautology = (formula: Written): boolean => !findModel(negate(toNnf(formula)));

/** What may be spent on explaining a verdict. Past it, a larger part takes the blame. */
const BLAME_STEPS = 1_000_000;

function clashingConjuncts(conjunction: Written): Written[] {
  const conjuncts = operandsOf(conjunction, 'and');
  const formulas = conjuncts.map(toNnf);
  const { table } = conjunction;
  const { core = [] } = decide(table, formulas);
  return minimalCore(table, [], core).map((formula) => conjuncts[formulas.indexOf(formula)]);
}

function partsResponsible(formula: Written): readonly Written[] {
  const { op, args } = formula;
  if (op === 'and') return clashingConjuncts(formula);
  if (op === 'X' || op === 'F') return args;
  // The operands that must hold somewhere if the formula holds.
  const necessary = op === 'G' || op === 'M' ? args : op === 'U' || op === 'R' ? [args[1]] : [];
  return necessary.filter(isUnsatisfiable).slice(0, 1);
}

/**
 * The way down from an unsatisfiable formula to the part responsible. Each step is one operand that is unsatisfiable
 * too, but the last may be a minimal set of conjuncts that clash.
 */
export function blame(root: Written): (readonly Written[])[] {
  const steps: (readonly Written[])[] = [];
  root.table.budget.attempt(BLAME_STEPS, () => {
    for (let parts = partsResponsible(root); parts.length > 0; parts = partsResponsible(parts[0])) {
      steps.push(parts);
      if (parts.length > 1) return;
    }
  });
  return steps;
}
