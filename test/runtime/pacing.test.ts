import { jest } from '@jest/globals';

let ahead, pace;

beforeEach(async () => {
  jest.useFakeTimers();
  jest.resetModules();
  ({ ahead, pace } = await import('../../dist/runtime/pacing.js'));
});
afterEach(() => jest.useRealTimers());

/** Runs a step of 20 ms by the fake clock, and gives how long the next one had to wait, to the nearest 10 ms. */
async function restAfterLongStep() {
  const now = performance.now;
  let spent = 0;
  const clock = jest.spyOn(performance, 'now').mockImplementation(() => now.call(performance) + spent);
  const first = pace().then(() => ((spent = 20), performance.now()));
  const second = pace().then(() => performance.now());
  await jest.advanceTimersByTimeAsync(1_000);
  clock.mockRestore();
  return Math.round(((await second) - (await first)) / 10) * 10;
}

test('a long step is followed by a rest of its own length', async () => {
  expect(await restAfterLongStep()).toBe(20);
});

test('the rest goes on while a small request is waiting', async () => {
  ahead(new Promise((resolve) => setTimeout(resolve, 50)));
  expect(await restAfterLongStep()).toBe(50);
});

test('a wait that fails gives way no longer', async () => {
  const wait = ahead(new Promise((_, reject) => setTimeout(reject, 30, new Error('gone'))));
  expect(await restAfterLongStep()).toBe(30);
  await expect(wait).rejects.toThrow('gone');
});

test('small requests that never end do not starve long work', async () => {
  ahead(new Promise(() => undefined));
  expect(await restAfterLongStep()).toBe(80);
});
