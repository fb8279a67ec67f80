// A formula whose only choices are settled by the next few letters is a universal automaton: one state for each
// subformula, and no guessing. Its subset construction needs one latch a state.
import { allOf, always, and, anyOf, eventually, next, or } from '../formula/build';
import { isA, type Formula } from '../formula/formula';
import { negate } from '../formula/nnf';
import { fold } from '../formula/traverse';
import { EXPANSION_LAWS, type FixedPoint } from '../formula/expansion';
import type { Signal } from './circuit';
import { isDeadline } from './deadlines';
import { encodeDrw } from './encode-drw';
import { isBounded, lookahead, type Signals } from './signals';

/** Whether `requireAll` can do without a DRW for any part of the formula. */
export function isUniversalAutomaton(root: Formula): boolean {
  const step = (formula: Formula, universal: boolean[]): boolean => {
    const { op, args } = formula;
    if (isBounded(formula)) return true;
    if (!universal.every(Boolean)) return false;
    if (op === 'or') return args.filter((arg) => !isBounded(arg)).length === 1;
    return isA(op, 'pointwise') || isBounded(partsOf(formula).release);
  };
  return fold(root, step, root.table.memo<boolean>(isUniversalAutomaton));
}

/** A fixed point asks for `hold` at every step until `release` ends the wait. */
function partsOf({ op, args, table }: Formula): { hold: Formula; release: Formula } {
  if (op === 'F') return { hold: table.true, release: args[0] };
  if (op === 'G') return { hold: args[0], release: table.false };
  return isA(op, 'until') ? { hold: args[0], release: args[1] } : { hold: args[1], release: args[0] };
}

/** When a formula is asked for. */
interface Demand {
  readonly formula: Formula;
  /** The circuit is this many steps behind: a trigger at step t asks for the formula at t − delay. */
  readonly delay: number;
  readonly triggers: Signal[];
  /** Triggers that count one step after they hold. */
  readonly triggersOfNext: Signal[];
  /** Whether the triggers may hold infinitely often. */
  recurs: boolean;
}

/** Adds latches that check the formula, and returns their acceptance, in the terms of `acceptancesOf`. */
export function requireAll(signals: Signals, root: Formula): Formula {
  const { circuit } = signals;
  const { table } = circuit;
  const violations: Signal[] = [];
  const conditions: Formula[] = [];
  /** By the size of their formula. The largest go first, so that all the triggers of a subformula share its latch. */
  const open = new Map<number, Map<string, Demand>>();

  function demand(formula: Formula, delay: number, recurs: boolean): Demand {
    const ofSize = open.get(formula.size) ?? new Map<string, Demand>();
    const key = `${formula.id} ${delay}`;
    const found = ofSize.get(key) ?? { formula, delay, triggers: [], triggersOfNext: [], recurs };
    open.set(formula.size, ofSize.set(key, found));
    found.recurs ||= recurs;
    return found;
  }

  const triggerOf = ({ triggers, triggersOfNext }: Demand): Signal =>
    anyOf(table, [...triggers, circuit.previous(anyOf(table, triggersOfNext))]);

  /** Asks again, late enough to know a formula that looks so far ahead. */
  function postpone(formula: Formula, trigger: Signal, { delay, recurs }: Demand, steps: number): void {
    let late = trigger;
    for (let step = delay + 1; step < steps; step++) late = circuit.previous(late);
    demand(formula, steps, recurs).triggersOfNext.push(late);
  }

  function meet(asked: Demand): void {
    const { formula, delay, recurs } = asked;
    const { op, args } = formula;
    table.budget.spend();
    if (lookahead(formula) > delay && isDeadline(formula)) {
      meetByDrw(formula, triggerOf(asked), delay);
    } else if (op === 'and' && (formula.delta > 0 || asked.triggersOfNext.length === 0)) {
      const trigger = anyOf(table, asked.triggers);
      const triggerOfNext = anyOf(table, asked.triggersOfNext);
      for (const arg of args) {
        const inner = demand(arg, delay, recurs);
        inner.triggers.push(trigger);
        if (asked.triggersOfNext.length > 0) inner.triggersOfNext.push(triggerOfNext);
      }
    } else if (lookahead(formula) <= delay) {
      violations.push(and(triggerOf(asked), negate(signals.of(formula, delay))));
    } else if (op === 'X') {
      if (delay > 0) demand(args[0], delay - 1, recurs).triggers.push(triggerOf(asked));
      else demand(args[0], 0, recurs).triggersOfNext.push(triggerOf(asked));
    } else if (op === 'or') {
      meetDisjunction(asked);
    } else {
      meetFixedPoint(asked);
    }
  }

  function meetDisjunction(asked: Demand): void {
    const { formula, delay, recurs } = asked;
    const either = (disjuncts: readonly Formula[]): Formula => anyOf(formula.table, disjuncts);
    const known = either(formula.args.filter((arg) => lookahead(arg) <= delay));
    const unknown = formula.args.filter((arg) => lookahead(arg) > delay);
    const trigger = and(triggerOf(asked), negate(signals.of(known, delay)));
    const ask = (rest: Formula): void => void demand(rest, delay, recurs).triggers.push(trigger);
    if (unknown.length === 1) return ask(unknown[0]);
    if (unknown.every(({ op }) => op === 'X')) return ask(next(either(unknown.map(({ args }) => args[0]))));
    const soonest = unknown.reduce((least, arg) => Math.min(least, lookahead(arg)), Infinity);
    if (soonest < Infinity) return postpone(either(unknown), trigger, asked, soonest);
    // A small DRW for each conjunct is far cheaper than their product.
    const [conjunction, another] = unknown.filter(({ op }) => op === 'and');
    if (!conjunction || another) return meetByDrw(either(unknown), trigger, delay);
    for (const conjunct of conjunction.args) ask(either([conjunct, ...unknown.filter((arg) => arg !== conjunction)]));
  }

  function meetFixedPoint(asked: Demand): void {
    const { formula, delay, recurs, triggers, triggersOfNext } = asked;
    const { hold, release } = partsOf(formula);
    const { isLeast, outer } = EXPANSION_LAWS[formula.op as FixedPoint];
    const ahead = lookahead(release);
    if (ahead === Infinity) return meetByDrw(formula, triggerOf(asked), delay);
    if (formula.op === 'F' && triggers.includes(table.true)) {
      conditions.push(always(eventually(signals.of(release, ahead))));
      return;
    }
    if (ahead > delay) return postpone(formula, triggerOf(asked), asked, ahead);

    const carried = circuit.latch();
    const isForEver = formula.op === 'G' && triggers.includes(circuit.first);
    const active = isForEver ? table.true : anyOf(table, [...triggers, carried]);
    const waiting = and(active, negate(signals.of(release, delay)));
    circuit.connect(carried, anyOf(table, [waiting, ...triggersOfNext]));
    demand(hold, delay, true).triggers.push(outer === 'and' ? active : waiting);
    if (isLeast) conditions.push(recurs ? always(eventually(negate(waiting))) : negate(active));
  }

  function meetByDrw(formula: Formula, trigger: Signal, delay: number): void {
    const { violation, acceptance } = encodeDrw(signals, formula, trigger, delay);
    violations.push(violation);
    conditions.push(acceptance);
  }

  demand(root, 0, false).triggers.push(circuit.first);
  while (open.size > 0) {
    let size = 0;
    for (const each of open.keys()) size = Math.max(size, each);
    const largest = open.get(size) as Map<string, Demand>;
    open.delete(size);
    for (const asked of largest.values()) meet(asked);
  }

  const violation = anyOf(table, violations);
  if (violation.op === 'false') return allOf(table, conditions);
  const violated = circuit.latch();
  circuit.connect(violated, or(violated, violation));
  return allOf(table, [negate(violated), ...conditions]);
}
