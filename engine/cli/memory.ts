import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const PLAIN_ALLOWANCE_BYTES = 700_000_000;
/** A trace keeps every value that its events mention. */
const RECORDED_ALLOWANCE_BYTES = 2_500_000_000;
/** Beyond this share of its heap, Node may abort before the next check. */
const USABLE_SHARE_OF_HEAP = 0.7;
/** Collections that find room are at least this share of the allowance apart, so they stay few. */
const SHARE_BETWEEN_COLLECTIONS = 0.2;

/** Makes the check that stops a form before the process runs out of memory. Garbage does not count. */
export function memoryProbe(isRecorded: boolean): () => boolean {
  const allowance = isRecorded ? RECORDED_ALLOWANCE_BYTES : PLAIN_ALLOWANCE_BYTES;
  const ceiling = getHeapStatistics().heap_size_limit * USABLE_SHARE_OF_HEAP;
  let limit = Math.min(allowance, ceiling);
  let collectAt = limit;
  let wasShort = false;
  return () => {
    if (!wasShort && usedBytes() < collectAt) return false;
    const live = liveBytes();
    // What a stopped form has left in a global must not starve the forms after it.
    if (wasShort) limit = Math.min(live + allowance, ceiling);
    collectAt = Math.max(limit, live + Math.min(allowance, ceiling) * SHARE_BETWEEN_COLLECTIONS);
    wasShort = live >= limit;
    return wasShort;
  };
}

function usedBytes(): number {
  const { used_heap_size: heap, external_memory: buffers } = getHeapStatistics();
  return heap + buffers;
}

function liveBytes(): number {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
  return usedBytes();
}
