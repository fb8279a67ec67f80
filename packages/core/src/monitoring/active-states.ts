// A set of states, moved along the rows.
import type { BddNode } from '../diagrams/bdd';
import type { Clock } from './progression';

/** A decision tree over signals, with only the paths that some row has taken. */
export class ActiveMove {
  /** The signal to test, or -1 in a leaf. */
  signal = -1;
  ifFalse: ActiveMove | undefined = undefined;
  ifTrue: ActiveMove | undefined = undefined;
  successors: readonly ActiveState[] = [];
  /** The successors with clocks. Each clock goes on from the one at that place in the source, or with -1 it starts. */
  timed: readonly { readonly state: ActiveState; readonly sources: readonly number[] }[] = [];
  /** Whether the source is a successor too, with its clocks as they are. It is then not among `timed`. */
  stays = false;
  /** Whether one of `timed` takes over a clock. */
  copies = false;
  /** Whether the successors go on with the source's wait. Otherwise they arise in this row. */
  continues = false;
}

export class ActiveState {
  move: ActiveMove | undefined = undefined;
  /** Its place among the active states, if it is active. */
  place = 0;
  private readonly variants = new Map<number | string, ActiveState>();

  /** `due` has those of its clocks that run out in this row. */
  constructor(
    readonly node: BddNode,
    readonly waits: boolean,
    readonly clocks: readonly Clock[],
    readonly due: readonly Clock[] = [],
  ) {}

  /** The same state in a row in which some of its deadlines, from `at` on, have come. */
  whenDue(deadlines: Float64Array, at: number, now: number): ActiveState {
    const { clocks } = this;
    let key: number | string = 0;
    for (let clock = 0; clock < clocks.length; clock++) {
      if (deadlines[at + clock] === now) key = key === 0 ? clock + 1 : `${key} ${clock}`;
    }
    let variant = this.variants.get(key);
    if (!variant) {
      const due = clocks.filter((_, clock) => deadlines[at + clock] === now);
      this.variants.set(key, (variant = new ActiveState(this.node, this.waits, clocks, due)));
    }
    return variant;
  }
}

/** Some rows of a log, as an automaton reads them. */
export interface Stretch {
  /** The number of its first row in the log. */
  readonly first: number;
  /** By signal. */
  readonly truths: readonly Uint8Array[];
  /** Works out a move that is not yet in its tree. */
  learn(state: ActiveState, row: number): ActiveMove;
}

export function moveOf(state: ActiveState, row: number, stretch: Stretch): ActiveMove {
  let { move } = state;
  while (move !== undefined && move.signal >= 0) move = stretch.truths[move.signal][row] ? move.ifTrue : move.ifFalse;
  return move ?? stretch.learn(state, row);
}

/** A state with the row since which it has waited. */
export interface Active {
  readonly state: ActiveState;
  readonly since: number;
}

/** The states that a run is in. A row allocates nothing here. */
export class ActiveStates {
  private count: number;
  private states: ActiveState[];
  private sinces: number[];
  private spareStates: ActiveState[] = [];
  private spareSinces: number[] = [];

  constructor(active: readonly Active[]) {
    this.count = active.length;
    this.states = active.map(({ state }) => state);
    this.sinces = active.map(({ since }) => since);
  }

  list(): Active[] {
    return this.states.slice(0, this.count).map((state, place) => ({ state, since: this.sinces[place] }));
  }

  add(state: ActiveState, since: number): void {
    const { states, sinces } = this;
    if (state.place >= this.count || states[state.place] !== state) {
      state.place = this.count++;
      states[state.place] = state;
      sinces[state.place] = since;
    } else if (since < sinces[state.place]) {
      sinces[state.place] = since;
    }
  }

  /** `timed` takes the successors that have clocks. */
  read(row: number, stretch: Stretch, timed?: { start(move: ActiveMove, since: number, now: number): void }): void {
    const { count, states, sinces } = this;
    const now = stretch.first + row;
    this.count = 0;
    this.states = this.spareStates;
    this.sinces = this.spareSinces;
    this.spareStates = states;
    this.spareSinces = sinces;
    for (let place = 0; place < count; place++) {
      const state = states[place];
      const move = moveOf(state, row, stretch);
      const { successors, continues } = move;
      for (let index = 0; index < successors.length; index++) {
        const successor = successors[index];
        this.add(successor, continues || successor === state ? sinces[place] : now);
      }
      if (move.timed.length > 0) timed?.start(move, sinces[place], now);
    }
  }
}
