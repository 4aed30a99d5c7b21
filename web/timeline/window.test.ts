import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fractionAt, stepAt, windowAround } from './window';

it('keeps a window within its form and around its step, where a click finds that step', () => {
  fc.assert(
    fc.property(fc.nat(1e7), fc.nat(1e7), fc.nat(1e8), (before, after, length) => {
      const step = before + 1;
      const whole = { first: 1, last: step + after };
      const window = windowAround(step, length, whole);
      expect(window.first).toBeGreaterThanOrEqual(whole.first);
      expect(window.last).toBeLessThanOrEqual(whole.last);
      expect(stepAt(window, fractionAt(window, step + 0.5))).toBe(step);
    }),
    { seed: 1 },
  );
});
