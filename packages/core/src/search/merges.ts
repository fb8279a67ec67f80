import { build } from '../formula/build';
import { isJunction, type Formula } from '../formula/formula';

/**
 * Guesses at one formula for `left op right`, with what the two share written once: C[x] and C[y] give C[x ∧ y] and
 * C[x ∨ y]. Many are wrong, and the pool sorts those out.
 */
export function merges(left: Formula, right: Formula): Formula[] {
  const { table } = left;
  table.budget.spend(4);
  const joined = (x: Formula, y: Formula): Formula[] => [
    build(table, 'and', [x, y]),
    build(table, 'or', [x, y]),
    ...merges(x, y),
  ];
  const op = isJunction(left) ? left.op : right.op;
  if (op === 'and' || op === 'or') {
    const [xs, ys] = [left, right].map((side) => (side.op === op ? side.args : [side]));
    const shared = xs.filter((x) => ys.includes(x));
    if (shared.length === 0) return [];
    const [x, y] = [xs, ys].map((all) =>
      build(
        table,
        op,
        all.filter((arg) => !shared.includes(arg)),
      ),
    );
    return joined(x, y).map((rest) => build(table, op, [...shared, rest]));
  }
  if (left.op !== op || op === 'atom' || op === 'notAtom' || left.args.length === 0) return [];
  const differing = left.args.flatMap((arg, index) => (arg === right.args[index] ? [] : [index]));
  if (differing.length !== 1) return [];
  const [index] = differing;
  return joined(left.args[index], right.args[index]).map((arg) => build(table, op, left.args.with(index, arg)));
}
