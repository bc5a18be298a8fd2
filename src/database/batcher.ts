import DataLoader from 'dataloader';
import { ahead } from '../runtime/pacing.js';

const MAX_BATCH_SIZE = 64;
/** A batch that fails after this long has waited out a deadline. */
const STALL_MS = 3_000;

/** Answers each item in its place. An answer that is a promise settles that item alone. */
type RunBatch<Item, Result> = (items: readonly Item[]) => Promise<(Result | Promise<Result>)[]>;

/**
 * Joins like work from different requests, so that they share a statement and a commit. One batch runs
 * at a time, and whatever arrives meanwhile forms the next. So a lone request waits for no other, and
 * since a batch that has started is never joined, no answer is older than its question.
 * When a batch stalls and fails, those that queued behind it fail with it, so that waits do not add up.
 */
export function batcher<Item, Result>(run: RunBatch<Item, Result>): (item: Item) => Promise<Result> {
  const due: (() => void)[] = [];
  let isRunning = false;
  let stall: { error: unknown; batchesBehind: number } | undefined;

  function startNext(): void {
    if (isRunning || due.length === 0) return;
    isRunning = true;
    due.shift()?.();
  }

  const loader = new DataLoader<Item, Result | Promise<Result>>(
    async (items) => {
      const startedAt = performance.now();
      try {
        if (stall && stall.batchesBehind-- > 0) throw stall.error;
        return await ahead(run(items));
      } catch (error) {
        if (performance.now() - startedAt > STALL_MS) stall = { error, batchesBehind: due.length };
        throw error;
      } finally {
        isRunning = false;
        startNext();
      }
    },
    {
      cache: false,
      maxBatchSize: MAX_BATCH_SIZE,
      batchScheduleFn(dispatch) {
        due.push(dispatch);
        setImmediate(startNext);
      },
    },
  );
  return (item) => loader.load(item) as Promise<Result>;
}
