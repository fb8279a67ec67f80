import type { Limits } from '#core/budget';

/** How a job ended without an answer. None of these is a verdict. */
export type NoAnswer =
  | {
      readonly status: 'gave-up';
      readonly limit: 'time' | 'memory';
      readonly limits: Limits;
      /** Node's own heap limit came before ours. */
      readonly byHeap?: boolean;
    }
  | { readonly status: 'cancelled' }
  /** The input is outside what the job supports, and will be again. */
  | { readonly status: 'refused'; readonly message: string }
  | { readonly status: 'failed'; readonly message: string };

/** How a job ended, and for how many milliseconds it ran. */
export type Outcome<Value> = ({ readonly status: 'done'; readonly value: Value } | NoAnswer) & { readonly ms: number };

/** What raises each limit, wherever the user is. */
const CONTROLS = {
  editor: { time: 'the setting ltl.limits.seconds', memory: 'the setting ltl.limits.megabytes' },
  cli: { time: '--timeout SECONDS', memory: '--memory MEGABYTES' },
  library: { time: 'the option "seconds"', memory: 'the option "megabytes"' },
};

const RAISE_HEAP = 'raise it with NODE_OPTIONS=--max-old-space-size=MEGABYTES';

/** Why there is no answer, in lower case and without a full stop, so that it can follow a colon. */
export function whyNoAnswer(outcome: NoAnswer, where: keyof typeof CONTROLS): string {
  switch (outcome.status) {
    case 'gave-up': {
      const { limit, limits, byHeap } = outcome;
      if (byHeap) return `gave up at Node's heap limit; ${RAISE_HEAP}`;
      const amount = limit === 'time' ? `${limits.seconds} s` : `${limits.megabytes} MB`;
      return `gave up at the ${limit} limit of ${amount}; raise it with ${CONTROLS[where][limit]}`;
    }
    case 'cancelled':
      return 'cancelled';
    case 'refused':
    case 'failed':
      return outcome.message;
  }
}
