// For questions about a language as a whole, letters that no values give must not exist, rather than be forbidden.
import { AuxiliaryAtoms } from '../formula/auxiliary';
import { and, or } from '../formula/build';
import { isLiteral, type Formula, type Written } from '../formula/formula';
import { negate } from '../formula/nnf';
import { fold } from '../formula/traverse';
import type { ValueCell } from './cells';
import type { Theory } from './theory';

const BITS = new AuxiliaryAtoms<undefined>('bit');

/** The same formula over new atoms whose every letter picks a cell of each cluster, and which can pick any. */
export function overCells(root: Written, { clusters }: Theory): Written {
  const { table } = root;
  const meanings = new Map<string, Formula>();
  clusters.forEach(({ constraints, cells: all }, cluster) => {
    function truthAmong(cells: readonly ValueCell[], atom: number, depth: number): Formula {
      const truth = cells[0].truths[atom];
      if (cells.every(({ truths }) => truths[atom] === truth)) return truth ? table.true : table.false;
      const bit = BITS.atomFor(table, `${cluster} ${depth}`, undefined);
      const half = cells.length >> 1;
      const [low, high] = [cells.slice(0, half), cells.slice(half)].map((part) => truthAmong(part, atom, depth + 1));
      return or(and(negate(bit), low), and(bit, high));
    }
    if (all.length === 2 ** constraints.length) return;
    constraints.forEach(({ atom }, index) => meanings.set(atom, truthAmong(all, index, 0)));
  });
  if (meanings.size === 0) return root;
  return fold(root, (formula, args: Written[]): Written => {
    if (!isLiteral(formula)) return table.make(formula.op, args);
    const meaning = meanings.get(formula.name);
    if (!meaning) return formula;
    return formula.op === 'atom' ? meaning : negate(meaning);
  });
}
