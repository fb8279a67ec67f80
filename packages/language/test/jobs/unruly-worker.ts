// The real worker, with extra jobs that go wrong in every way that we know.
import { threadId } from 'node:worker_threads';
import { Refusal } from '#core/budget';
import { JOBS } from '#language/jobs/registry';
import '#language/node/worker';

const MEGABYTE = 2 ** 20;
const recurse = (depth) => (depth === 0 ? 0 : 1 + recurse(depth - 1));
const fail = (error) => () => {
  throw error;
};

Object.assign(JOBS, {
  echo: (input) => input,
  thread: () => threadId,
  recurse,
  refuse: fail(new Refusal('this is no automaton')),
  slip: fail(new TypeError('not a function')),
  die: () => process.exit(7),
  longString: () => 'a'.repeat(2 ** 30),
  hang() {
    for (;;);
  },
  spend(_, { budget }) {
    for (;;) budget.spend();
  },
  fillMap(_, { budget }) {
    for (const map = new Map(); ; budget.spend()) map.set(map.size, [map.size]);
  },
  fillBuffers(megabytes, { budget }) {
    const buffers = [];
    while (buffers.push(new Uint8Array(MEGABYTE)) < megabytes) budget.spend(10_000);
    return buffers.length;
  },
  litter(megabytes, { budget }) {
    let done = 0;
    for (; done < megabytes; done += new Uint8Array(MEGABYTE).length / MEGABYTE) budget.spend(10_000);
    return done;
  },
});
