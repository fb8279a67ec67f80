import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { MemoryMeter } from '../jobs/serve';

const BLOATED_BYTES = 96 * 2 ** 20;

/** The worker's code and Node's own, which no job is charged for. */
const baseline = getHeapStatistics().used_heap_size;

/** The share of `bytes` that this thread's heap and typed arrays take. */
function shareUsed(bytes: number): number {
  const { used_heap_size: heap, external_memory: arrays, heap_size_limit: backstop } = getHeapStatistics();
  // Node's `--max-old-space-size` overrides the backstop that we asked for, and we must still stay clear of it.
  return Math.max((heap - baseline + arrays) / bytes, heap / (backstop / 2));
}

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  // Typed arrays are freed in the background, and the second collection waits for that.
  runInNewContext('gc(); gc();');
}

export const memoryMeter: MemoryMeter = {
  exceeds(bytes) {
    if (shareUsed(bytes) <= 1) return false;
    // What earlier jobs left behind must not decide this one's fate.
    collectGarbage();
    // Closer to the limit than this, the job would do little but collect.
    return shareUsed(bytes) > 0.8;
  },
  isBloated() {
    const heap = getHeapStatistics();
    return heap.total_physical_size + heap.external_memory > BLOATED_BYTES;
  },
};
