// Constructors that fold constants and keep chains flat, sorted and free of repeats. None raises a formula's class.
import { isA, isConstant, type BoundedOperator, type Formula, type Operator } from './formula';
import type { FormulaTable } from './table';

function junction(table: FormulaTable, op: 'and' | 'or', args: Iterable<Formula>): Formula {
  const unit = op === 'and' ? table.true : table.false;
  const operands: Formula[] = [];
  for (const arg of args) {
    if (arg.op === op) for (const inner of arg.args) operands.push(inner);
    else if (!isConstant(arg)) operands.push(arg);
    else if (arg !== unit) return arg;
  }
  operands.sort((left, right) => left.id - right.id);
  const distinct = operands.filter((operand, index) => operand !== operands[index - 1]);
  return distinct.length > 1 ? table.make(op, distinct) : (distinct[0] ?? unit);
}

export const allOf = (table: FormulaTable, args: Iterable<Formula>): Formula => junction(table, 'and', args);

export const anyOf = (table: FormulaTable, args: Iterable<Formula>): Formula => junction(table, 'or', args);

export const and = (left: Formula, right: Formula): Formula => allOf(left.table, [left, right]);

export const or = (left: Formula, right: Formula): Formula => anyOf(left.table, [left, right]);

export const next = (arg: Formula): Formula => (isConstant(arg) ? arg : arg.table.make('X', [arg]));

export const eventually = (arg: Formula): Formula =>
  isConstant(arg) || arg.op === 'F' ? arg : arg.table.make('F', [arg]);

export const always = (arg: Formula): Formula => (isConstant(arg) || arg.op === 'G' ? arg : arg.table.make('G', [arg]));

export function until(left: Formula, right: Formula): Formula {
  if (isConstant(right) || left.op === 'false' || left === right) return right;
  return left.op === 'true' ? eventually(right) : left.table.make('U', [left, right]);
}

function release(left: Formula, right: Formula): Formula {
  if (isConstant(right) || left.op === 'true' || left === right) return right;
  return left.op === 'false' ? always(right) : left.table.make('R', [left, right]);
}

export function weakUntil(left: Formula, right: Formula): Formula {
  if (left.op === 'true') return left;
  if (right.op === 'true' || left.op === 'false' || left === right) return right;
  return right.op === 'false' ? always(left) : left.table.make('W', [left, right]);
}

export function strongRelease(left: Formula, right: Formula): Formula {
  if (left.op === 'false') return left;
  if (right.op === 'false' || left.op === 'true' || left === right) return right;
  return right.op === 'true' ? eventually(left) : left.table.make('M', [left, right]);
}

function bounded(operator: BoundedOperator, args: readonly Formula[]): Formula {
  const goal = args[args.length - 1];
  if (args.length === 1) return isConstant(goal) ? goal : goal.table.bounded(operator, args);
  // Dually for `R`: `true U b` is `F b`, and `a U false` is false. Without a delay, `false U b` and `a U true` are `b`.
  const [unary, neutral, decisive] =
    operator.op === 'U' ? (['F', 'true', 'false'] as const) : (['G', 'false', 'true'] as const);
  if (args[0].op === neutral) return bounded({ ...operator, op: unary }, [goal]);
  if (goal.op === decisive || (operator.from === 0 && args.some(isConstant))) return goal;
  return args[0].op === decisive ? args[0] : goal.table.bounded(operator, args);
}

const TEMPORAL = { X: next, F: eventually, G: always, U: until, W: weakUntil, R: release, M: strongRelease };

/** `op` over `args`, folded. Literals come from `table.literal`. */
export function build(
  table: FormulaTable,
  op: Exclude<Operator, 'atom' | 'notAtom'>,
  args: readonly Formula[],
): Formula {
  if (isA(op, 'constant')) return table[op];
  return isA(op, 'junction') ? junction(table, op, args) : TEMPORAL[op](args[0], args[1]);
}

/** The same operator over other operands, folded. */
export function rebuild(formula: Formula, args: readonly Formula[]): Formula {
  const { op } = formula;
  if (formula.bounded) return bounded(formula.bounded, args);
  return isA(op, 'literal') ? formula : build(formula.table, op, args);
}
