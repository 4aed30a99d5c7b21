import { expect, it } from 'vitest';
import { batched } from './batched';

it('makes one call of those that come together, and gives each its own result', async () => {
  const calls: number[][] = [];
  const double = batched((items: number[]) => {
    calls.push(items);
    return Promise.resolve(items.map((item) => 2 * item));
  });
  expect(await Promise.all([double(1), double(2)])).toEqual([2, 4]);
  expect(await double(3)).toBe(6);
  expect(calls).toEqual([[1, 2], [3]]);
});
