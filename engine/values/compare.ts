import { castFault, describer } from './describe';
import { isForeign, send } from './foreign';
import { compareNumbers } from './numbers/contagion';
import { isNumeric } from './numbers/types';
import type { Value } from './value';

export type Comparator = (left: Value, right: Value) => number;

/** A value with a natural order. It raises a fault if `other`, which is never nil, is of another kind. */
interface Comparable {
  compareTo(other: Value): number;
}

/** Clojure's `compare`. */
export function compare(left: Value, right: Value): number {
  if (typeof left === 'number' && typeof right === 'number') return left < right ? -1 : Number(left > right);
  if (left === right) return 0;
  if (left === null) return -1;
  if (right === null) return 1;
  if (isNumeric(left)) {
    if (isNumeric(right)) return compareNumbers(left, right) || 0;
    throw castFault(right, 'java.lang.Number');
  }
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right);
  if (typeof left === 'boolean' && typeof right === 'boolean') return left ? 1 : -1;
  if (typeof left !== 'object') throw castFault(right, describer.className(left));
  const order = isComparable(left) ? left.compareTo(right) : send(left, 'compareTo', right);
  if (typeof order === 'number') return order;
  throw castFault(left, 'java.lang.Comparable');
}

/** Whether `compare` can place a value among others of its kind. */
export function hasNaturalOrder(value: Value): boolean {
  if (typeof value !== 'object' || value === null || isNumeric(value)) return true;
  return isForeign(value, 'java.lang.Comparable') || isComparable(value);
}

function isComparable(value: Value): value is Value & Comparable {
  return typeof value === 'object' && value !== null && (value as Partial<Comparable>).compareTo !== undefined;
}

/** As in Java, the result is the distance between the first characters that differ, or else between the lengths. */
export function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const distance = left.charCodeAt(index) - right.charCodeAt(index);
    if (distance !== 0) return distance;
  }
  return left.length - right.length;
}
