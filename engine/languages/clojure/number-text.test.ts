import fc from 'fast-check';
import { expect, it } from 'vitest';
import { valueOf } from '../../testing/programs';

it('reads back every double that it prints', async () => {
  const doubles = fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), { seed: 1, numRuns: 1000 });
  const printed = await valueOf(
    `[${doubles.map((value) => (Object.is(value, -0) ? '-0.0' : value.toExponential())).join(' ')}]`,
  );
  expect(printed!.slice(1, -1).split(' ').map(Number)).toEqual(doubles);
});

it.each(['08', '1.5N', '2r102', '1/2/3', '1e', '0x'])('refuses the number %s', async (token) => {
  expect(await valueOf(`(read-string "${token}")`)).toContain(`Invalid number: ${token}`);
});
