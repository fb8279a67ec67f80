// Bounded operators as single nodes. A short one is expanded as it is read, and rolled up again for a monitor or for a
// rewrite that is meant for a file. A long one is never expanded.
import { Refusal } from '../budget';
import {
  isA,
  type BoundedOperator,
  type Formula,
  type PastOperator,
  type Written,
  type WrittenOperator,
} from './formula';
import { fold } from './traverse';

const DUALS = { X: 'X', F: 'G', G: 'F', U: 'R', R: 'U' } as const;

const PAST_NAMES = { F: 'O', G: 'H', U: 'S', R: 'T' } as const;

/** The largest number in a bound that is expanded, and so in one that is written. */
export const MAX_BOUND = 1_000;

export function dualOfBounded({ op, from, to, step }: BoundedOperator): BoundedOperator {
  return { op: DUALS[op], from, to, ...(step && { step: step === 'Y' ? 'Z' : 'Y' }) };
}

/** The operator that is written before the bound. */
export const nameOfBounded = ({ op, step }: BoundedOperator): BoundedOperator['op'] | PastOperator =>
  !step ? op : op === 'X' ? step : PAST_NAMES[op];

/** `O[2..4]`, `X[3]`. */
export const printBounded = (operator: BoundedOperator): string =>
  `${nameOfBounded(operator)}[${operator.op === 'X' ? '' : `${operator.from}..`}${operator.to}]`;

const isLong = ({ bounded }: Written): boolean => bounded !== undefined && bounded.to > MAX_BOUND;

/** A subformula whose bound is too long to expand, if there is one. */
export function longBoundIn(root: Written): Written | undefined {
  const step = (formula: Written, args: (Written | undefined)[]): Written | undefined =>
    isLong(formula) ? formula : args.find(Boolean);
  return fold(root, step, root.table.memo(longBoundIn));
}

export const isSameBounded = (left: BoundedOperator | undefined, right: BoundedOperator | undefined): boolean =>
  left?.op === right?.op && left?.from === right?.from && left?.to === right?.to && left?.step === right?.step;

/** What joins the steps within the bound, and what joins the left operand of a `U` or `R` to the rest. */
const junctionsOf = ({ op }: BoundedOperator): readonly ['or' | 'and', 'or' | 'and'] =>
  isA(op, 'greatest') ? ['and', 'or'] : ['or', 'and'];

/** `F[1..2] b` is `X(b | X b)`, and `a U[1..2] b` is `a & X(b | (a & X b))`. `G` and `R` are their duals. */
export function unroll(operator: BoundedOperator, args: readonly Formula[]): Formula;
export function unroll(operator: BoundedOperator, args: readonly Written[], step?: WrittenOperator): Written;
export function unroll(
  operator: BoundedOperator,
  args: readonly Written[],
  step: WrittenOperator = operator.step ?? 'X',
): Written {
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
    if (
      rest.op !== op ||
      rest.bounded ||
      args.length > 2 ||
      (args.length === 2 && (firsts[op] ??= args[0]) !== args[0])
    )
      return false;
    rest = args[args.length - 1];
    return true;
  }
  for (let distance = 1; distance <= operator.to; distance++) {
    if ((distance > operator.from && !passes(within)) || (isBinary && !passes(beside)) || !passes(operator.step ?? 'X'))
      return undefined;
  }
  if ((firsts[within] ?? rest) !== rest) return undefined;
  const hold = firsts[beside];
  return hold ? [hold, rest] : [rest];
}

/** `X X a` reads as well as `X[2] a`. */
const SHORTEST_RUN = 3;

const isStep = ({ op, bounded }: Written): boolean => (op === 'X' || isA(op, 'previous')) && !bounded;

/** The operator that the formula looks like at its root, by how often its first link is repeated. */
function apparentOperator(formula: Written): BoundedOperator | undefined {
  const links: Written[] = [];
  let last = formula;
  for (; isA(last.op, 'junction') && last.args.length === 2 && links.length < 2; last = last.args[1]) links.push(last);
  if (!isStep(last)) return undefined;

  let [steps, rest] = [0, formula];
  for (; steps < MAX_BOUND; steps++) {
    let next: Written | undefined = rest;
    for (const { op, args } of links) next = next?.op === op && next.args[0] === args[0] ? next.args[1] : undefined;
    if (next?.op !== last.op || next.bounded) break;
    rest = next.args[0];
  }
  const extent = { to: steps, ...(isA(last.op, 'previous') && { step: last.op }) };
  if (links.length === 0) return { op: 'X', from: steps, ...extent };
  const isOr = formula.op === 'or';
  if (links.length === 1 && rest !== formula.args[0]) return { op: isOr ? 'R' : 'U', from: steps, ...extent };
  const op = links.length === 1 ? (isOr ? 'F' : 'G') : isOr ? 'U' : 'R';
  return { op, from: 0, ...extent };
}

/** What an edit may write where the file has no such bound yet. */
const readsWell = ({ op, to, step }: BoundedOperator): boolean => to >= SHORTEST_RUN && !step && !isA(op, 'binary');

/**
 * Returns a function that finds the expansions of these operators and their duals again, outermost first. With
 * `discovers`, it also finds other runs of steps: those that read well, or those that a function accepts.
 */
export function roller(
  known: readonly BoundedOperator[],
  discovers: boolean | typeof readsWell,
): (formula: Written) => Written {
  const accepts = discovers === true ? readsWell : discovers;
  const operators = known
    .flatMap((operator) => [operator, dualOfBounded(operator)])
    .filter(({ op, from, to }) => to > (from === to && !isA(op, 'binary') ? 1 : 0))
    .sort((left, right) => right.to - left.to || left.from - right.from);
  const memo = new Map<Written, Written>();
  const shapes = new Map<Written, { operator?: BoundedOperator; args: readonly Written[] }>();

  function shapeOf(formula: Written): { operator?: BoundedOperator; args: readonly Written[] } {
    const apparent = accepts && apparentOperator(formula);
    for (const operator of apparent && accepts(apparent) ? [...operators, apparent] : operators) {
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

/** With every bound expanded but the long ones. */
export function unrolled(root: Written): Written {
  const { table } = root;
  const step = (formula: Written, args: Written[]): Written =>
    formula.bounded && !isLong(formula) ? unroll(formula.bounded, args) : table.remake(formula, args);
  return fold<WrittenOperator, Written>(root, step, table.memo(unrolled));
}

/** With every bound expanded, for a procedure that knows none. */
export function withoutBounds(root: Written): Written {
  if (!longBoundIn(root)) return unrolled(root);
  throw new Refusal(`a bound above ${MAX_BOUND.toLocaleString('en')} steps works only on traces and in monitors`);
}
