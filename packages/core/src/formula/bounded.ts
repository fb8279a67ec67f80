// Bounded operators as single nodes. Everywhere else they are expanded: only a rewrite that is meant for a file rolls
// them up, and it unrolls its result.
import { isA, type BoundedOperator, type Formula, type Written, type WrittenOperator } from './formula';
import { fold } from './traverse';

const DUALS = { X: 'X', F: 'G', G: 'F', U: 'R', R: 'U' } as const;

export const dualOfBounded = ({ op, from, to }: BoundedOperator): BoundedOperator => ({ op: DUALS[op], from, to });

export const isSameBounded = (left: BoundedOperator | undefined, right: BoundedOperator | undefined): boolean =>
  left?.op === right?.op && left?.from === right?.from && left?.to === right?.to;

/** What joins the steps within the bound, and what joins the left operand of a `U` or `R` to the rest. */
const junctionsOf = ({ op }: BoundedOperator): readonly ['or' | 'and', 'or' | 'and'] =>
  isA(op, 'greatest') ? ['and', 'or'] : ['or', 'and'];

/** `F[1..2] b` is `X(b | X b)`, and `a U[1..2] b` is `a & X(b | (a & X b))`. `G` and `R` are their duals. */
export function unroll(operator: BoundedOperator, args: readonly Formula[]): Formula;
export function unroll(operator: BoundedOperator, args: readonly Written[], step?: WrittenOperator): Written;
export function unroll(operator: BoundedOperator, args: readonly Written[], step: WrittenOperator = 'X'): Written {
  const [within, beside] = junctionsOf(operator);
  const goal = args[args.length - 1];
  const { table } = goal;
  let formula = goal;
  for (let distance = operator.to; distance > 0; distance--) {
    formula = table.make(step, [formula]);
    if (args.length > 1) formula = table.make(beside, [args[0], formula]);
    if (distance > operator.from) formula = table.make(within, [goal, formula]);
  }
  return formula;
}

/** The operands that `unroll` makes exactly this formula of, if there are any. */
function operandsUnder(operator: BoundedOperator, formula: Written): Written[] | undefined {
  const [within, beside] = junctionsOf(operator);
  const isBinary = isA(operator.op, 'binary');
  const firsts: Partial<Record<WrittenOperator, Written>> = {};
  let rest = formula;
  function passes(op: WrittenOperator): boolean {
    const { args } = rest;
    if (rest.op !== op || args.length > 2 || (args.length === 2 && (firsts[op] ??= args[0]) !== args[0])) return false;
    rest = args[args.length - 1];
    return true;
  }
  for (let distance = 1; distance <= operator.to; distance++) {
    if ((distance > operator.from && !passes(within)) || (isBinary && !passes(beside)) || !passes('X'))
      return undefined;
  }
  if ((firsts[within] ?? rest) !== rest) return undefined;
  const hold = firsts[beside];
  return hold ? [hold, rest] : [rest];
}

/** `X X a` reads as well as `X[2] a`. */
const SHORTEST_RUN = 3;

/** The largest number in a bound that is read, and so in one that is written. */
export const MAX_BOUND = 1_000;

/** The `X[n]`, `F[0..n]` or `G[0..n]` that the formula looks like at its root. */
function apparentOperator(formula: Written): BoundedOperator | undefined {
  const { op, args } = formula;
  let steps = 0;
  if (op === 'X') {
    for (let rest = formula; rest.op === 'X' && steps < MAX_BOUND; rest = rest.args[0]) steps++;
    return steps < SHORTEST_RUN ? undefined : { op, from: steps, to: steps };
  }
  if (!isA(op, 'junction')) return undefined;
  const isLink = (link: Written): boolean => link.op === op && link.args[0] === args[0] && link.args[1].op === 'X';
  for (let rest = formula; isLink(rest) && steps < MAX_BOUND; rest = rest.args[1].args[0]) steps++;
  return steps < SHORTEST_RUN ? undefined : { op: op === 'or' ? 'F' : 'G', from: 0, to: steps };
}

/**
 * Returns a function that finds the expansions of these operators and their duals again, outermost first. With
 * `discovers`, it also finds other runs of `X`.
 */
export function roller(known: readonly BoundedOperator[], discovers: boolean): (formula: Written) => Written {
  const operators = known
    .flatMap((operator) => [operator, dualOfBounded(operator)])
    .filter(({ op, from, to }) => to > (from === to && !isA(op, 'binary') ? 1 : 0))
    .sort((left, right) => right.to - left.to || left.from - right.from);
  const memo = new Map<Written, Written>();
  const shapes = new Map<Written, { operator?: BoundedOperator; args: readonly Written[] }>();

  function shapeOf(formula: Written): { operator?: BoundedOperator; args: readonly Written[] } {
    const apparent = discovers ? apparentOperator(formula) : undefined;
    for (const operator of apparent ? [...operators, apparent] : operators) {
      const args = operandsUnder(operator, formula);
      if (args) return { operator, args };
    }
    return { args: formula.args };
  }

  // The server's thread writes results too, and has no stack for a deep formula.
  return (root) => {
    for (const pending = [root]; pending.length > 0;) {
      const formula = pending[pending.length - 1];
      const { operator, args } = shapes.get(formula) ?? shapeOf(formula);
      if (!shapes.has(formula)) {
        shapes.set(formula, { operator, args });
        for (const arg of args) if (!memo.has(arg)) pending.push(arg);
        continue;
      }
      const rolled = args.map((arg) => memo.get(arg) as Written);
      memo.set(formula, operator ? root.table.bounded(operator, rolled) : root.table.remake(formula, rolled));
      pending.pop();
    }
    return memo.get(root) as Written;
  };
}

export function unrolled(root: Written): Written {
  const { table } = root;
  const step = (formula: Written, args: Written[]): Written =>
    formula.bounded ? unroll(formula.bounded, args) : table.remake(formula, args);
  return fold<WrittenOperator, Written>(root, step, table.memo(unrolled));
}
