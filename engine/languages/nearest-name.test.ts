import { expect, it } from 'vitest';
import { nearestName } from './nearest-name';

const KNOWN = ['map', 'mapv', 'reduce', 'println', 'x'];

it.each([
  ['redcue', 'reduce'],
  ['printline', 'println'],
  ['Map', 'map'],
  ['mpa', 'map'],
  ['y', undefined],
  ['frobnicate', undefined],
])('takes %s for %s', (name, nearest) => {
  expect(nearestName(name, KNOWN)).toBe(nearest);
});
