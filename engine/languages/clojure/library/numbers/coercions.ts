/** Clojure's casts between kinds of number. The checked ones also serve to take the arguments of natives. */
import { Char } from '../../../../values/char';
import { castFault } from '../../../../values/describe';
import { Fault } from '../../../../values/errors';
import { decimalOf, doubleOf, exactOf } from '../../../../values/numbers/contagion';
import { exactOfDecimal, parseDecimal } from '../../../../values/numbers/decimals';
import { truncateExact } from '../../../../values/numbers/exact';
import { fitsLong, integer, truncateDouble, type Integer } from '../../../../values/numbers/integers';
import { Decimal, Flonum, isNumeric, type Numeric } from '../../../../values/numbers/types';
import type { Value } from '../../../../values/value';
import { javaError } from '../../java/exceptions';
import { numberText, parseInteger } from '../../number-text';
import { asNumber } from './tower';

export const INTEGER_BITS = { byte: 8, short: 16, int: 32, long: 64 } as const;
export type IntegerType = keyof typeof INTEGER_BITS;

export const MAX_CHAR = 0xffff;
const MAX_INT = 2 ** 31 - 1;

export function outOfRange(type: string, value: Numeric): Fault {
  return new Fault('argument', `Value out of range for ${type}: ${numberText(value)}`);
}

export function asDouble(value: Value): number {
  return doubleOf(asNumber(value));
}

/** The least and the greatest value of a type. */
export function boundsOf(type: IntegerType): [Integer, Integer] {
  const half = 1n << BigInt(INTEGER_BITS[type] - 1);
  return [integer(-half), integer(half - 1n)];
}

/** Keeps the low bits, as a Java cast from long does. */
export function wrap(value: Integer, type: IntegerType = 'long'): Integer {
  if (typeof value === 'bigint') return integer(BigInt.asIntN(INTEGER_BITS[type], value));
  const unused = INTEGER_BITS.int - INTEGER_BITS[type];
  return type === 'long' ? value : (value << unused) >> unused;
}

function wholePart(value: Exclude<Numeric, Flonum>): Integer {
  return truncateExact(value instanceof Decimal ? exactOfDecimal(value) : exactOf(value));
}

/** A Java cast, which never fails: integers wrap around, and doubles stop at the bounds. */
export function castUnchecked(value: Value, type: IntegerType): Integer {
  const number = value instanceof Char ? value.code : asNumber(value);
  if (!(number instanceof Flonum)) return wrap(wholePart(number), type);
  if (Math.abs(number.value) < MAX_INT) return wrap(truncateDouble(number.value), type);
  const [least, greatest] = boundsOf(type === 'long' ? 'long' : 'int');
  if (number.value <= least) return wrap(least, type);
  return wrap(number.value >= greatest ? greatest : truncateDouble(number.value || 0), type);
}

export function castChecked(value: Value, type: IntegerType): Integer {
  if (type === 'int' && !isNumeric(value) && !(value instanceof Char)) throw castFault(value, 'java.lang.Character');
  const number = value instanceof Char ? value.code : asNumber(value);
  if (number instanceof Flonum) {
    const [least, greatest] = boundsOf(type);
    if (number.value < Number(least) || number.value > Number(greatest)) throw outOfRange(type, number);
    return castUnchecked(number, type);
  }
  const whole = wholePart(number);
  if (wrap(whole, type) === whole) return whole;
  if (!fitsLong(whole)) throw outOfRange('long', number);
  throw type === 'int' ? new Fault('arithmetic', 'integer overflow') : outOfRange(type, number);
}

export function longOf(value: Value): Integer {
  if (value instanceof Flonum && Math.abs(value.value) < MAX_INT) return truncateDouble(value.value);
  return typeof value === 'number' ? value : castChecked(value, 'long');
}

export function intOf(value: Value): number {
  if (value instanceof Flonum && Math.abs(value.value) < MAX_INT) return value.value | 0;
  return typeof value === 'number' && (value | 0) === value ? value : Number(castChecked(value, 'int'));
}

export function charOf(value: Value): Char {
  if (value instanceof Char) return value;
  const code = longOf(value);
  if (code < 0 || code > MAX_CHAR) throw outOfRange('char', asNumber(value));
  return Char.of(Number(code));
}

/** Java's `parseInt` and its kin; without a type, the constructor of BigInteger. */
export function integerOfText(text: string, radix: number, type?: IntegerType): Integer {
  const value = parseInteger(text, radix);
  if (value !== null && (type === undefined || wrap(value, type) === value)) return value;
  throw javaError('NumberFormatException', `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`);
}

/** What Java's `parseDouble` makes of a text, or null. */
export function parseDouble(text: string): number | null {
  const parts = /^[\0- ]*([-+]?)(?:(NaN|Infinity)|((?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)[dDfF]?)[\0- ]*$/.exec(
    text,
  );
  return parts === null ? null : Number(parts[1] + (parts[2] ?? parts[3]));
}

function decimalOfText(text: string): Decimal {
  const value = parseDecimal(text);
  if (value !== null) return value;
  const stray = /[^-+.\deE]/.exec(text)?.[0];
  const message = `Character ${stray} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`;
  throw javaError('NumberFormatException', stray === undefined ? null : message);
}

/** Clojure's `bigdec`, which takes a double by its printed digits. */
export function bigDecimalOf(value: Value): Decimal {
  if (typeof value === 'string') return decimalOfText(value);
  const number = asNumber(value);
  return number instanceof Flonum ? decimalOfText(numberText(new Flonum(number.value))) : decimalOf(number);
}

/** Clojure's `bigint`. */
export function bigIntegerOf(value: Value): Integer {
  if (typeof value === 'string') return integerOfText(value, 10);
  const number = asNumber(value);
  return wholePart(number instanceof Flonum ? bigDecimalOf(number) : number);
}
