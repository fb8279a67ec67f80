// What can be wrong with one property, whatever stands around it.
import type { Written } from '../formula/formula';
import { negate, toNnf } from '../formula/nnf';
import { operandsOf } from '../formula/traverse';
import { minimalCore } from './minimal';
import { decide } from './prover';
import { findModel } from './satisfiable';

export const isUnsatisfiable = (formula: Written): boolean => !findModel(toNnf(formula));

export const isTautology = (formula: Written): boolean => !findModel(negate(toNnf(formula)));

/** The operands that must hold somewhere if the formula holds. */
function necessaryOperands({ op, args }: Written): readonly Written[] {
  if (op === 'X' || op === 'F' || op === 'G' || op === 'M') return args;
  return op === 'U' || op === 'R' ? [args[1]] : [];
}

function clashingConjuncts(conjunction: Written): Written[] {
  const conjuncts = operandsOf(conjunction, 'and');
  const formulas = conjuncts.map(toNnf);
  const { table } = conjunction;
  const { core = [] } = decide(table, formulas);
  return minimalCore(table, [], core).map((formula) => conjuncts[formulas.indexOf(formula)]);
}

/**
 * The way down from an unsatisfiable formula to the part responsible. Each step is one operand that is unsatisfiable
 * too, but the last may be a minimal set of conjuncts that clash.
 */
export function blame(root: Written): Written[][] {
  const steps: Written[][] = [];
  for (let parts = [root]; parts.length === 1;) {
    const [formula] = parts;
    parts =
      formula.op === 'and'
        ? clashingConjuncts(formula)
        : necessaryOperands(formula).filter(isUnsatisfiable).slice(0, 1);
    if (parts.length > 0) steps.push(parts);
  }
  return steps;
}
