// What sampling loses: an atom that changes and changes back between two steps.
import { faultIn, type Trace } from '../../text/trace';
import { shown, withCommas } from '../../text/wording';
import { placeOf } from './columns';
import { Reaches } from './reach';
import { Survey } from './survey';
import { Truths } from './truths';
import type { Vocabulary } from './vocabulary';

interface Watched {
  /** Its truth at the latest step. */
  sampled?: number;
  /** Where it has differed from that since. */
  pulse?: string;
  firstLost?: string;
  lost: number;
}

export class PulseWatch {
  private readonly watched: ReadonlyMap<string, Watched>;
  private hasSkipped = false;

  constructor(
    atoms: readonly string[],
    private readonly vocabulary: Vocabulary,
  ) {
    const reaches = Reaches.of(vocabulary);
    this.watched = new Map(atoms.filter((atom) => !reaches.has(atom)).map((atom) => [atom, { lost: 0 }]));
  }

  get notes(): string[] {
    return [...this.watched].flatMap(([atom, { firstLost, lost }]) => {
      if (!firstLost) return [];
      const more = lost > 1 ? ` That happens ${withCommas(lost)} times.` : '';
      return `In ${firstLost}, ${shown(atom)} changes for less than a period, and no step sees it.${more} A shorter \`period\` would.`;
    });
  }

  /** No step has a row whose first step is also the next row's. A piece may start with the last two rows of the one before. */
  watch(rows: Trace, firstSteps: readonly number[], isLast: boolean): void {
    const isSkipped = firstSteps.slice(1).map((next, row) => next === firstSteps[row]);
    const wasWatching = this.hasSkipped;
    this.hasSkipped = isSkipped.includes(true);
    if (!this.hasSkipped && !wasWatching) return;
    const truths = new Truths(rows, this.vocabulary, new Survey());
    for (const [atom, state] of this.watched) {
      const lose = (): void => {
        state.firstLost ??= state.pulse;
        state.lost++;
      };
      // The check itself reports a bad cell, if a step has it.
      if (faultIn(() => truths.of(atom))) continue;
      const [truth, gaps] = [truths.of(atom), new Set(truths.gaps.get(atom))];
      for (let row = 0; row < isSkipped.length; row++) {
        if (isSkipped[row]) {
          if (truth[row] !== state.sampled && state.sampled !== undefined && !gaps.has(row))
            state.pulse ??= placeOf(rows, row);
          continue;
        }
        if (state.pulse && truth[row] === state.sampled) lose();
        state.sampled = truth[row];
        state.pulse = undefined;
      }
      if (isLast && state.pulse) lose();
    }
  }
}
