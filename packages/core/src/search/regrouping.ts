// Guesses in the manner of the distributive laws. Many are wrong, and the pool sorts those out.
import { allOf, and, anyOf, build, or, rebuild } from '../formula/build';
import { isA, isJunction, type Formula } from '../formula/formula';

/** One formula for the two operands of a chain, with what they share written once: C[x], C[y] give C[x ∧ y], C[x ∨ y]. */
export function merges(left: Formula, right: Formula): Formula[] {
  const op = isJunction(left) ? left.op : right.op;
  if (isA(op, 'junction')) return factorings(op, left, right);
  if (left.op !== right.op || left.bounded || right.bounded) return [];
  const differing = [...left.args.keys()].filter((index) => left.args[index] !== right.args[index]);
  if (differing.length !== 1) return [];
  const [index] = differing;
  return joins(left.args[index], right.args[index]).map((joined) => rebuild(left, left.args.with(index, joined)));
}

function joins(left: Formula, right: Formula): Formula[] {
  const joined = [and(left, right), or(left, right), ...merges(left, right)];
  left.table.budget.spend(4 * joined.length);
  return joined;
}

/** Takes out the operands that two chains of `op` share. */
function factorings(op: 'and' | 'or', left: Formula, right: Formula): Formula[] {
  const { table } = left;
  const [lefts, rights] = [left, right].map((side) => (side.op === op ? side.args : [side]));
  const shared = lefts.filter((operand) => rights.includes(operand));
  if (shared.length === 0) return [];
  const isOwn = (operand: Formula): boolean => !shared.includes(operand);
  const rests = joins(build(table, op, lefts.filter(isOwn)), build(table, op, rights.filter(isOwn)));
  return rests.map((rest) => build(table, op, [...shared, rest]));
}

/** The converse of `merges`: the operator once for each operand of a chain below it. */
export function splits(formula: Formula): Formula[] {
  const { args, table } = formula;
  return args.flatMap((chain, index) => {
    if (!isJunction(chain) || formula.bounded) return [];
    const copies = chain.args.map((operand) => rebuild(formula, args.with(index, operand)));
    return [allOf(table, copies), anyOf(table, copies)];
  });
}
