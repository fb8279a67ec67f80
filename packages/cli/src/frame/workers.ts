import { availableParallelism } from 'node:os';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Limits } from '#core/budget';
import type { LaneShape } from '#language/jobs/lane';
import type { JobRunner } from '#language/jobs/runner';
import { createNodeRunner } from '#language/node/runner';

/** A second worker must warm up by itself, so it pays only on a list that is still long after a while. */
const BATCH: Partial<LaneShape> = { threads: Math.min(2, availableParallelism()), patienceMs: 1000, depth: 8 };

export const createBatchRunner = (): JobRunner => createNodeRunner(path.join(__dirname, 'worker.cjs'), BATCH);

/** Call before reading the input, so that the worker starts meanwhile. */
export function prepareWorker(runner: JobRunner, limits: Limits): void {
  // Left alone, Node 20 spends more time optimising a short run's code than running it. Later versions lack the flag.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=700000');
  runner.warmUp(limits);
}
