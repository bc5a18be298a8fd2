import { getHeapStatistics } from 'node:v8';

/** The most that the heap may hold, which `--max-old-space-size` sets. Every budget of memory is a share of it. */
export const HEAP_BYTES = getHeapStatistics().heap_size_limit;

/** Whether the heap has been capped so low that memory matters more than speed. */
export const IS_HEAP_SMALL = HEAP_BYTES < 2 ** 30;

/**
 * Where the heap is small, collects this thread's garbage and gives the space back to the system, which V8 does
 * by itself only when idle. The thread stops meanwhile, for about 3 ms for each MB that is live.
 */
export async function shrinkHeap(): Promise<void> {
  if (!IS_HEAP_SMALL) return;
  try {
    // A session within the process opens no port.
    const session = new (await import('node:inspector/promises')).Session();
    session.connect();
    await session.post('HeapProfiler.collectGarbage').finally(() => session.disconnect());
  } catch {
    // Node can be built or run without its inspector. The garbage then waits for V8.
  }
}
