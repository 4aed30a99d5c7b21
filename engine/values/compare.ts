import { castFault, describer } from './describe';
import type { Value } from './value';

export type Comparator = (left: Value, right: Value) => number;

/** A value with a natural order. It raises a fault if `other`, which is never nil, is of another kind. */
interface Comparable {
  compareTo(other: Value): number;
}

/** Clojure's `compare`. */
export function compare(left: Value, right: Value): number {
  if (left === right) return 0;
  if (left === null) return -1;
  if (right === null) return 1;
  if (typeof left === 'object') {
    if (isComparable(left)) return left.compareTo(right);
    throw castFault(left, 'java.lang.Comparable');
  }
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right);
  if (typeof left === 'boolean' && typeof right === 'boolean') return left ? 1 : -1;
  if (typeof left === 'string' || typeof left === 'boolean') throw castFault(right, describer.className(left));
  if (typeof right === 'number' || typeof right === 'bigint') return left < right ? -1 : 1;
  if (isComparable(right) && NUMBER_CLASS.test(describer.className(right))) return 0 - right.compareTo(left);
  throw castFault(right, 'java.lang.Number');
}

const NUMBER_CLASS = /\.(Double|Float|Ratio|BigInt|BigInteger|BigDecimal)$/;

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
