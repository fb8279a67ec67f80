import { automataJobs } from './automata';
import { expectationJobs } from './expectations';
import type { JobTable } from './job';
import { meaningJobs } from './meaning';
import { normalJobs } from './normal';
import { realiseJobs } from './realise';
import { traceJobs } from './traces';

/** Every job. Only a worker imports this value; other code takes just the types. */
export const JOBS = {
  ...automataJobs,
  ...expectationJobs,
  ...meaningJobs,
  ...normalJobs,
  ...realiseJobs,
  ...traceJobs,
} satisfies JobTable;

export type JobKind = keyof typeof JOBS;
export type JobInput<Kind extends JobKind> = Parameters<(typeof JOBS)[Kind]>[0];
export type JobOutput<Kind extends JobKind> = Awaited<ReturnType<(typeof JOBS)[Kind]>>;
