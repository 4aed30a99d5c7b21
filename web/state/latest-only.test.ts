import { expect, it, vi } from 'vitest';
import { latestOnly } from './latest-only';

it('does the first and the last of a burst of calls', async () => {
  const done: number[] = [];
  const request = latestOnly(async (number: number) => void done.push(await Promise.resolve(number)));
  [1, 2, 3, 4].forEach(request);
  await vi.waitFor(() => expect(done).toEqual([1, 4]));
});
