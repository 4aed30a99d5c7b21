import type { NativeTable } from '../../../machine/natives';
import type { Value } from '../../../values/value';
import { listOf } from '../../scheme/data/lists';
import { Text, textOf } from '../../scheme/data/text';
import { chained } from '../../scheme/library/arithmetic';
import { asItems, asString, asSymbol, checkFor } from '../../scheme/library/checks';
import { charTest, concatenate } from '../../scheme/library/text';
import { KeywordValue, Regexp } from '../data/atoms';
import { compileRegexp } from './regexp-syntax';
import { findAll, piecesAround, quoted } from './regexps';

export const asKeyword = checkFor(KeywordValue, 'keyword?');

/** What `string-split` and its kin look for: blanks if `separator` is false. */
function separatorOf(separator: Value, repeats: Value): Regexp {
  if (separator === false) return compileRegexp('px', '\\s+');
  if (separator instanceof Regexp && repeats === false) return separator;
  const [syntax, source] =
    separator instanceof Regexp ? [separator.syntax, separator.source] : (['rx', quoted(asString(separator))] as const);
  return compileRegexp(syntax, repeats === false ? source : `(?:${source})+`);
}

function trim(text: string, { syntax, source }: Regexp, left: boolean, right: boolean): string {
  const start = left ? (findAll(compileRegexp(syntax, `^(?:${source})`), text, 1)[0]?.end() ?? 0) : 0;
  const end = right
    ? (findAll(compileRegexp(syntax, `(?:${source})$`), text, 1)[0]?.start() ?? text.length)
    : text.length;
  // Where the two ends overlap, only the left one goes.
  return start > end && start < text.length ? text.slice(start) : text.slice(start, end);
}

function split(whole: Value, separator: Value, trims: Value, repeats: Value): Value {
  const regexp = separatorOf(separator, repeats);
  const text = trim(asString(whole), regexp, trims !== false, trims !== false);
  return listOf(text === '' ? [] : piecesAround(findAll(regexp, text), text).map(textOf));
}

export const STRINGS: NativeTable = {
  'string-contains?': (text, part) => asString(text).includes(asString(part)),
  'string-prefix?': (text, part) => asString(text).startsWith(asString(part)),
  'string-suffix?': (text, part) => asString(text).endsWith(asString(part)),
  'non-empty-string?': (value) => value instanceof Text && value.value !== '',
  'string->immutable-string': (text) => new Text(asString(text), true),
  '%string-join': (list, separator) => concatenate(asItems(list).map(asString), asString(separator)),
  '%string-split': split,
  '%string-trim': (text, separator, left, right, repeats) =>
    textOf(trim(asString(text), separatorOf(separator, repeats), left !== false, right !== false)),
  '%string-replace': (source, from, to, all) => {
    const text = asString(source);
    const matches = findAll(separatorOf(from, false), text, all === false ? 1 : Infinity);
    return concatenate(piecesAround(matches, text), asString(to));
  },
  'char-punctuation?': charTest(/\p{P}/u),
  'char-symbolic?': charTest(/\p{S}/u),
  'char-blank?': charTest(/[\p{Zs}\t]/u),
  'char-graphic?': charTest(/[\p{L}\p{N}\p{P}\p{S}\p{M}]/u),
  'symbol<?': chained(asSymbol, (left, right) => left.name < right.name),
  'symbol-interned?': (symbol) => asSymbol(symbol).isInterned,
  'keyword?': (value) => value instanceof KeywordValue,
  'keyword->string': (keyword) => textOf(asKeyword(keyword).name),
  'string->keyword': (text) => KeywordValue.of(asString(text)),
};
