import { optional, type NativeSpec, type NativeTable } from '../../../../machine/natives';
import { Char } from '../../../../values/char';
import { vectorOf } from '../../../../values/collections';
import { castFault } from '../../../../values/describe';
import { Fault } from '../../../../values/errors';
import { host } from '../../../../values/host';
import { compilePattern } from '../../../../values/regex/java-syntax';
import { Pattern } from '../../../../values/regex/pattern';
import { itemsOf } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';
import { isInstance } from '../../java/classes';
import { castError } from '../../java/exceptions';
import { textOf } from '../../printer/print';
import { intOf } from '../numbers/coercions';
import { asChar, asCharSequence, asString, charged, joinTexts } from './arguments';
import { asPattern, groupsOf, quoteReplacement, replaceMatches, spliceMatches, split } from './matching';
import { charsOf, indexOf, lastIndexOf, replaceText, reverseText, trim, trimEnd, trimStart } from './operations';

const LINE_BREAK = compilePattern('\\r?\\n');

/** Many functions here take anything but nil, by way of its `toString`. */
function coerced(value: Value): string {
  if (value === null) throw castFault(value, 'java.lang.String');
  return textOf(value);
}

function mapCalling<Item>(items: readonly Item[], convert: (item: Item) => string): string[] {
  if (items.length === 0) return [];
  return host.loop<string[]>([], (texts) => texts.push(convert(items[texts.length])) < items.length);
}

function replaceByPattern(text: string, pattern: Pattern, replacement: Value, limit: number): string {
  if (isInstance(replacement, 'java.lang.CharSequence'))
    return replaceMatches(text, pattern, textOf(replacement), limit);
  const matches = host.once(() => pattern.findAll(text, limit));
  return spliceMatches(
    text,
    matches,
    mapCalling(matches, (match) => asString(host.call(replacement, [groupsOf(match)]))),
  );
}

function replacing(limit: number): NativeSpec {
  return (value, target, replacement) => {
    const text = charged(coerced(value));
    if (target instanceof Pattern) return replaceByPattern(text, target, replacement, limit);
    const isChar = target instanceof Char;
    if (!isChar && !isInstance(target, 'java.lang.CharSequence'))
      throw new Fault('argument', `Invalid match arg: ${textOf(target)}`);
    if (limit === 1) return text.replace(textOf(target), () => (isChar ? textOf(replacement) : coerced(replacement)));
    return replaceText(text, textOf(target), isChar ? asChar(replacement).text : asCharSequence(replacement));
  };
}

function searching(search: typeof indexOf): NativeSpec {
  return optional(2, (text, wanted, from?) => {
    const index = search(coerced(text), wanted instanceof Char ? wanted.text : asString(wanted), from);
    return index < 0 ? null : index;
  });
}

function splitBy(text: Value, pattern: Value, limit?: Value): Value {
  const hint = `split takes a regular expression: write #"…" in place of "…".`;
  if (typeof pattern === 'string') throw castError(pattern, 'java.util.regex.Pattern', { hint });
  return vectorOf(split(asCharSequence(text), asPattern(pattern), intOf(limit ?? 0)));
}

export const STRING_NAMESPACE: NativeTable = {
  'blank?': (text) => text === null || text === false || trimStart(asCharSequence(text)) === '',
  'starts-with?': (text, prefix) => coerced(text).startsWith(asString(prefix)),
  'ends-with?': (text, suffix) => coerced(text).endsWith(asString(suffix)),
  'includes?': (text, part) => indexOf(coerced(text), asCharSequence(part)) >= 0,
  'index-of': searching(indexOf),
  'last-index-of': searching(lastIndexOf),
  'upper-case': (text) => charged(coerced(text)).toUpperCase(),
  'lower-case': (text) => charged(coerced(text)).toLowerCase(),
  capitalize(value) {
    const text = charged(coerced(value));
    return text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase();
  },
  reverse: (text) => reverseText(asCharSequence(text)),
  trim: (text) => trim(asCharSequence(text)),
  triml: (text) => trimStart(asCharSequence(text)),
  trimr: (text) => trimEnd(asCharSequence(text)),
  'trim-newline': (text) => trimEnd(asCharSequence(text), (code) => '\r\n'.includes(String.fromCharCode(code))),
  join: optional(1, (first, second?) => {
    const parts = itemsOf(second === undefined ? first : second).map((item) => textOf(item));
    return joinTexts(parts, second === undefined ? '' : textOf(first));
  }),
  split: optional(2, splitBy),
  'split-lines': (text) => splitBy(text, LINE_BREAK),
  replace: replacing(Infinity),
  'replace-first': replacing(1),
  're-quote-replacement': (text) => quoteReplacement(coerced(text)),
  escape: (text, replacements) =>
    joinTexts(
      mapCalling(charsOf(asCharSequence(text)), (char) => {
        const replacement = host.call(replacements, [char]);
        return replacement === null || replacement === false ? char.text : textOf(replacement);
      }),
    ),
};
