import type { StartThread } from './messages';
import { Supervisor, type Task } from './supervisor';

export interface LaneShape {
  /** The most threads at a time. */
  readonly threads: number;
  /** How long jobs wait before another thread starts for them. */
  readonly patienceMs: number;
  /** How many jobs a thread is given at once. With more than one, it does not wait for us between them. */
  readonly depth: number;
  /** How long the last thread is kept without work. */
  readonly idleMs: number;
}

/** A queue of jobs and the threads that work on it. Threads start on demand, and one that ends is replaced. */
export class Lane {
  private queue: Task[] = [];
  private supervisors: Supervisor[] = [];
  private growTimer: ReturnType<typeof setTimeout> | undefined;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly start: StartThread,
    private readonly shape: LaneShape,
  ) {}

  add(task: Task): void {
    this.queue.push(task);
    this.dispatch();
  }

  cancel(task: Task): void {
    task.settle({ status: 'cancelled', ms: 0 });
    for (const supervisor of this.supervisors) supervisor.noticeCancellation(task);
  }

  warmUp(megabytes: number): void {
    if (this.supervisors.length === 0) this.addThread(megabytes);
  }

  /** Cancels every job and ends every thread. */
  clear(): void {
    const tasks = [...this.supervisors.flatMap((supervisor) => supervisor.tasks), ...this.queue];
    for (const supervisor of this.supervisors) supervisor.end();
    this.supervisors = [];
    this.queue = [];
    for (const task of tasks) this.cancel(task);
    this.dispatch();
  }

  private addThread(megabytes: number): Supervisor {
    const supervisor = new Supervisor(this.start, megabytes, () => this.dispatch());
    this.supervisors.push(supervisor);
    return supervisor;
  }

  private dispatch(): void {
    this.retire(({ state }) => state === 'ended');
    while (this.queue.length > 0) {
      const [task] = this.queue;
      if (!task.signal?.aborted) {
        const supervisor = this.findRoom(task.request.limits.megabytes);
        if (!supervisor) break;
        supervisor.send(task);
      }
      this.queue.shift();
    }
    this.planGrowth();
    this.planRest();
  }

  /** Ends these threads. The jobs that they had not begun go back to the front of the queue. */
  private retire(test: (supervisor: Supervisor) => boolean): void {
    for (const supervisor of this.supervisors.filter(test)) {
      supervisor.end();
      this.supervisors.splice(this.supervisors.indexOf(supervisor), 1);
      this.queue.unshift(...supervisor.tasks);
    }
  }

  private findRoom(megabytes: number): Supervisor | undefined {
    // A thread's heap is sized when it starts.
    this.retire((supervisor) => supervisor.tasks.length === 0 && supervisor.megabytes !== megabytes);
    if (this.supervisors.length === 0) return this.addThread(megabytes);
    return this.supervisors.find((each) => each.megabytes === megabytes && each.tasks.length < this.shape.depth);
  }

  private planGrowth(): void {
    if (this.queue.length === 0 || this.supervisors.length >= this.shape.threads) {
      clearTimeout(this.growTimer);
      this.growTimer = undefined;
      return;
    }
    this.growTimer ??= setTimeout(() => {
      this.growTimer = undefined;
      this.addThread(this.queue[0].request.limits.megabytes);
      this.dispatch();
    }, this.shape.patienceMs);
  }

  /** Without work, a lane keeps one lean thread, and that only for a while. */
  private planRest(): void {
    clearTimeout(this.idleTimer);
    if (this.supervisors.length === 0 || this.supervisors.some(({ tasks }) => tasks.length > 0)) return;
    const kept = this.supervisors.find(({ bloated }) => !bloated);
    this.retire((supervisor) => supervisor !== kept);
    if (this.shape.idleMs === Infinity) return;
    this.idleTimer = setTimeout(() => this.clear(), this.shape.idleMs);
    // In a browser a timer is a number, and keeps nothing from exiting.
    this.idleTimer.unref?.();
  }
}
