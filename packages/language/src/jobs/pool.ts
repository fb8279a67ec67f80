import { DEFAULT_LIMITS } from '#core/budget';
import { Lane, type LaneShape } from './lane';
import type { StartThread } from './messages';
import type { Outcome } from './outcome';
import type { JobInput, JobKind, JobOutput } from './registry';
import { onAbort, type JobRunner, type Priority, type RunOptions } from './runner';
import type { Task } from './supervisor';

/** In the first two lanes, a second thread lets a job pass a hopeless one. */
const SHAPES: Readonly<Record<Priority, LaneShape>> = {
  interactive: { threads: 2, patienceMs: 200, depth: 1, idleMs: Infinity },
  long: { threads: 2, patienceMs: 200, depth: 1, idleMs: 30_000 },
  background: { threads: 1, patienceMs: 0, depth: 1, idleMs: 60_000 },
};

/** A runner over any platform's threads. `shape` overrides that of every lane. */
export function createRunner(start: StartThread, shape: Partial<LaneShape> = {}): JobRunner {
  const laneFor = (priority: Priority): Lane => new Lane(start, { ...SHAPES[priority], ...shape });
  const lanes = { interactive: laneFor('interactive'), long: laneFor('long'), background: laneFor('background') };

  function run<Kind extends JobKind>(
    kind: Kind,
    input: JobInput<Kind>,
    { limits = DEFAULT_LIMITS, signal, priority = 'interactive' }: RunOptions = {},
  ): Promise<Outcome<JobOutput<Kind>>> {
    return new Promise((resolve) => {
      const cancel = (): void => lanes[priority].cancel(task);
      const task: Task = {
        request: { kind, input, limits },
        signal,
        settle(outcome) {
          stopListening?.();
          resolve(outcome as Outcome<JobOutput<Kind>>);
        },
      };
      const stopListening = signal && onAbort(signal, cancel);
      if (signal?.aborted) cancel();
      else lanes[priority].add(task);
    });
  }

  return {
    run,
    warmUp: ({ megabytes } = DEFAULT_LIMITS) => lanes.interactive.warmUp(megabytes),
    dispose: () => Object.values(lanes).forEach((lane) => lane.clear()),
  };
}
