import { rebuild } from '../formula/build';
import { isA, isJunction, type Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { fold, operandsOf } from '../formula/traverse';

/** Folds constants, and flattens and sorts chains: formulas that differ only in those respects become one object. */
export function canonical(formula: Formula): Formula {
  const { op, args, table } = formula;
  const memo = table.memo<Formula>(canonical);
  let result = memo.get(formula);
  if (!result) {
    table.budget.spend();
    const operands = isA(op, 'junction') ? operandsOf(formula, op) : args;
    memo.set(formula, (result = rebuild(formula, operands.map(canonical))));
  }
  return result;
}

/** Sorts the operands of canonical chains as they stood in `original`. */
export function orderAsIn(original: Formula): (operands: readonly Formula[]) => Formula[] {
  const positions = new Map<Formula, number>();
  /** For each operand, the chains that have it. */
  const chains = new Map<Formula, Formula[][]>();
  const visited = new Set<Formula>();

  function visit(formula: Formula): void {
    if (visited.has(formula)) return;
    visited.add(formula);
    for (const version of [formula, negate(formula)].map(canonical)) {
      if (!positions.has(version)) positions.set(version, visited.size);
    }
    const { op, args } = formula;
    const operands = isA(op, 'junction') ? operandsOf(formula, op) : args;
    const chain = isJunction(formula) ? operands.map(canonical) : [];
    for (const operand of chain) {
      if (!chains.has(operand)) chains.set(operand, []);
      chains.get(operand)!.push(chain);
    }
    operands.forEach(visit);
  }
  visit(original);
  visit(negate(original));

  /** A new formula stands where the first of its parts did. */
  function positionOf(formula: Formula): number {
    let position = positions.get(formula);
    if (position === undefined) {
      position = formula.args.reduce((first, arg) => Math.min(first, positionOf(arg)), visited.size);
      positions.set(formula, position);
    }
    return position;
  }

  /** The original chain that has most of these operands. */
  function closestChain(operands: readonly Formula[]): readonly Formula[] {
    const shared = new Map<Formula[], number>();
    for (const chain of operands.flatMap((operand) => chains.get(operand) ?? [])) {
      shared.set(chain, (shared.get(chain) ?? 0) + 1);
    }
    original.table.budget.spend(shared.size);
    const [closest, count] = [...shared].sort(([, left], [, right]) => right - left)[0] ?? [[], 0];
    // Operands that each come from another chain keep the order of the text.
    return count === 1 && operands.every((operand) => chains.has(operand)) ? [] : closest;
  }

  return (operands) => {
    const chain = closestChain(operands);
    const present = new Set(operands);
    const places = new Map(chain.map((operand, place) => [operand, place]));
    // New operands take the place of the first one that is gone.
    const gap = chain.findIndex((operand) => !present.has(operand));
    const placeOf = (operand: Formula): number => places.get(operand) ?? (gap < 0 ? chain.length : gap);
    return operands.toSorted(
      (left, right) => placeOf(left) - placeOf(right) || positionOf(left) - positionOf(right) || left.size - right.size,
    );
  };
}

/** Returns a function that sorts every chain of a result as in `original`, and leaves it in negation normal form. */
export function inOrderOf(original: Formula): (result: Formula) => Formula {
  const inOrder = orderAsIn(original);
  const memo = new Map<Formula, Formula>();
  function sort(formula: Formula, sorted: Formula[]): Formula {
    const { op, args, table } = formula;
    if (args.length === 0) return formula;
    return table.make(op, isJunction(formula) ? inOrder(args).map((arg) => memo.get(arg)!) : sorted);
  }
  return (result) => fold(canonical(result), sort, memo);
}
