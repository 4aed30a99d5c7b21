import { optional, type NativeTable } from '../../../machine/natives';
import { host } from '../../../values/host';
import { Pair } from '../../../values/pair';
import type { Match } from '../../../values/regex/pattern';
import type { Value } from '../../../values/value';
import { listOf } from '../../scheme/data/lists';
import { Text, textOf } from '../../scheme/data/text';
import { asString, wrongType } from '../../scheme/library/checks';
import { concatenate, partOf } from '../../scheme/library/text';
import { Regexp } from '../data/atoms';
import { compileRegexp } from './regexp-syntax';

const INSERTION = /&|\\(\d+|[&\\$])/g;

function asRegexp(value: Value, syntax: 'rx' | 'px' = 'rx'): Regexp {
  if (value instanceof Text) return compileRegexp(syntax, value.value);
  if (value instanceof Regexp) return value;
  throw wrongType('(or/c regexp? byte-regexp? string? bytes?)', value);
}

export function quoted(text: string): string {
  return text.replace(/[.*+?^$|\\()[\]{}]/g, '\\$&');
}

function groupsOf(match: Match): Value[] {
  return match.groups().map((group) => group !== null && textOf(group));
}

function find(regexp: Value, text: string): Match | null {
  return asRegexp(regexp).pattern.find(text);
}

export function findAll(regexp: Value, text: string, limit?: number): Match[] {
  return asRegexp(regexp).pattern.findAll(text, limit);
}

/** The text before, between and after the matches. */
export function piecesAround(matches: readonly Match[], text: string): string[] {
  const starts = [0, ...matches.map((match) => match.end())];
  return starts.map((start, index) => text.slice(start, matches[index]?.start()));
}

function replace(regexp: Value, source: Value, insert: Value, limit?: number): Value {
  const text = host.once(() => asString(source));
  const matches = findAll(regexp, text, limit);
  const insertionFor = (match: Match): string => {
    if (!(insert instanceof Text)) return asString(host.call(insert, groupsOf(match)));
    return insert.value.replace(INSERTION, (_, name = '0') => {
      if (/\d/.test(name)) return Number(name) > match.pattern.groupCount ? '' : (match.group(Number(name)) ?? '');
      return name === '$' ? '' : name;
    });
  };
  const insertions = matches.map(insertionFor);
  return concatenate(piecesAround(matches, text).map((piece, index) => piece + (insertions[index] ?? '')));
}

function positionsOf(match: Match): Value {
  const index = (offset: number): number => Array.from(match.text.slice(0, offset)).length;
  return listOf(
    match.groups().map((group, n) => group !== null && new Pair(index(match.start(n)), index(match.end(n)))),
  );
}

const matchList = (match: Match | null): Value => match !== null && listOf(groupsOf(match));

export const REGEXPS: NativeTable = {
  regexp: (source) => compileRegexp('rx', asString(source)),
  pregexp: (source) => compileRegexp('px', asString(source)),
  'regexp?': (value) => value instanceof Regexp,
  'pregexp?': (value) => value instanceof Regexp && value.syntax === 'px',
  'regexp-quote': (text) => textOf(quoted(asString(text))),
  'regexp-match': optional(2, (regexp, text, from, to) =>
    matchList(find(regexp, partOf(text, from, to === false ? undefined : to))),
  ),
  'regexp-match?': (regexp, text) => find(regexp, asString(text)) !== null,
  'regexp-match-exact?': (regexp, text) => find(regexp, asString(text))?.matched === asString(text),
  'regexp-match-positions': (regexp, text) => {
    const match = find(regexp, asString(text));
    return match !== null && positionsOf(match);
  },
  '%regexp-match*': (regexp, text) => listOf(findAll(regexp, asString(text)).map(matchList)),
  '%regexp-match-positions*': (regexp, text) => listOf(findAll(regexp, asString(text)).map(positionsOf)),
  'regexp-split': (regexp, text) => listOf(piecesAround(findAll(regexp, asString(text)), asString(text)).map(textOf)),
  'regexp-replace': (regexp, text, insert) => replace(regexp, text, insert, 1),
  'regexp-replace*': (regexp, text, insert) => replace(regexp, text, insert),
  '%match-regexp': (regexp, isPerl, value) =>
    value instanceof Text && matchList(find(asRegexp(regexp, isPerl ? 'px' : 'rx'), value.value)),
};
