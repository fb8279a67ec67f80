import { exactClasses } from '#core/decide/exact-class';
import type { WrittenOperator } from '#core/formula/formula';
import type { LanguageClass } from '#core/formula/hierarchy';
import { toNnf } from '#core/formula/nnf';
import { unpack, type Packed } from '#core/formula/pack';
import type { FormulaTable } from '#core/formula/table';
import type { JobTable } from './job';

/** The smallest classes that hold a formula's language. */
function exact(input: { formula: Packed<WrittenOperator> }, table: FormulaTable): { classes: LanguageClass[] } {
  return { classes: exactClasses(toNnf(unpack(table, input.formula))) };
}

export const exactJobs = { exact } satisfies JobTable;
