// A lookup needs several turns of the event loop. If each of them also ran a long step of every large
// request, it would wait for all of those. So long steps run one at a time, with a rest after each.
// The line is shared by the whole thread, as the event loop is.

const SHORT_STEP_MS = 4;
const MAX_REST_MS = 250;
/** A rest goes on while small requests wait, up to this many times the step's length. So long work is not starved. */
const MAX_YIELD_RATIO = 4;
const SLICE_LENGTH = 5_000;

/** The two lines take turns, so that a request with one long step is not behind hundreds of streams. */
const lines: Record<'first' | 'further', (() => void)[]> = { first: [], further: [] };
let favoursFirst = true;
let isBusy = false;
let briefWaits = 0;
/** How much longer the next step may give way to brief work. */
let yieldMs = 0;

/** Marks what a small request is waiting for. The request has further turns to come, so long steps give way. */
export function ahead<Result>(wait: Promise<Result>): Promise<Result> {
  briefWaits++;
  const end = () => briefWaits--;
  wait.then(end, end);
  return wait;
}

/** Await this before a step that may hold the event loop for more than a few milliseconds. */
export function pace(step: 'first' | 'further' = 'further'): Promise<void> {
  return new Promise((resolve) => {
    lines[step].push(resolve);
    if (isBusy) return;
    isBusy = true;
    setImmediate(runNext);
  });
}

function runNext(): void {
  if (briefWaits > 0 && yieldMs > SHORT_STEP_MS) return rest(1);
  const { first, further } = lines;
  const step = favoursFirst ? (first.shift() ?? further.shift()) : (further.shift() ?? first.shift());
  favoursFirst = !favoursFirst;
  if (!step) return void (isBusy = false);
  const started = performance.now();
  step();
  setImmediate(() => {
    const spent = performance.now() - started;
    yieldMs = Math.min(yieldMs + spent * MAX_YIELD_RATIO, MAX_REST_MS);
    if (spent < SHORT_STEP_MS) runNext();
    else rest(Math.min(spent, MAX_REST_MS));
  });
}

function rest(ms: number): void {
  yieldMs = Math.max(yieldMs - ms, 0);
  setTimeout(runNext, ms);
}

/** Like `forEach`, but lets other requests run during a long list. A short one does not wait. */
export async function forEachPaced<Item>(items: Iterable<Item>, visit: (item: Item) => void): Promise<void> {
  let count = 0;
  for (const item of items) {
    if (++count % SLICE_LENGTH === 0) await pace();
    visit(item);
  }
}

export async function filterPaced<Item>(
  items: Iterable<Item>,
  test: (item: Item) => boolean,
): Promise<Item[]> {
  const kept: Item[] = [];
  await forEachPaced(items, (item) => test(item) && kept.push(item));
  return kept;
}
