import { expect, it } from 'vitest';
import { nearestName } from './nearest-name';

const KNOWN = ['map', 'mapv', 'reduce', 'println', 'x', "inc'", 'inc'];

it.each([
  ['redcue', 'reduce'],
  ['printline', 'println'],
  ['Map', 'map'],
  ['mpa', 'map'],
  ['incc', 'inc'],
  ['y', undefined],
  ['frobnicate', undefined],
])('takes %s for %s', (name, nearest) => {
  expect(nearestName(name, KNOWN)).toBe(nearest);
});
