import { expect, onTestFinished, test, vi } from 'vitest';
import { createDeferrer, DELAY_MS, LARGE_TREE } from './defer.js';

test.each([
  [LARGE_TREE - 1, [1, 2, 3], [1, 2, 3]],
  [LARGE_TREE, [1], [1, 3]],
])('with %i files, %j are done at once, and %j in the end', async (length, atOnce, inTheEnd) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const defer = createDeferrer();
  const done = [];
  for (const reload of [1, 2, 3]) await defer({ project: { files: { length } } }, async () => void done.push(reload));
  expect(done).toEqual(atOnce);
  await vi.advanceTimersByTimeAsync(DELAY_MS);
  expect(done).toEqual(inTheEnd);
});
