import { withoutBounds } from './bounded';
import {
  isA,
  type BoundedOperator,
  type Formula,
  type FormulaNode,
  type Written,
  type WrittenOperator,
} from './formula';
import type { FormulaTable } from './table';
import { fold } from './traverse';

/** An operator with its operands' positions in the list, or a literal with its atom. */
export type PackedNode<Op> = readonly [op: Op, args: readonly number[] | string, bounded?: BoundedOperator];

/**
 * A formula as plain data, operands first and the whole formula last. It keeps the sharing, can be sent to a worker,
 * and does not depend on what else its table holds, so its JSON is a cache key.
 */
export type Packed<Op extends WrittenOperator = Formula['op']> = readonly PackedNode<Op>[];

export function pack<Op extends WrittenOperator>(root: FormulaNode<Op>): Packed<Op> {
  const nodes: PackedNode<Op>[] = [];
  packInto(nodes, root, new Map());
  return nodes;
}

/** Adds a formula to a list of several, and gives its position. `positions` has what the list holds already. */
export function packInto<Op extends WrittenOperator>(
  nodes: PackedNode<Op>[],
  root: FormulaNode<Op>,
  positions: Map<Written, number>,
): number {
  return fold<Op, number>(
    root,
    ({ op, name, bounded }, args) =>
      nodes.push(bounded ? [op, args, bounded] : [op, isA(op, 'literal') ? name : args]) - 1,
    positions,
  );
}

/** The formula at each position, with its bounded operators as they were. */
export function unpackAll<Op extends WrittenOperator>(table: FormulaTable, nodes: Packed<Op>): FormulaNode<Op>[] {
  const formulas: Written[] = [];
  const at = (index: number): Written => formulas[index];
  for (const [op, args, bounded] of nodes) {
    if (typeof args === 'string') formulas.push(table.literal(args, op === 'atom'));
    else formulas.push(bounded ? table.bounded(bounded, args.map(at)) : table.make(op, args.map(at)));
  }
  return formulas as FormulaNode<Op>[];
}

export const unpackBounded = <Op extends WrittenOperator>(table: FormulaTable, nodes: Packed<Op>): FormulaNode<Op> =>
  unpackAll(table, nodes)[nodes.length - 1];

/** Most procedures would take a bounded operator for one step. So this expands a short one, and refuses a long one. */
export function unpack<Op extends WrittenOperator>(table: FormulaTable, nodes: Packed<Op>): FormulaNode<Op> {
  const formula = unpackBounded(table, nodes);
  return nodes.some((node) => node[2]) ? (withoutBounds(formula) as FormulaNode<Op>) : formula;
}
