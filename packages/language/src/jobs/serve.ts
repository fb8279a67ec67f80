import { Budget, GaveUp, Refusal, type Limits } from '#core/budget';
import { FormulaTable } from '#core/formula/table';
import type { Job } from './job';
import type { JobRequest, WorkerMessage } from './messages';
import type { NoAnswer, Outcome } from './outcome';
import { JOBS } from './registry';
import { Z3, type LoadZ3 } from './z3';

/** What a platform can tell about a worker's memory. Browsers tell nothing. */
export interface MemoryMeter {
  /** Whether more than this is in use, garbage aside. */
  exceeds(bytes: number): boolean;
  /** Whether `exceeds` last said so because of the platform's own limit. Asking resets it. */
  wasShortOfHeap(): boolean;
  isBloated(): boolean;
}

/**
 * The worker's side of the runner. Call the result with each request that arrives. `cancelledJob` gives the last
 * number that `Thread.cancel` was called with.
 */
export function serveJobs(
  post: (message: WorkerMessage) => void,
  loadZ3?: LoadZ3,
  memory?: MemoryMeter,
  cancelledJob = (): number => 0,
): (request: JobRequest) => void {
  let previous = Promise.resolve();
  let received = 0;
  const z3 = loadZ3 && new Z3(loadZ3);
  post('ready');
  return (request) => {
    const job = ++received;
    previous = previous.then(async () => {
      const outcome = await perform(request, z3, memory, () => cancelledJob() === job);
      post({ outcome, bloated: Boolean(z3?.isBloated || memory?.isBloated()) });
    });
  };
}

async function perform(
  { kind, input, limits }: JobRequest,
  z3: Z3 | undefined,
  memory: MemoryMeter | undefined,
  isCancelled: () => boolean,
): Promise<Outcome<unknown>> {
  const start = performance.now();
  try {
    const job = JOBS[kind] as Job<unknown, unknown>;
    const budget = new Budget(limits, memory?.exceeds, isCancelled);
    const value = await (z3 ? z3.run(budget, (table) => job(input, table)) : job(input, new FormulaTable(budget)));
    return { status: 'done', value, ms: performance.now() - start };
  } catch (thrown) {
    return { ...noAnswerFrom(thrown, limits, memory), ms: performance.now() - start };
  }
}

/** As V8, JavaScriptCore and SpiderMonkey word them. */
const STACK_OVERFLOW = /call stack|too much recursion/i;
const TOO_LARGE = /invalid (string|array|typed array) length|maximum size exceeded|allocation (failed|size)/i;

function noAnswerFrom(thrown: unknown, limits: Limits, memory?: MemoryMeter): NoAnswer {
  if (thrown instanceof GaveUp) {
    const byHeap = memory?.wasShortOfHeap() && thrown.limit === 'memory';
    return { status: 'gave-up', limit: thrown.limit, limits, ...(byHeap && { byHeap }) };
  }
  if (thrown instanceof Refusal) return { status: 'refused', message: thrown.message };
  const failed = (message: string): NoAnswer => ({ status: 'failed', message });
  if (!(thrown instanceof Error)) return failed(`internal error: ${String(thrown)}`);
  // Our own errors are worded for users. The engine's have other names.
  if (thrown.name === 'Error') return failed(thrown.message);
  if (STACK_OVERFLOW.test(thrown.message))
    return failed('the formula is nested too deeply; split it into smaller ones');
  if (TOO_LARGE.test(thrown.message)) return failed('the result is too large to hold in memory');
  return failed(`internal error: ${thrown.message}`);
}
