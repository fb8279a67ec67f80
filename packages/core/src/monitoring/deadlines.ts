// Obligations with clocks. All that differ only in their deadlines share one state, and wait in one queue.
import { moveOf, type ActiveMove, type ActiveState, type ActiveStates, type Stretch } from './active-states';

/** Each record is the row since which an obligation has waited, and then a deadline for each clock of its state. */
export type Records = Float64Array;

/** The obligations in one state, by their earliest deadline. None that arrives stays if a neighbour implies it. */
export class Queue {
  readonly width: number;
  records: Records;
  start = 0;
  end: number;

  constructor(
    readonly state: ActiveState,
    records: Records = new Float64Array(0),
  ) {
    this.width = 1 + state.clocks.length;
    this.records = records.slice();
    this.end = records.length;
  }

  earliest(records: Records, at: number): number {
    let deadline = records[at + 1];
    for (let clock = 2; clock < this.width; clock++) if (records[at + clock] < deadline) deadline = records[at + clock];
    return deadline;
  }

  add(source: Records, at: number): void {
    const { width } = this;
    if (this.end > this.start && this.absorbs(this.start, source, at)) return;
    for (; this.end > this.start; this.end -= width) {
      if (this.absorbs(this.end - width, source, at)) return;
      if (!this.implies(source, at, this.records, this.end - width)) break;
    }
    if (this.end + width > this.records.length) this.makeRoom();
    const { records } = this;
    const deadline = this.earliest(source, at);
    let place = this.end;
    while (place > this.start && this.earliest(records, place - width) > deadline) place -= width;
    if (place < this.end) records.copyWithin(place + width, place, this.end);
    for (let index = 0; index < width; index++) records[place + index] = source[at + index];
    this.end += width;
  }

  private absorbs(place: number, source: Records, at: number): boolean {
    const { records } = this;
    if (!this.implies(records, place, source, at)) return false;
    if (source[at] < records[place] && this.implies(source, at, records, place)) records[place] = source[at];
    return true;
  }

  private implies(left: Records, leftAt: number, right: Records, rightAt: number): boolean {
    const { clocks } = this.state;
    for (let clock = 0; clock < clocks.length; clock++) {
      const later = left[leftAt + 1 + clock] - right[rightAt + 1 + clock];
      if (later !== 0 && later * clocks[clock].harder <= 0) return false;
    }
    return true;
  }

  private makeRoom(): void {
    const live = this.records.subarray(this.start, this.end);
    const needed = 2 * live.length + 64 * this.width;
    if (needed > this.records.length) this.records = new Float64Array(needed);
    this.records.set(live);
    [this.start, this.end] = [0, live.length];
  }
}

/** The queues that a run has obligations in. A row that only lets time pass costs one look-up a queue. */
export class Deadlines {
  private readonly queues = new Map<ActiveState, Queue>();
  private readonly active: Queue[] = [];
  /** What has arisen in this row. It joins the queues once all have moved. */
  private readonly arrivals: ActiveState[] = [];
  private arrived = 0;
  private records: Records = new Float64Array(64);
  private length = 0;

  constructor(queues: readonly Queue[]) {
    for (const queue of queues) {
      this.queues.set(queue.state, queue);
      this.active.push(queue);
    }
  }

  list(): readonly Queue[] {
    return this.active;
  }

  start(move: ActiveMove, since: number, now: number): void {
    this.follow(move, since, now, this.records, 0);
  }

  /** Takes a move's successors with clocks. Their deadlines are new, or come from the record at `at`. */
  private follow({ timed, continues }: ActiveMove, since: number, now: number, source: Records, at: number): void {
    for (let index = 0; index < timed.length; index++) {
      const { state, sources } = timed[index];
      if (this.length + sources.length >= this.records.length) {
        const larger = new Float64Array(2 * (this.length + sources.length + 1));
        larger.set(this.records);
        this.records = larger;
      }
      const { records } = this;
      this.arrivals[this.arrived++] = state;
      records[this.length++] = continues ? since : now;
      for (let clock = 0; clock < sources.length; clock++) {
        records[this.length++] =
          sources[clock] < 0 ? now + state.clocks[clock].length : source[at + 1 + sources[clock]];
      }
    }
  }

  /** Moves every queue over a row, after `untimed` has read it. */
  read(row: number, stretch: Stretch, untimed: ActiveStates): void {
    const { active } = this;
    const now = stretch.first + row;
    let kept = 0;
    for (let index = 0; index < active.length; index++) {
      const queue = active[index];
      const { state, records, width } = queue;
      for (; queue.start < queue.end && queue.earliest(records, queue.start) === now; queue.start += width) {
        this.leave(
          moveOf(state.whenDue(records, queue.start + 1, now), row, stretch),
          now,
          records,
          queue.start,
          untimed,
        );
      }
      if (queue.start === queue.end) continue;
      const move = moveOf(state, row, stretch);
      const end = move.stays && !move.copies ? queue.start + width : queue.end;
      for (let at = queue.start; at < end; at += width) this.leave(move, now, records, at, untimed);
      if (move.stays) active[kept++] = queue;
      else queue.start = queue.end = 0;
    }
    while (active.length > kept) active.pop();

    for (let index = 0, at = 0; index < this.arrived; index++) {
      const state = this.arrivals[index];
      let queue = this.queues.get(state);
      if (!queue) this.queues.set(state, (queue = new Queue(state)));
      if (queue.start === queue.end) active.push(queue);
      queue.add(this.records, at);
      at += queue.width;
    }
    this.arrived = this.length = 0;
  }

  private leave(move: ActiveMove, now: number, records: Records, at: number, untimed: ActiveStates): void {
    const { successors } = move;
    for (let index = 0; index < successors.length; index++)
      untimed.add(successors[index], move.continues ? records[at] : now);
    this.follow(move, records[at], now, records, at);
  }
}
