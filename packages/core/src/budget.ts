/** What one normalisation, translation or check may spend. */
export interface Limits {
  readonly seconds: number;
  readonly megabytes: number;
}

export const DEFAULT_LIMITS: Limits = { seconds: 10, megabytes: 1024 };

/** A limit was reached. It is never a verdict: the caller says which limit, and how to raise it. */
export class GaveUp extends Error {
  constructor(readonly limit: 'time' | 'memory') {
    super(`gave up at the ${limit} limit`);
  }
}

/** The input is outside what a procedure supports. The message says why, in lower case and without a full stop. */
export class Refusal extends Error {}

/** Unwinds to `Budget.attempt`. It is no `Error`, because a search throws many and needs no stack trace. */
const OUT_OF_STEPS = Symbol('out of steps');

/** About a millisecond: a limit is noticed at once, and reading the clock and the memory costs next to nothing. */
const STEPS_BETWEEN_CLOCK_READS = 4096;

/**
 * Meters one job. Time and memory end the job with `GaveUp`. Steps bound an optional effort inside it, and unlike
 * time they are the same on every machine, so one input always gives one output.
 */
export class Budget {
  private spent = 0;
  private stepLimit = Infinity;
  private nextCheck = STEPS_BETWEEN_CLOCK_READS;
  private readonly deadline: number;

  /**
   * Where the host can know it, `holdsMoreThan` tells whether the job's memory has passed that many bytes, and
   * `isCancelled` that nobody waits for the answer any more. Then the job's time is up.
   */
  constructor(
    readonly limits: Limits = { seconds: Infinity, megabytes: Infinity },
    private readonly holdsMoreThan: (bytes: number) => boolean = () => false,
    private readonly isCancelled: () => boolean = () => false,
  ) {
    this.deadline = Date.now() + limits.seconds * 1000;
  }

  get steps(): number {
    return this.spent;
  }

  /** Counts work. One step is about one decision-diagram operation. */
  spend(steps = 1): void {
    this.spent += steps;
    if (this.spent >= this.nextCheck) this.check();
  }

  /** Call before allocating a large array: one step could take far more than the limit. */
  allow(bytes: number): void {
    if (bytes > this.limits.megabytes * 2 ** 20) throw new GaveUp('memory');
  }

  /** The result of `work`, or undefined if it needs more than `steps`. Attempts nest. */
  attempt<T>(steps: number, work: () => T): T | undefined {
    const outer = this.stepLimit;
    this.stepLimit = Math.min(outer, this.spent + steps);
    this.nextCheck = Math.min(this.nextCheck, this.stepLimit);
    try {
      return work();
    } catch (thrown) {
      if (thrown !== OUT_OF_STEPS || this.spent >= outer) throw thrown;
      return undefined;
    } finally {
      this.stepLimit = outer;
    }
  }

  private check(): void {
    if (Date.now() > this.deadline || this.isCancelled()) throw new GaveUp('time');
    if (this.holdsMoreThan(this.limits.megabytes * 2 ** 20)) throw new GaveUp('memory');
    if (this.spent >= this.stepLimit) throw OUT_OF_STEPS;
    this.nextCheck = Math.min(this.spent + STEPS_BETWEEN_CLOCK_READS, this.stepLimit);
  }
}
