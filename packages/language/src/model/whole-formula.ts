import type { Written } from '#core/formula/formula';
import type { FormulaTable } from '#core/formula/table';
import type { Statement } from './specification';

/** For each unit, its assumptions → its other properties. */
export function wholeFormula(properties: readonly Statement[], table: FormulaTable): Written {
  const all = (formulas: Written[]): Written =>
    formulas.length > 1 ? table.make('and', formulas) : (formulas[0] ?? table.true);
  const units = new Map<number, { assumed: Written[]; promised: Written[] }>();
  for (const { unit, role, term } of properties) {
    const formulas = units.get(unit) ?? { assumed: [], promised: [] };
    units.set(unit, formulas);
    if (term) formulas[role === 'assumption' ? 'assumed' : 'promised'].push(term.formula);
  }
  return all(
    [...units.values()].map(({ assumed, promised }) =>
      assumed.length > 0 ? table.make('implies', [all(assumed), all(promised)]) : all(promised),
    ),
  );
}
