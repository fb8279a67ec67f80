// A monitor for a property, as a Boolean combination of machines that each fit a table.
import { STEPS } from '../allowances';
import { Refusal } from '../budget';
import { unrolled } from '../formula/bounded';
import {
  isA,
  isConstant,
  isPastOperator,
  type BoundedOperator,
  type PastFormula,
  type Written,
} from '../formula/formula';
import { negate } from '../formula/nnf';
import { atomsOf, fold, operandsOf, subformulas } from '../formula/traverse';
import { independentGroups } from '../graphs/components';
import { junction } from './continuations';
import { machineOf, type Machine } from './machine';
import { isSignal } from './signals';
import { timedForm } from './timed';

export type Plan = Machine | { readonly op: 'and' | 'or'; readonly parts: readonly Plan[]; readonly isExact: boolean };

/** From here on a clock reads better than a state for each step. */
const SHORTEST_TIMED = 3;

/** A table has no room for a state for each step of a longer bound. */
const LONGEST_TABULATED = 250;

/** `G(a -> b & X c)` is `G(a -> b)` and `G(a -> X c)`. */
function conjunctsOf(formula: PastFormula): PastFormula[] {
  const { op, args, table, bounded } = formula;
  if (isSignal(formula)) return [formula];
  if (op === 'and') return operandsOf(formula, op).flatMap(conjunctsOf);
  const distributes = isA(bounded?.op ?? op, 'distributive');
  if (distributes) return conjunctsOf(args[0]).map((part) => table.remake(formula, [part]));
  const temporal = args.filter((arg) => !isSignal(arg));
  if (op !== 'or' || temporal.length > 1) return [formula];
  return conjunctsOf(temporal[0]).map((part) =>
    table.make(
      op,
      args.map((arg) => (arg === temporal[0] ? part : arg)),
    ),
  );
}

/**
 * An equivalent formula that waits once, and from then on looks back: `G(a -> X[9] b)` is `X[9] G(Y[9] a -> b)`. A row of
 * bits then does the work of many clocks. With `windows`, `F[0..n]` and its like become past operators too.
 */
function lookingBack(root: PastFormula, windows: boolean): PastFormula | undefined {
  const { table } = root;
  if (subformulas(root).some((formula) => isPastOperator(formula.op) && !isSignal(formula))) return undefined;
  const moved = (steps: number, formula: PastFormula, step?: 'Y'): PastFormula =>
    steps === 0 ? formula : table.bounded({ op: 'X', from: steps, to: steps, ...(step && { step }) }, [formula]);

  /** At `lag` rows after a position, `formula` says what the original says at it. */
  interface Lagging {
    readonly formula: PastFormula;
    readonly lag: number;
  }
  function delayed(formula: PastFormula, steps: number): PastFormula {
    const step = (part: PastFormula, args: PastFormula[]): PastFormula => {
      if (isSignal(part)) return isConstant(part) ? part : moved(steps, part, 'Y');
      return table.remake(part, args);
    };
    return fold(formula, step);
  }
  function combine(lagging: readonly Lagging[], make: (args: PastFormula[]) => PastFormula): Lagging {
    const most = Math.max(...lagging.map(({ lag }) => lag));
    return { formula: make(lagging.map(({ formula, lag }) => delayed(formula, most - lag))), lag: most };
  }
  function step(original: PastFormula, args: Lagging[]): Lagging {
    if (isSignal(original)) return { formula: original, lag: 0 };
    const { op, to = 1 } = { ...original, ...original.bounded };
    const goal = args[args.length - 1];
    if (op === 'X') return { formula: goal.formula, lag: goal.lag + to };
    if (!windows || !original.bounded || !isSignal(goal.formula))
      return combine(args, (each) => table.remake(original, each));
    const isSome = isA(op, 'least');
    const mirror: BoundedOperator = { op: isSome ? 'F' : 'G', from: 0, to, step: isSome ? 'Y' : 'Z' };
    const window = { formula: table.bounded(mirror, [goal.formula]), lag: goal.lag + to };
    if (args.length === 1) return window;
    // `a U[0..n] b` is `a W b & F[0..n] b`.
    const unbounded = combine(args, (each) => table.make(isSome ? 'W' : 'M', each));
    return combine([unbounded, window], (each) => table.make(isSome ? 'and' : 'or', each));
  }
  const { formula, lag } = fold(root, step);
  return lag > 0 ? moved(lag, formula) : undefined;
}

/** `invariants` say what its comparisons mean. It is exact if some way to an exact one fits the tables. */
export function planOf(root: Written, invariants: readonly PastFormula[]): Plan {
  const { table } = root;
  const possible = junction(table, 'and', invariants);
  const linked = new Map(
    invariants.flatMap((invariant, index) => atomsOf(invariant).map((atom) => [atom, `\n${index}`])),
  );
  const tabulate = (formula: PastFormula | undefined, remembers = false): Machine | undefined =>
    formula && table.budget.attempt(STEPS.monitorTable, () => machineOf(formula, possible, remembers));

  function plan(formula: PastFormula): Plan {
    const conjuncts = conjunctsOf(formula);
    const op = conjuncts.length > 1 ? 'and' : 'or';
    const parts = op === 'and' ? conjuncts : conjunctsOf(negate(formula)).map((part) => negate(part));
    // Parts without a variable in common cannot settle each other.
    const groups = independentGroups(parts, (part) => atomsOf(part).map((atom) => linked.get(atom) ?? atom));
    if (groups.length > 1) {
      const plans = groups.map((group) => plan(junction(table, op, group)));
      return { op, parts: plans, isExact: plans.every(({ isExact }) => isExact) };
    }

    const first = tabulate(formula);
    if (first?.isExact) return first;
    const remembering = formula.hasPast ? tabulate(formula, true) : undefined;
    if (remembering?.isExact) return remembering;
    const back = tabulate(lookingBack(formula, false));
    if (back?.isExact) return back;
    const bounds = subformulas(formula).flatMap(({ bounded }) => bounded?.to ?? []);
    const isShort = bounds.length > 0 && bounds.every((to) => to <= LONGEST_TABULATED);
    const whole = (isShort ? tabulate(unrolled(formula) as PastFormula, true) : undefined) ?? remembering ?? first;
    if (whole) return whole;
    if (parts.length > 1) return { op, parts: parts.map(plan), isExact: false };
    const last = back ?? tabulate(lookingBack(formula, true));
    if (last) return last;
    throw new Refusal('its monitor would need too large a table; split it into simpler properties');
  }

  return plan(timedForm(root, SHORTEST_TIMED));
}
