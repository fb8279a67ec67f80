import { expect, test } from 'vitest';
import { AuxiliaryAtoms } from '#core/formula/auxiliary';
import { FormulaTable } from '#core/formula/table';

test.each([true, false])("a user's literal (positive: %s) of the same name stays apart", (positive) => {
  const atoms = new AuxiliaryAtoms('past');
  const { name } = atoms.atomFor(new FormulaTable(), 1, 'meant');
  const table = new FormulaTable();
  table.literal(name, positive);
  const atom = atoms.atomFor(table, 1, 'meant');
  expect([name, atom.name].map((each) => atoms.meaningOf(table, each))).toEqual([undefined, 'meant']);
  expect(atoms.atomFor(table, 1, 'meant')).toBe(atom);
});
