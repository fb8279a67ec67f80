// A set of states, moved along the rows.
import type { BddNode } from '../diagrams/bdd';

/** A decision tree over signals, with only the paths that some row has taken. */
export class ActiveMove {
  /** The signal to test, or -1 in a leaf. */
  signal = -1;
  ifFalse: ActiveMove | undefined = undefined;
  ifTrue: ActiveMove | undefined = undefined;
  successors: readonly ActiveState[] = [];
  /** Whether the successors go on with the source's wait. Otherwise they arise in this row. */
  continues = false;
}

export class ActiveState {
  move: ActiveMove | undefined = undefined;
  /** Its place among the active states, if it is active. */
  place = 0;

  constructor(
    readonly node: BddNode,
    readonly waits: boolean,
  ) {}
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

  read(row: number, stretch: Stretch): void {
    const { count, states, sinces, spareStates: nextStates, spareSinces: nextSinces } = this;
    let nextCount = 0;
    for (let place = 0; place < count; place++) {
      const state = states[place];
      const { successors, continues } = moveOf(state, row, stretch);
      for (let index = 0; index < successors.length; index++) {
        const successor = successors[index];
        const since = continues || successor === state ? sinces[place] : stretch.first + row;
        if (successor.place >= nextCount || nextStates[successor.place] !== successor) {
          successor.place = nextCount++;
          nextStates[successor.place] = successor;
          nextSinces[successor.place] = since;
        } else if (since < nextSinces[successor.place]) {
          nextSinces[successor.place] = since;
        }
      }
    }
    this.count = nextCount;
    this.states = nextStates;
    this.sinces = nextSinces;
    this.spareStates = states;
    this.spareSinces = sinces;
  }
}
