// Verdicts on a finite log, which comes a block of rows at a time.
import type { PastFormula, Written } from '../formula/formula';
import { negate } from '../formula/nnf';
import { pack, unpackBounded, type Packed } from '../formula/pack';
import type { FormulaTable } from '../formula/table';
import { canHold } from './continuations';
import { pastSubformulas, type Spans } from './memory';
import { Parts, type Configurations } from './parts';
import { sliceOf, type Rows } from './signals';
import { timedForm } from './timed';
import type { UniversalConfiguration } from './universal';
import { forReading, type Obligation } from './waiting';

type Sent = Packed<PastFormula['op']>;

export type Settled = 'satisfied' | 'violated';

/** What is kept between two blocks, as plain data. Its size depends on the bounds, and not on the number of rows. */
export interface Checkpoint {
  readonly rows: number;
  readonly parts: readonly {
    /** Its obligations and then its memory as the operands of one formula, which keeps their sharing. */
    readonly formulas: Sent;
    readonly sinces: readonly number[];
    /** In place of the memory of a bounded operator. */
    readonly spans: readonly (Spans | undefined)[];
    readonly queues: UniversalConfiguration['queues'];
  }[];
  /** Long bounds kept the search from showing that the property can still go either way. It may be settled. */
  readonly isUndecided?: boolean;
}

export type Monitored =
  /** `step` is the first row after which every continuation gives that verdict, unless long bounds hide an earlier one. */
  | { readonly verdict: Settled; readonly step: number; readonly orEarlier?: true }
  | { readonly verdict: 'open'; readonly waiting: readonly Obligation<Sent>[]; readonly checkpoint: Checkpoint };

export interface MonitorOptions {
  /** Where the earlier blocks left off. */
  readonly from?: Checkpoint;
  /** Skips the search for continuations. A verdict is then still right, but may come late or not at all. */
  readonly shallow?: boolean;
  /** Leaves the remaining rows for another call once this many steps are spent. The checkpoint tells how far it got. */
  readonly pauseAfter?: number;
  /** The shortest bound that gets a clock. It changes only the speed, and which waits are listed. */
  readonly shortestTimed?: number;
}

/** More than anyone reads. A deadline of 1,000 rows could have as many. */
const MOST_WAITS = 10;

/** Rows that are read before the first chance to pause. Each further stretch is four times as long. */
const FIRST_ROWS = 256;

/**
 * The verdict after `rows`, of which there is at least one. Only continuations that satisfy `possible` count.
 *
 * Progression alone does not see that `X a & X !a` is lost: that takes a search. But what is settled stays settled, so
 * one search at the end of a block does, and bisection finds the row.
 */
export function monitor(formula: Written, possible: Written, rows: Rows, options: MonitorOptions = {}): Monitored {
  const { table } = formula;
  const { from, shallow, pauseAfter = Infinity } = options;
  const parts = new Parts(timedForm(formula, options.shortestTimed));
  const first = from?.rows ?? 0;

  /** It is undefined where long bounds keep the answer from us. */
  function settles(configurations: Configurations, length: number, verdict: Settled): boolean | undefined {
    const residual = parts.residual(configurations, first + length);
    const otherwise = verdict === 'violated' ? residual : negate(residual);
    if (shallow) return otherwise === table.false;
    const isOpen = canHold(otherwise, possible);
    return isOpen === undefined ? undefined : !isOpen;
  }

  let before = from ? restore(table, parts, from) : parts.start();
  let [after, length] = [before, 0];
  const spent = table.budget.steps;
  while (length < rows.length && table.budget.steps - spent <= pauseAfter) {
    const end = pauseAfter === Infinity ? rows.length : Math.min(rows.length, 4 * length + FIRST_ROWS);
    after = parts.run(after, sliceOf(rows, length, end), first + length);
    length = end;
  }
  const isLost = settles(after, length, 'violated');
  const isWon = !isLost && settles(after, length, 'satisfied');
  if (!isLost && !isWon) {
    const waits = parts.waiting(after, first + length).slice(0, MOST_WAITS);
    const waiting = waits.map(({ formula, since }) => ({ formula: pack(forReading(formula)), since }));
    const isUndecided = isLost === undefined || isWon === undefined;
    return { verdict: 'open', waiting, checkpoint: { ...save(table, after, first + length), isUndecided } };
  }

  const verdict = isLost ? 'violated' : 'satisfied';
  let [open, settled] = [0, length];
  let isUndecided = from?.isUndecided;
  while (settled - open > 1) {
    const middle = (open + settled) >> 1;
    const there = parts.run(before, sliceOf(rows, open, middle), first + open);
    const isSettled = settles(there, middle, verdict);
    if (isSettled) settled = middle;
    else [open, before, isUndecided] = [middle, there, isSettled === undefined];
  }
  return { verdict, step: first + settled - 1, ...(isUndecided && { orEarlier: true }) };
}

function save(table: FormulaTable, configurations: Configurations, rows: number): Checkpoint {
  const parts = configurations.map(({ obligations, queues, memory }) => {
    const remembered = [...memory.values()];
    const formulas = remembered.map((each) => (each instanceof Int32Array ? table.true : each));
    return {
      formulas: pack(table.make('and', [...obligations.map(({ formula }) => formula), ...formulas])),
      sinces: obligations.map(({ since }) => since),
      spans: remembered.map((each) => (each instanceof Int32Array ? each : undefined)),
      queues,
    };
  });
  return { rows, parts };
}

function restore(table: FormulaTable, { parts }: Parts, checkpoint: Checkpoint): Configurations {
  return checkpoint.parts.map(({ formulas, sinces, spans, queues }, index) => {
    const { args } = unpackBounded(table, formulas);
    const past = pastSubformulas(parts[index].formula);
    return {
      obligations: sinces.map((since, place) => ({ formula: args[place], since })),
      queues,
      memory: new Map(past.map((each, place) => [each, spans[place] ?? args[sinces.length + place]])),
    };
  });
}
