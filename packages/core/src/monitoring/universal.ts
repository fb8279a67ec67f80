// A universal automaton, built as far as the log leads. `G(a <-> X[40] b)` has 2⁴⁰ deterministic states, but here it has
// about 80, of which 41 are active at a time.
import { FALSE, TRUE, type BddNode } from '../diagrams/bdd';
import type { BoundedOperator, PastFormula } from '../formula/formula';
import { subformulas } from '../formula/traverse';
import { ActiveStates, ActiveMove, moveOf, ActiveState, type Active, type Stretch } from './active-states';
import { MOST_LISTED, withAnyBound } from './continuations';
import { Deadlines, Queue, type Records } from './deadlines';
import { pastSubformulas, whatIsRemembered, type PastMemory, type Spans } from './memory';
import { Progression, type Clock, type Moment, type Shape } from './progression';
import { isSignal, outermostSignals, columnOf, sliceOf, spansAfter, type Rows } from './signals';
import { lettersOf, MOST_LETTER_BITS, Subsets } from './subsets';
import { isWaiting, type Obligation } from './waiting';

/** All that matters of the rows so far. The rest must meet every obligation. */
export interface UniversalConfiguration {
  readonly obligations: readonly Obligation[];
  /** The obligations with clocks, as plain data. */
  readonly queues: readonly { readonly shape: Shape; readonly records: Records }[];
  readonly memory: PastMemory;
}

/** Diagram nodes and moves that are kept before all is forgotten and learnt anew: a few megabytes. */
const MOST_KEPT = 100_000;

/** The signals of one stretch of rows take no more bytes than this, however many past operators there are. */
const SIGNAL_BYTES = 1 << 22;

/** Rows between two looks at the limits, and the first guess at how far back the waits go. */
const FEW_ROWS = 64;

/** Where a run stands after so many rows of a stretch. */
interface Reached {
  readonly active: readonly Active[];
  readonly length: number;
}

/** Runs one formula over rows. */
export class UniversalAutomaton {
  private readonly signals: readonly PastFormula[];
  private readonly numbers: ReadonlyMap<PastFormula, number>;
  /** The signals that moves depend on. */
  private readonly inputs: readonly PastFormula[];
  private readonly past: readonly PastFormula[];
  /** The past subformulas with a future operator inside. Moves then depend on their memory, and cannot be kept. */
  private readonly mixed: readonly PastFormula[];
  private progression: Progression;
  private states = new Map<BddNode, ActiveState>();
  private moves = 0;
  /** Given up for good once it is full. */
  private subsets: Subsets | undefined;

  constructor(private readonly root: PastFormula) {
    this.signals = subformulas(root).filter(isSignal);
    this.numbers = new Map(this.signals.map((signal, number) => [signal, number]));
    this.inputs = outermostSignals(root);
    this.past = pastSubformulas(root);
    this.mixed = this.past.filter((past) => !isSignal(past));
    this.progression = new Progression(root);
    if (this.mixed.length === 0 && this.progression.timed.length === 0 && this.inputs.length <= MOST_LETTER_BITS)
      this.subsets = new Subsets(this.inputs.length);
  }

  /** The configuration after `rows`, of which the first has the number `first`. */
  run(start: UniversalConfiguration, rows: Rows, first: number): UniversalConfiguration {
    const longest = Math.ceil(SIGNAL_BYTES / this.signals.length);
    let configuration = start;
    for (let from = 0; from < rows.length && !isDecided(configuration);) {
      if (this.isFull()) this.forget();
      if (this.subsets?.isFull) this.subsets = undefined;
      const stretch = sliceOf(rows, from, Math.min(from + longest, rows.length));
      const result = this.runUntilFull(configuration, stretch, first + from);
      configuration = result.configuration;
      from += result.length;
    }
    return configuration;
  }

  /** As formulas, from the row `next` on. One with unknowns stands for the end of a long queue. */
  obligationsOf({ obligations, queues }: UniversalConfiguration, next: number): Obligation[] {
    const { progression } = this;
    const { table } = this.root;
    const all = [...obligations];
    for (const { shape, records } of queues) {
      const node = progression.fromShape(shape);
      const variables = progression.clocksOf(node).map(({ variable }) => variable);
      const width = 1 + variables.length;
      for (let at = 0; at < records.length && at <= MOST_LISTED * width; at += width) {
        const restOf = ({ variable, formula }: Clock): PastFormula => {
          if (at === MOST_LISTED * width) return withAnyBound(formula);
          const [{ op }, { args }] = [formula.bounded as BoundedOperator, formula];
          const to = records[at + 1 + variables.indexOf(variable)] - next;
          return to === 0 ? args[args.length - 1] : table.bounded({ op, from: op === 'X' ? to : 0, to }, args);
        };
        all.push({ formula: progression.reader(restOf)(node), since: records[at] });
      }
    }
    return all;
  }

  private isFull(): boolean {
    return this.progression.bdd.size + this.moves > MOST_KEPT + 2 * this.progression.meanings.length;
  }

  private forget(): void {
    this.progression = new Progression(this.root);
    this.states = new Map();
    this.moves = 0;
    this.subsets = undefined;
  }

  private runUntilFull(
    start: UniversalConfiguration,
    rows: Rows,
    first: number,
  ): { configuration: UniversalConfiguration; length: number } {
    const { progression, mixed, subsets } = this;
    const { table } = this.root;
    const truths: Uint8Array[] = [];
    const truthOf = (signal: PastFormula): Uint8Array => truths[this.numbers.get(signal) as number];
    for (const signal of this.signals) truths.push(columnOf(signal, signal.args.map(truthOf), rows, start.memory));

    let remembered = new Map(mixed.map((past) => [past, progression.toDiagram(start.memory.get(past) as PastFormula)]));
    const positionAt = (row: number, due: readonly Clock[] = []): Moment => ({
      isDue: (clock) => due.some(({ variable }) => variable === clock.variable),
      holds: (signal) => truthOf(signal)[row] === 1,
      remembered: (past) => remembered.get(past) as BddNode,
    });
    function remember(row: number): void {
      const { now } = progression.at(positionAt(row));
      remembered = new Map(mixed.map((past) => [past, now(whatIsRemembered(past))]));
    }

    const stretch: Stretch = { first, truths, learn: (state, row) => this.learn(state, positionAt(row, state.due)) };
    const before = start.obligations.map(({ formula, since }) => ({
      state: this.stateOf(progression.toDiagram(formula)),
      since,
    }));
    const deadlines = new Deadlines(
      start.queues.map(({ shape, records }) => new Queue(this.stateOf(progression.fromShape(shape)), records)),
    );
    const { active, length } = subsets
      ? runByTable(subsets, before, stretch, lettersOf(this.inputs.map(truthOf), rows.length))
      : this.runByStates(before, deadlines, stretch, rows.length, mixed.length > 0 ? remember : undefined);
    if (length === 0) return { configuration: start, length };

    const memoryOf = (past: PastFormula): PastFormula | Spans => {
      if (past.bounded) return spansAfter(past, past.args.map(truthOf), start.memory.get(past) as Spans, length);
      if (!isSignal(past)) return progression.toFormula(remembered.get(past) as BddNode);
      return truthOf(whatIsRemembered(past))[length - 1] ? table.true : table.false;
    };
    const memory = new Map(this.past.map((past) => [past, memoryOf(past)]));
    const obligations = active.map(({ state, since }) => ({ formula: progression.toFormula(state.node), since }));
    const queues = deadlines.list().map(({ state, records, start, end }) => ({
      shape: progression.toShape(state.node),
      records: records.slice(start, end),
    }));
    return { configuration: { obligations, queues, memory }, length };
  }

  private runByStates(
    before: readonly Active[],
    deadlines: Deadlines,
    stretch: Stretch,
    end: number,
    afterRow?: (row: number) => void,
  ): Reached {
    const active = new ActiveStates(before);
    let row = 0;
    do {
      for (const pause = Math.min(end, row + FEW_ROWS); row < pause; row++) {
        active.read(row, stretch, deadlines);
        deadlines.read(row, stretch, active);
        afterRow?.(row);
      }
      this.root.table.budget.spend(FEW_ROWS);
    } while (row < end && !this.isFull());
    return { active: active.list(), length: row };
  }

  private stateOf(node: BddNode): ActiveState {
    let state = this.states.get(node);
    if (!state) {
      const { progression } = this;
      const { bdd } = progression;
      const waits = (variable: number): boolean => isWaiting(progression.toFormula(bdd.variable(variable)));
      let rest = node;
      while (rest > TRUE) rest = waits(bdd.top(rest)) ? bdd.low(rest) : bdd.high(rest);
      this.states.set(node, (state = new ActiveState(node, rest === FALSE, progression.clocksOf(node))));
    }
    return state;
  }

  /** Progresses a state over one row, and adds the signals that this read as a path to its moves. */
  private learn(state: ActiveState, position: Moment): ActiveMove {
    const { progression } = this;
    let move = this.mixed.length > 0 ? new ActiveMove() : (state.move ??= new ActiveMove());
    const holds = (signal: PastFormula): boolean => {
      const value = position.holds(signal);
      move.signal = this.numbers.get(signal) as number;
      move = value ? (move.ifTrue ??= new ActiveMove()) : (move.ifFalse ??= new ActiveMove());
      this.moves++;
      return value;
    };
    const rest = progression.at({ ...position, holds }).after(state.node);
    const successors = progression.conjuncts(rest).map((conjunct) => {
      const { node, sources } = progression.ranked(conjunct, state.clocks);
      return { state: this.stateOf(node), sources };
    });
    const same = successors.find(
      (next) => next.state === state && next.sources.every((source, place) => source === place),
    );
    move.successors = successors.flatMap((next) => (next.sources.length === 0 ? next.state : []));
    move.timed = successors.filter((next) => next.sources.length > 0 && next !== same);
    move.stays = same !== undefined;
    move.copies = move.timed.some(({ sources }) => sources.some((source) => source >= 0));
    move.continues = state.waits && !move.stays;
    return move;
  }
}

const isDecided = ({ obligations, queues }: UniversalConfiguration): boolean =>
  obligations.length + queues.length === 0 || obligations.some(({ formula }) => formula.op === 'false');

/** The table does not tell since when a state has waited. So the last rows are read again, as far back as a wait goes. */
function runByTable(subsets: Subsets, before: readonly Active[], stretch: Stretch, letters: Uint8Array): Reached {
  const states = before.map(({ state }) => state);
  const slots = subsets.run(states, letters, (state, row) => moveOf(state, row, stretch).successors);
  for (let rows = FEW_ROWS; ; rows *= 16) {
    const from = Math.max(0, slots.length - rows);
    const earlier = from === 0 ? before : subsets.statesAt(slots[from]).map((state) => ({ state, since: -1 }));
    const again = new ActiveStates(earlier);
    for (let row = subsets.nextChange(slots, from); row < slots.length; row = subsets.nextChange(slots, row + 1)) {
      again.read(row, stretch);
    }
    const active = again.list();
    if (active.every(({ state, since }) => since >= 0 || !state.waits)) return { active, length: slots.length };
  }
}
