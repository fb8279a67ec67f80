import type { Formula } from '../formula/formula';
import type { FormulaTable } from '../formula/table';
import { decide } from './prover';

/**
 * Of `suspects`, which cannot hold together with `given`, a set that still cannot and from which no member can go.
 * Later suspects are the first to be let off.
 */
export function minimalCore(table: FormulaTable, given: readonly Formula[], suspects: readonly Formula[]): Formula[] {
  const needed: Formula[] = [];
  let open = [...new Set(suspects)];
  for (let suspect = open.pop(); suspect; suspect = open.pop()) {
    const { core } = decide(table, [...given, ...needed, ...open]);
    if (core) open = open.filter((formula) => core.includes(formula));
    else needed.unshift(suspect);
  }
  return needed;
}
