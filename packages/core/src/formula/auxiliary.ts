import type { Formula } from './formula';
import type { FormulaTable } from './table';

/**
 * One kind of atom that a construction makes up, each with a meaning. A table remembers its own, so no name is ever
 * taken for one by its looks. A new one avoids the table's atoms, and its line break those of any text read later.
 */
export class AuxiliaryAtoms<Meaning> {
  private readonly meanings = new WeakMap<FormulaTable, Map<string, Meaning>>();

  constructor(private readonly kind: 'past' | 'seal' | 'unknown' | 'bit' | 'order' | 'derived' | 'test') {}

  /** One key gives one atom. */
  atomFor(table: FormulaTable, key: string | number, meaning: Meaning): Formula {
    const meanings = this.meanings.get(table) ?? new Map<string, Meaning>();
    let name = `\n${this.kind} ${key}`;
    while (!meanings.has(name) && table.hasAtom(name)) name += "'";
    this.meanings.set(table, meanings.set(name, meaning));
    return table.literal(name);
  }

  meaningOf(table: FormulaTable, name: string): Meaning | undefined {
    return this.meanings.get(table)?.get(name);
  }

  occurIn(table: FormulaTable): boolean {
    return this.meanings.has(table);
  }
}
