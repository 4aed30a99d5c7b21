import fc from 'fast-check';
import { expect, it } from 'vitest';
import { difference } from './difference';

it('leaves the common start and end alone', () => {
  expect(difference('(f 1 2)', '(f 10 2)')).toEqual({ from: 4, to: 4, insert: '0' });
});

it('turns any text into any other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 8 });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const { from, to, insert } = difference(before, after);
      return from <= to && before.slice(0, from) + insert + before.slice(to) === after;
    }),
    { seed: 1 },
  );
});
