/** Integers in English words and in Roman numerals. */
import { magnitude } from '../../../../values/numbers/integers';

const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const ILLIONS = `m b tr quadr quint sext sept oct non dec undec duodec tredec quattuordec quindec sexdec septendec
  octodec novemdec vigint`.split(/\s+/);
const SCALES = ['', ' thousand', ...ILLIONS.map((start) => ` ${start}illion`)];
const IRREGULAR_ORDINALS = new Map(
  Object.entries({
    one: 'first',
    two: 'second',
    three: 'third',
    five: 'fifth',
    eight: 'eighth',
    nine: 'ninth',
    twelve: 'twelfth',
  }),
);
const ROMAN = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});
const MAX_ROMAN = 3999;

function belowThousand(number: number): string {
  if (number < SMALL.length) return SMALL[number];
  const [unit, word, joint] =
    number < 100
      ? [10, TENS[Math.floor(number / 10) - 2], '-']
      : [100, `${SMALL[Math.floor(number / 100)]} hundred`, ' '];
  return number % unit === 0 ? word : word + joint + belowThousand(number % unit);
}

/** Null for a number too large to have a name. */
export function cardinal(number: bigint): string | null {
  const groups: string[] = [];
  for (let rest = magnitude(number), scale = 0; rest > 0n; rest /= 1000n, scale++) {
    if (scale === SCALES.length) return null;
    if (rest % 1000n > 0n) groups.unshift(belowThousand(Number(rest % 1000n)) + SCALES[scale]);
  }
  return (number < 0n ? 'minus ' : '') + (groups.join(', ') || SMALL[0]);
}

export function ordinal(number: bigint): string | null {
  return (
    cardinal(number)?.replace(/[a-z]+$/, (word) => IRREGULAR_ORDINALS.get(word) ?? `${word.replace(/y$/, 'ie')}th`) ??
    null
  );
}

/** The old style writes 4 as IIII. Null for a number that has no numeral. */
export function roman(number: bigint, isOldStyle: boolean): string | null {
  if (number < 1n || number > MAX_ROMAN) return null;
  let [text, rest] = ['', Number(number)];
  for (const [letters, worth] of ROMAN.filter(([letters]) => !isOldStyle || letters.length === 1)) {
    text += letters.repeat(Math.floor(rest / worth));
    rest %= worth;
  }
  return text;
}
