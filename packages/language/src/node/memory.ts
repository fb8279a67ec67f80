import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { MemoryMeter } from '../jobs/serve';

const BLOATED_BYTES = 96 * 2 ** 20;

/** The worker's code and Node's own, which no job is charged for. */
const baseline = getHeapStatistics().used_heap_size;

/** This thread's heap, and its typed arrays. */
function bytesInUse(): number {
  const heap = getHeapStatistics();
  return heap.used_heap_size + heap.external_memory - baseline;
}

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  // Typed arrays are freed in the background, and the second collection waits for that.
  runInNewContext('gc(); gc();');
}

export const memoryMeter: MemoryMeter = {
  exceeds(bytes) {
    if (bytesInUse() <= bytes) return false;
    // What earlier jobs left behind must not decide this one's fate.
    collectGarbage();
    // Closer to the limit than this, the job would do little but collect.
    return bytesInUse() > 0.8 * bytes;
  },
  isBloated() {
    const heap = getHeapStatistics();
    return heap.total_physical_size + heap.external_memory > BLOATED_BYTES;
  },
};
