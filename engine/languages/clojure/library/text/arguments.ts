import { Char } from '../../../../values/char';
import { castFault } from '../../../../values/describe';
import { Foreign } from '../../../../values/foreign';
import { host } from '../../../../values/host';
import type { Value } from '../../../../values/value';
import { textOf } from '../../printer/print';

const MAX_TEXT_LENGTH = 50_000_000;
/** Copying or scanning this many characters takes about as long as visiting one item. */
const CHARS_PER_UNIT = 64;

/** Call before making or scanning a text of this length. */
export function chargeText(length: number): void {
  if (length > MAX_TEXT_LENGTH) host.reserve(Infinity);
  if (length > CHARS_PER_UNIT) host.spend(Math.floor(length / CHARS_PER_UNIT));
}

/** Gives `text` back, having charged for work on all of it. */
export function charged(text: string): string {
  chargeText(text.length);
  return text;
}

export function joinTexts(parts: readonly string[], separator = ''): string {
  chargeText(parts.reduce((length, part) => length + part.length + separator.length, 0));
  return parts.join(separator);
}

export function asString(value: Value): string {
  if (typeof value === 'string') return value;
  throw castFault(value, 'java.lang.String');
}

/** The text of a string or a StringBuilder. */
export function asCharSequence(value: Value): string {
  if (typeof value === 'string') return value;
  if (value instanceof Foreign && value.isInstanceOf('java.lang.CharSequence')) return textOf(value);
  throw castFault(value, 'java.lang.CharSequence');
}

export function asChar(value: Value): Char {
  if (value instanceof Char) return value;
  throw castFault(value, 'java.lang.Character');
}

/** Java's `String.valueOf`. */
export function javaText(value: Value): string {
  return value === null ? 'null' : textOf(value);
}
