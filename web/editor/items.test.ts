import { expect, it } from 'vitest';
import { itemsOf } from './items';

it('cuts between answers, and never inside a string or a character', () => {
  expect(itemsOf('([1 2] "a ] b" \\( {:k 1})')).toEqual(['([1 2] ', '"a ] b" ', '\\( ', '{:k 1})']);
});
