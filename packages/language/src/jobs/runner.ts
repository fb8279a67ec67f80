import type { Limits } from '#core/budget';
import type { Outcome } from './outcome';
import type { JobInput, JobKind, JobOutput } from './registry';

/**
 * Jobs of one priority start in order, and never wait for those of another.
 * - `interactive`: the user expects the answer at once, as with a quick fix.
 * - `long`: the user expects to wait, as with an export.
 * - `background`: nobody asked, as with checks while typing.
 */
export type Priority = 'interactive' | 'long' | 'background';

export interface RunOptions {
  /** The time counts from when the job starts, not from when it is queued. `DEFAULT_LIMITS` if absent. */
  readonly limits?: Limits;
  readonly signal?: AbortSignal;
  /** `interactive` if absent. */
  readonly priority?: Priority;
}

export interface JobRunner {
  /** Never rejects: whatever happens to the job or its worker is an outcome. */
  run<Kind extends JobKind>(kind: Kind, input: JobInput<Kind>, options?: RunOptions): Promise<Outcome<JobOutput<Kind>>>;
  /** Starts the `interactive` worker ahead of its first job. */
  warmUp(limits?: Limits): void;
  /** Cancels every job and ends the workers. */
  dispose(): void;
}

const LISTENERS = new WeakMap<AbortSignal, Set<() => void>>();

/** Gives the way to stop listening. A signal gets one listener for all, since Node takes more than ten for a leak. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const listeners = LISTENERS.get(signal) ?? new Set();
  if (!LISTENERS.has(signal)) signal.addEventListener('abort', () => listeners.forEach((each) => each()));
  LISTENERS.set(signal, listeners.add(listener));
  return () => listeners.delete(listener);
}
