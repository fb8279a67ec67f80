// The subset construction on a universal automaton, as far as the log leads. While the sets are few, a row costs one
// look-up in a table.
import type { ActiveState } from './active-states';
import { newColumn, wordsOf } from './signals';

/** A letter is a byte, and each set has a slot for every letter. */
export const MOST_LETTER_BITS = 8;

/** Past these, learning the table costs more than it saves. */
const MOST_MEMBERS = 1 << 13;
const MOST_SLOTS = 1 << 18;

const UNKNOWN = -1;

/** Each row's signals as the bits of one number. */
export function lettersOf(signals: readonly Uint8Array[], length: number): Uint8Array {
  const letters = newColumn(length);
  const words = wordsOf(letters);
  for (let bit = 0; bit < signals.length; bit++) {
    const signal = wordsOf(signals[bit]);
    for (let index = 0; index < words.length; index++) words[index] |= signal[index] << bit;
  }
  return letters;
}

type SuccessorsOf = (state: ActiveState, row: number) => readonly ActiveState[];

/** Notes each row's slot, up to the first whose target is unknown. Gives that row, or else the end. */
function follow(targets: Int32Array, start: number, letters: Uint8Array, from: number, slots: Int32Array): number {
  let row = from;
  for (let current = start; row < letters.length; row++) {
    slots[row] = current + letters[row];
    current = targets[current + letters[row]];
    if (current < 0) break;
  }
  return row;
}

/** A transition is known by its slot: the number of a set, followed by the bits of a letter. */
export class Subsets {
  /** It has outgrown its table, and is of no more use. */
  isFull = false;
  private members = 0;
  private readonly sets: (readonly ActiveState[])[] = [];
  private readonly numbers = new Map<string, number>();
  /** For each slot, the first slot of the set that it leads to. */
  private targets = new Int32Array(0);
  /** The slots that leave every wait as it is. */
  private readonly idle = new Set<number>();

  constructor(private readonly bits: number) {}

  statesAt(slot: number): readonly ActiveState[] {
    return this.sets[slot >> this.bits];
  }

  /** The first row from `from` on whose slot is not idle, or else the end. */
  nextChange(slots: Int32Array, from: number): number {
    let row = from;
    while (row < slots.length && ((row > from && slots[row] === slots[row - 1]) || this.idle.has(slots[row]))) row++;
    return row;
  }

  /** The slot that each row takes. There are fewer than rows if the table fills up. */
  run(start: readonly ActiveState[], letters: Uint8Array, successorsOf: SuccessorsOf): Int32Array {
    const slots = new Int32Array(letters.length);
    let current = this.firstSlotOf(start);
    let row = 0;
    while (row < letters.length && current !== UNKNOWN) {
      row = follow(this.targets, current, letters, row, slots);
      if (row < letters.length) current = this.learn(slots[row], row++, successorsOf);
    }
    return slots.subarray(0, row);
  }

  private learn(slot: number, row: number, successorsOf: SuccessorsOf): number {
    const states = this.statesAt(slot);
    const successors = states.map((state) => successorsOf(state, row));
    const target = this.firstSlotOf([...new Set(successors.flat())]);
    const waitsOn = (state: ActiveState, index: number): boolean =>
      !state.waits ||
      (successors[index].includes(state) && successors[index].every((next) => next === state || !next.waits));
    if (target >> this.bits === slot >> this.bits && states.every(waitsOn)) this.idle.add(slot);
    return (this.targets[slot] = target);
  }

  private firstSlotOf(states: readonly ActiveState[]): number {
    const key = String(states.map(({ node }) => node).sort((left, right) => left - right));
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.sets.length;
      const slots = (number + 1) << this.bits;
      this.members += states.length;
      this.isFull ||= this.members > MOST_MEMBERS || slots > MOST_SLOTS;
      if (this.isFull) return UNKNOWN;
      this.sets.push(states);
      this.numbers.set(key, number);
      if (slots > this.targets.length) {
        const larger = new Int32Array(2 * slots).fill(UNKNOWN);
        larger.set(this.targets);
        this.targets = larger;
      }
    }
    return number << this.bits;
  }
}
