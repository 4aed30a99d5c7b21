import type { CharTest } from './tree';

const ASCII_SIZE = 128;
const LAST_SINGLE_UNIT = 0xffff;

/** How many UTF-16 units a code point takes. */
export function widthOf(code: number): number {
  return code > LAST_SINGLE_UNIT ? 2 : 1;
}

/** -1 at the end of the text. */
export function codeAt(text: string, position: number): number {
  return text.codePointAt(position) ?? -1;
}

/** -1 at the start of the text. */
export function codeBefore(text: string, position: number): number {
  const pair = codeAt(text, position - 2);
  return widthOf(pair) === 2 ? pair : codeAt(text, position - 1);
}

/** A set written as a JavaScript character class, which brings the Unicode tables. */
export function charsLike(members: RegExp): CharTest {
  return tabulated((code) => members.test(String.fromCodePoint(code)));
}

/** The same test, remembering its answers for ASCII. */
export function tabulated(test: CharTest): CharTest {
  const answers = new Array<boolean | undefined>(ASCII_SIZE);
  return (code) => (code < ASCII_SIZE ? (answers[code] ??= test(code)) : test(code));
}

export function anyOf(tests: readonly CharTest[]): CharTest {
  return (code) => tests.some((test) => test(code));
}

export function not(test: CharTest): CharTest {
  return (code) => !test(code);
}

function singleCode(text: string, otherwise: number): number {
  const code = codeAt(text, 0);
  return text.length === widthOf(code) ? code : otherwise;
}

/** Leaves alone a letter such as ß, whose capital is two letters. */
export function upperCase(code: number): number {
  return singleCode(String.fromCodePoint(code).toUpperCase(), code);
}

export function lowerCase(code: number): number {
  return codeAt(String.fromCodePoint(code).toLowerCase(), 0);
}

/** Which letters match in either case. */
export type Folding = 'none' | 'ascii' | 'unicode';

function folds(code: number, folding: Folding): boolean {
  return folding === 'unicode' || (folding === 'ascii' && code < ASCII_SIZE);
}

/** The one code point that stands for all cases of a letter. */
export function foldCase(code: number, folding: Folding): number {
  return folds(code, folding) ? lowerCase(upperCase(code)) : code;
}

export function charRange(first: number, last: number, folding: Folding): CharTest {
  const test: CharTest = (code) => code >= first && code <= last;
  if (folding === 'none') return test;
  return tabulated((code) => test(code) || (folds(code, folding) && (test(upperCase(code)) || test(lowerCase(code)))));
}
