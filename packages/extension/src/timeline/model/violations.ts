// The places in a behaviour at which its statements fail.
import type { Written } from '#core/formula/formula';
import { operandsOf } from '#core/formula/traverse';
import { NO } from '#core/words/truth-table';
import type { Entry } from './statements';
import type { Timeline } from './timeline';

export interface Failure {
  readonly entry: Entry;
  readonly position: number;
  /** The formula under a `G` that fails from there. */
  readonly formula?: Written;
}

/** Each position from which the formula under a `G` starts to fail. A statement without one fails where it is settled. */
function failuresOf(timeline: Timeline, entry: Entry): Failure[] {
  const { sheet } = timeline;
  const root = sheet.faultOf(entry) === undefined ? entry.part?.formula : undefined;
  const bodies = (root ? operandsOf(root, 'and') : []).flatMap(({ op, args }) => (op === 'G' ? args : []));
  const failures: Failure[] = [];
  for (const formula of bodies) {
    const truths = sheet.table.of(formula);
    for (let position = truths.indexOf(NO); position >= 0; position = truths.indexOf(NO, position + 1)) {
      if (truths[position - 1] !== NO) failures.push({ entry, position, formula });
    }
  }
  return failures.length > 0 ? failures : [{ entry, position: timeline.settledAt(entry) ?? 0 }];
}

/** The nearest one that way from a position, among the first `positions`. After the last comes the first. */
export function failureBeyond(
  timeline: Timeline,
  from: number,
  direction: 1 | -1,
  positions: number,
): Failure | undefined {
  const violated = timeline.entries.filter((entry) => timeline.verdictOf(entry).standing === 'violated');
  const failures = violated
    .flatMap((entry) => failuresOf(timeline, entry))
    .filter(({ position }) => position < positions);
  const distanceOf = ({ position }: Failure): number => (direction * (position - from) + positions - 1) % positions;
  return failures.reduce<Failure | undefined>(
    (best, each) => (best && distanceOf(best) <= distanceOf(each) ? best : each),
    undefined,
  );
}
