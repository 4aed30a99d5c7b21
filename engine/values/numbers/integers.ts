import { Fault } from '../errors';
import { host } from '../host';

/** An exact integer: a `number` in the safe range (never -0), and a `bigint` only outside it. */
export type Integer = number | bigint;

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE = -MAX_SAFE;
/** Work on integers below this size takes no longer than the step that asks for it. */
const LARGE = 1n << 2048n;
const MINUS_LARGE = -LARGE;
const BITS_PER_UNIT = 1024;
/** Larger products would keep Stop waiting for seconds, so they count as out of memory. */
const MAX_BITS = 2 ** 26;

export function isInteger(value: unknown): value is Integer {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** The canonical form of `value`. */
export function integer(value: bigint): Integer {
  return value <= MAX_SAFE && value >= MIN_SAFE ? Number(value) : value;
}

/** The exact integer of a finite double, rounded toward zero. */
export function truncateDouble(value: number): Integer {
  const whole = Math.trunc(value);
  return Number.isSafeInteger(whole) ? whole + 0 : BigInt(whole);
}

export function fitsLong(value: Integer): boolean {
  return typeof value === 'number' || BigInt.asIntN(64, value) === value;
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** How many bits the absolute value has. */
export function bitLength(value: Integer): number {
  const hex = magnitude(BigInt(value)).toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** At least the bit length, and at most twice it; 0 for an integer that is too small to charge for. */
function roughBits(value: Integer): number {
  if (value < LARGE && value > MINUS_LARGE) return 0;
  let bits = 4096;
  // Shifting out nearly everything is quick, whatever the size.
  for (let top = MAX_BITS; top >= bits; top /= 2) {
    const rest = BigInt(value) >> BigInt(top);
    if (rest !== 0n && rest !== -1n) bits = top * 2;
  }
  return bits;
}

/** Charges for making or visiting an integer of `bits` bits, `passes` times over. */
export function chargeBits(bits: number, passes = 1): void {
  if (bits < BITS_PER_UNIT) return;
  if (bits > MAX_BITS) host.reserve(Infinity);
  host.spend(Math.ceil((bits / BITS_PER_UNIT) * passes));
}

/** Charges for a product or a division, whose time grows with the sizes of both sides. */
function chargeProduct(left: Integer, right: Integer): void {
  const leftBits = roughBits(left);
  const rightBits = roughBits(right);
  chargeBits(leftBits + rightBits, 1 + Math.sqrt(Math.min(leftBits, rightBits)) / 8);
}

export function addIntegers(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (Number.isSafeInteger(sum)) return sum;
  }
  const sum = BigInt(left) + BigInt(right);
  chargeBits(roughBits(sum));
  return integer(sum);
}

export function negateInteger(value: Integer): Integer {
  return typeof value === 'number' ? 0 - value : -value;
}

export function multiplyIntegers(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number') {
    const product = left * right;
    if (Number.isSafeInteger(product)) return product + 0;
  }
  chargeProduct(left, right);
  return integer(BigInt(left) * BigInt(right));
}

export function divisionByZero(): Fault {
  return new Fault('arithmetic', 'Divide by zero');
}

/** Rounds toward zero. */
export function quotient(dividend: Integer, divisor: Integer): Integer {
  if (divisor === 0) throw divisionByZero();
  if (typeof dividend === 'number' && typeof divisor === 'number') {
    return (dividend - (dividend % divisor)) / divisor + 0;
  }
  chargeProduct(dividend, divisor);
  return integer(BigInt(dividend) / BigInt(divisor));
}

/** Has the sign of the dividend. */
export function remainder(dividend: Integer, divisor: Integer): Integer {
  if (divisor === 0) throw divisionByZero();
  if (typeof dividend === 'number' && typeof divisor === 'number') return (dividend % divisor) + 0;
  chargeProduct(dividend, divisor);
  return integer(BigInt(dividend) % BigInt(divisor));
}

/** Has the sign of the divisor. */
export function modulo(dividend: Integer, divisor: Integer): Integer {
  const rest = remainder(dividend, divisor);
  return rest !== 0 && rest < 0 !== divisor < 0 ? addIntegers(rest, divisor) : rest;
}

export function gcd(left: Integer, right: Integer): Integer {
  if (typeof left === 'bigint' && typeof right === 'bigint') {
    // There is about one division for every two bits.
    const bits = Math.min(bitLength(left), bitLength(right));
    chargeBits(bits, bits / 2);
    let [larger, smaller] = [left, right];
    while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
    return integer(magnitude(larger));
  }
  while (right !== 0) [left, right] = [right, remainder(left, right)];
  return left < 0 ? negateInteger(left) : left;
}

/** `exponent` is not negative. */
export function power(base: Integer, exponent: Integer): Integer {
  if (exponent === 0) return 1;
  if (base === 0 || base === 1) return base;
  if (base === -1) return remainder(exponent, 2) === 0 ? 1 : -1;
  const bits = (typeof base === 'number' ? Math.log2(Math.abs(base)) : bitLength(base)) * Number(exponent);
  chargeBits(bits, Math.sqrt(bits) / 8);
  return integer(BigInt(base) ** BigInt(exponent));
}

/** Shifts left, or right (rounding down) by a negative count. */
export function shift(value: Integer, count: number): Integer {
  if (value === 0) return 0;
  chargeBits(roughBits(value) + Math.max(count, 0));
  return integer(BigInt(value) << BigInt(count));
}

/** The square root, rounded down, of an integer that is not negative. */
export function integerSqrt(value: Integer): Integer {
  if (value === 0) return 0;
  for (let root = shift(1, (bitLength(value) + 1) >> 1); ;) {
    const next = shift(addIntegers(root, quotient(value, root)), -1);
    if (next >= root) return root;
    root = next;
  }
}

/** Reads digits, which must be valid in `radix`, without a sign. */
export function parseDigits(digits: string, radix: number): Integer {
  if (digits.length <= 10) return parseInt(digits, radix);
  if (radix === 10) return integer(BigInt(digits));
  const half = digits.length >> 1;
  const high = BigInt(parseDigits(digits.slice(0, -half), radix)) * BigInt(radix) ** BigInt(half);
  return integer(high + BigInt(parseDigits(digits.slice(-half), radix)));
}
