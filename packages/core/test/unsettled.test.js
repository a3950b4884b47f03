import { expect, test, vi } from 'vitest';
import { watchSettling } from '../src/errors/unsettled.ts';

test('a slow promise gets one warning, and still gives its value', async () => {
  vi.useFakeTimers();
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const slow = watchSettling(warn, 'Slow', new Promise((done) => setTimeout(done, 60_000, 1)));
  await watchSettling(warn, 'Quick', Promise.resolve());
  await vi.advanceTimersByTimeAsync(62_000);
  expect(await slow).toBe(1);
  expect(warnings).toEqual([expect.stringMatching(/^Slow has not finished/)]);
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
});
