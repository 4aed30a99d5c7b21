/** How Clojure brings two numbers to one kind: a double wins over a decimal, and that over an exact number. */
import { compareDoubles } from './arithmetic';
import { compareDecimals, divideDecimals, doubleOfDecimal, type Precision } from './decimals';
import { compareExact } from './exact';
import { BigInteger, Decimal, Flonum, Ratio, type Exact, type Numeric } from './types';

/** Clojure turns a ratio into a double by way of a decimal, so `(double 2/3)` ends in 7. */
const RATIO_PRECISION: Precision = { digits: 16, rounding: 'HALF_EVEN' };

export function exactOf(value: Exact | BigInteger): Exact {
  return value instanceof BigInteger ? value.value : value;
}

export function decimalOf(value: Exclude<Numeric, Flonum>, precision: Precision | null = null): Decimal {
  if (value instanceof Decimal) return value;
  const exact = exactOf(value);
  if (!(exact instanceof Ratio)) return new Decimal(BigInt(exact), 0);
  return divideDecimals(decimalOf(exact.numerator), decimalOf(exact.denominator), precision);
}

export function doubleOf(value: Numeric): number {
  if (typeof value !== 'object') return Number(value);
  if (value instanceof Flonum || value instanceof BigInteger) return Number(value.value);
  return doubleOfDecimal(decimalOf(value, RATIO_PRECISION));
}

/** -1, 0 or 1; NaN if a side is NaN. */
export function compareNumbers(left: Numeric, right: Numeric): number {
  if (typeof left === 'number' && typeof right === 'number') return Math.sign(left - right);
  if (left instanceof Flonum || right instanceof Flonum) return compareDoubles(doubleOf(left), doubleOf(right));
  if (left instanceof Decimal || right instanceof Decimal) return compareDecimals(decimalOf(left), decimalOf(right));
  return compareExact(exactOf(left), exactOf(right));
}
