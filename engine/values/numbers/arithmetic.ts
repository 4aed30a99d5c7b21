/**
 * Arithmetic on reals: exact and unbounded, unless a side is a double. Each language adds its own rules on top, as
 * Clojure does overflow and Scheme does `(* 0 1.5)`.
 */
import { addExact, compareExact, divideExact, doubleOfExact, exactOfDouble, multiplyExact, negateExact } from './exact';
import { Flonum, type Real } from './types';

export function toDouble(value: Real): number {
  return value instanceof Flonum ? value.value : doubleOfExact(value);
}

export function add(left: Real, right: Real): Real {
  if (left instanceof Flonum || right instanceof Flonum) return new Flonum(toDouble(left) + toDouble(right));
  return addExact(left, right);
}

export function subtract(left: Real, right: Real): Real {
  if (left instanceof Flonum || right instanceof Flonum) return new Flonum(toDouble(left) - toDouble(right));
  return addExact(left, negateExact(right));
}

export function multiply(left: Real, right: Real): Real {
  if (left instanceof Flonum || right instanceof Flonum) return new Flonum(toDouble(left) * toDouble(right));
  return multiplyExact(left, right);
}

/** Dividing one exact number by an exact zero is an arithmetic fault. */
export function divide(left: Real, right: Real): Real {
  if (left instanceof Flonum || right instanceof Flonum) return new Flonum(toDouble(left) / toDouble(right));
  return divideExact(left, right);
}

export function negate(value: Real): Real {
  return value instanceof Flonum ? new Flonum(-value.value) : negateExact(value);
}

/** -1, 0 or 1; NaN if a side is NaN. */
export function compareDoubles(left: number, right: number): number {
  if (left === right) return 0;
  return Math.sign(left - right);
}

/** -1, 0 or 1; NaN if a side is NaN. An exact number and a double are compared without rounding. */
export function compareReals(left: Real, right: Real): number {
  if (typeof left === 'number' && typeof right === 'number') return Math.sign(left - right);
  if (!(left instanceof Flonum))
    return right instanceof Flonum ? 0 - compareReals(right, left) : compareExact(left, right);
  if (right instanceof Flonum || typeof right === 'number') return compareDoubles(left.value, toDouble(right));
  return Number.isFinite(left.value) ? compareExact(exactOfDouble(left.value), right) : Math.sign(left.value);
}
