// How the sections of a TLSF file make one formula (section 3 of the format's paper).
import type { Written } from '#core/formula/formula';
import type { FormulaTable } from '#core/formula/table';
import { contains } from '../../text/span';
import type { Statement } from '../../model/specification';
import type { FormulaSection } from './syntax';
import { junction } from './values';
import type { TlsfFile } from './symbols';

export const isAssumed = (section: FormulaSection): boolean => ['INITIALLY', 'REQUIRE', 'ASSUME'].includes(section);

/** Its statements hold at every step. */
export const isInvariant = (section: FormulaSection): boolean => section === 'REQUIRE' || section === 'ASSERT';

/**
 * `INITIALLY -> PRESET & (G REQUIRE & ASSUME -> G ASSERT & GUARANTEE)`. Strict semantics takes the invariants out of
 * the inner implication, and demands `ASSERT W !REQUIRE` beside `PRESET`. The formulas of invariants have their `G`.
 */
export function wholeFormula(
  formulasOf: (section: FormulaSection) => Written[],
  strict: boolean,
  table: FormulaTable,
): Written {
  const all = (formulas: readonly Written[]): Written => junction('and', formulas, table);
  const given = (premises: readonly Written[], demands: readonly Written[]): readonly Written[] =>
    premises.length > 0 && demands.length > 0 ? [table.make('implies', [all(premises), all(demands)])] : demands;
  const atOneStep = (invariants: readonly Written[]): Written => all(invariants.map(({ args }) => args[0]));

  const required = formulasOf('REQUIRE');
  const asserted = formulasOf('ASSERT');
  const untilBroken =
    required.length > 0 && asserted.length > 0
      ? [table.make('W', [atOneStep(asserted), table.make('not', [atOneStep(required)])])]
      : asserted;
  const promised = given(
    [...required, ...formulasOf('ASSUME')],
    [...(strict ? [] : asserted), ...formulasOf('GUARANTEE')],
  );
  return all(given(formulasOf('INITIALLY'), [...formulasOf('PRESET'), ...(strict ? untilBroken : []), ...promised]));
}

/**
 * Whether a statement that follows from the others can go. The first sections, and strict invariants, also count where
 * an assumption fails, and a bus's enumeration is no statement to remove.
 */
export function isDispensable({ sectionOf, strict, sections }: TlsfFile, statement: Statement): boolean {
  const section = sectionOf.get(statement);
  if (!section || section === 'INITIALLY' || section === 'PRESET' || (strict && isInvariant(section))) return false;
  return sections.some((each) => each.name === section && contains(each, statement));
}
