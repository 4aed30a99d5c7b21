import type { NativeSpec } from '../../../../machine/natives';
import { Char } from '../../../../values/char';
import { Fault } from '../../../../values/errors';
import { lowerCase, upperCase } from '../../../../values/regex/char-tests';
import { CHARACTER_SETS } from '../../../../values/regex/java-classes';
import type { Value } from '../../../../values/value';
import type { ClassMembers } from '../../java/members';
import { noMatchingMethod } from '../../java/overloads';
import { arrayOf } from '../arrays/java-array';
import { intOf, MAX_CHAR } from '../numbers/coercions';
import { asChar } from './arguments';
import { charsOf } from './operations';

const MAX_CODE_POINT = 0x10ffff;
const MIN_RADIX = 2;
const MAX_RADIX = 36;

function isCodePoint(code: number): boolean {
  return code >= 0 && code <= MAX_CODE_POINT;
}

export function codePointText(code: number): string {
  if (isCodePoint(code)) return String.fromCodePoint(code);
  throw new Fault('argument', `Not a valid Unicode code point: 0x${(code >>> 0).toString(16).toUpperCase()}`);
}

/** Most methods of Character take a character or a code point. */
function codeOf(value: Value, method: string, argCount = 1): number {
  if (value instanceof Char) return value.code;
  if (typeof value === 'number') return value;
  throw noMatchingMethod(method, argCount);
}

function converting(name: string, convert: (code: number) => number): NativeSpec {
  return (value) => {
    const code = codeOf(value, name);
    const converted = isCodePoint(code) ? convert(code) : code;
    return value instanceof Char ? Char.of(converted) : converted;
  };
}

function isDigitIn(digit: number, radix: number): boolean {
  return radix >= MIN_RADIX && radix <= MAX_RADIX && digit >= 0 && digit < radix;
}

/** -1 for what is no digit. */
function digitValue(code: number, radix: number): number {
  if (!isCodePoint(code)) return -1;
  // Each script's digits come in a row of ten from zero.
  let digitsBefore = 0;
  while (CHARACTER_SETS.Digit(code) && CHARACTER_SETS.Digit(code - digitsBefore - 1)) digitsBefore++;
  const digit = CHARACTER_SETS.Digit(code) ? digitsBefore % 10 : parseInt(String.fromCodePoint(code), MAX_RADIX);
  return isDigitIn(digit, radix) ? digit : -1;
}

const TESTS = Object.entries(CHARACTER_SETS).map(([name, test]): [string, NativeSpec] => [
  `is${name}`,
  (value) => isCodePoint(codeOf(value, `is${name}`)) && test(codeOf(value, `is${name}`)),
]);

export const CHARACTER_CLASS: ClassMembers = {
  construct: asChar,
  fields: { MIN_VALUE: Char.of(0), MAX_VALUE: Char.of(MAX_CHAR), MIN_RADIX, MAX_RADIX, MAX_CODE_POINT },
  statics: {
    ...Object.fromEntries(TESTS),
    isSpace: (char) => ' \t\n\f\r'.includes(asChar(char).text),
    toUpperCase: converting('toUpperCase', upperCase),
    toLowerCase: converting('toLowerCase', lowerCase),
    digit: (char, radix) => digitValue(codeOf(char, 'digit', 2), intOf(radix)),
    getNumericValue: (char) => digitValue(codeOf(char, 'getNumericValue'), MAX_RADIX),
    forDigit: (digit, radix) =>
      Char.of(isDigitIn(intOf(digit), intOf(radix)) ? intOf(digit).toString(MAX_RADIX).charCodeAt(0) : 0),
    toChars: (code) => arrayOf('char', charsOf(codePointText(intOf(code)))),
    toString: (char: Value) => codePointText(codeOf(char, 'toString')),
    valueOf: asChar,
    compare: (left, right) => asChar(left).compareTo(right),
  },
  methods: { charValue: asChar },
};
