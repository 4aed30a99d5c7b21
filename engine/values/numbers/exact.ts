import {
  addIntegers,
  bitLength,
  divisionByZero,
  gcd,
  integer,
  isInteger,
  magnitude,
  modulo,
  multiplyIntegers,
  negateInteger,
  quotient,
  shift,
  truncateDouble,
  type Integer,
} from './integers';
import { Ratio, type Exact } from './types';

const SIGNIFICAND_BITS = 53;
/** The smallest double is two to the power of minus this. */
const SMALLEST_PLACE = 1074;

export function numeratorOf(value: Exact): Integer {
  return isInteger(value) ? value : value.numerator;
}

export function denominatorOf(value: Exact): Integer {
  return isInteger(value) ? 1 : value.denominator;
}

function fraction(numerator: Integer, denominator: Integer): Exact {
  if (denominator === 0) throw divisionByZero();
  const common = gcd(numerator, denominator);
  const divisor = denominator < 0 ? negateInteger(common) : common;
  const [top, bottom] = [quotient(numerator, divisor), quotient(denominator, divisor)];
  return bottom === 1 ? top : new Ratio(top, bottom);
}

/** The numerator of `left` times the denominator of `right`. */
function cross(left: Exact, right: Exact): Integer {
  return multiplyIntegers(numeratorOf(left), denominatorOf(right));
}

export function addExact(left: Exact, right: Exact): Exact {
  if (isInteger(left) && isInteger(right)) return addIntegers(left, right);
  const denominator = multiplyIntegers(denominatorOf(left), denominatorOf(right));
  return fraction(addIntegers(cross(left, right), cross(right, left)), denominator);
}

export function negateExact(value: Exact): Exact {
  return isInteger(value) ? negateInteger(value) : new Ratio(negateInteger(value.numerator), value.denominator);
}

export function multiplyExact(left: Exact, right: Exact): Exact {
  if (isInteger(left) && isInteger(right)) return multiplyIntegers(left, right);
  const denominator = multiplyIntegers(denominatorOf(left), denominatorOf(right));
  return fraction(multiplyIntegers(numeratorOf(left), numeratorOf(right)), denominator);
}

export function divideExact(left: Exact, right: Exact): Exact {
  return fraction(cross(left, right), cross(right, left));
}

/** -1, 0 or 1. */
export function compareExact(left: Exact, right: Exact): number {
  const [first, second] = [cross(left, right), cross(right, left)];
  return first < second ? -1 : Number(first > second);
}

export function truncateExact(value: Exact): Integer {
  return isInteger(value) ? value : quotient(value.numerator, value.denominator);
}

export function floorExact(value: Exact): Integer {
  if (isInteger(value)) return value;
  const { numerator, denominator } = value;
  return quotient(addIntegers(numerator, negateInteger(modulo(numerator, denominator))), denominator);
}

/** The exact value of a finite double. */
export function exactOfDouble(value: number): Exact {
  let places = 0;
  for (; !Number.isInteger(value); places++) value *= 2;
  return places === 0 ? truncateDouble(value) : new Ratio(value, shift(1, places));
}

/** The nearest double, and the even one of two that are equally near. */
export function doubleOfExact(value: Exact): number {
  if (isInteger(value)) return Number(value);
  const { numerator, denominator } = value;
  if (typeof numerator === 'number' && typeof denominator === 'number') return numerator / denominator;
  const size = integer(magnitude(BigInt(numerator)));
  const gap = bitLength(size) - bitLength(denominator);
  const wholeBits = shift(size, Math.max(-gap, 0)) >= shift(denominator, Math.max(gap, 0)) ? gap + 1 : gap;
  const places = Math.min(SIGNIFICAND_BITS - wholeBits, SMALLEST_PLACE);
  const top = BigInt(shift(size, Math.max(places, 0)));
  const bottom = BigInt(shift(denominator, Math.max(-places, 0)));
  const [whole, twiceRest] = [top / bottom, (top % bottom) * 2n];
  const roundsUp = twiceRest > bottom || (twiceRest === bottom && whole % 2n === 1n);
  return (numerator < 0 ? -1 : 1) * Number(roundsUp ? whole + 1n : whole) * 2 ** -places;
}
