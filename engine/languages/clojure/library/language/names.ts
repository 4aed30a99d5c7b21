import { optional, type NativeTable } from '../../../../machine/natives';
import { Fault } from '../../../../values/errors';
import { Keyword, Named, Sym } from '../../../../values/symbols';
import type { Value } from '../../../../values/value';
import { gensym, SPECIAL_SYMBOLS } from '../../forms';
import { cast } from '../../java/exceptions';
import { Var } from '../../namespaces/var';
import { textOf } from '../../printer/print';
import { asString } from '../text/arguments';

function inNamespace(ns: Value, name: Value): Sym {
  return new Sym(asString(name), ns === null ? null : asString(ns));
}

function symbolFor(source: Value): Sym {
  if (source instanceof Sym) return source;
  if (source instanceof Var) return source.symbol;
  if (source instanceof Keyword) return new Sym(source.name, source.ns);
  if (typeof source === 'string') return Sym.parse(source);
  throw new Fault('argument', 'no conversion to symbol');
}

const keyword = optional(1, (first, second) => {
  if (second === undefined && !(first instanceof Named) && typeof first !== 'string') return null;
  const { name, ns } = second === undefined ? symbolFor(first) : inNamespace(first, second);
  return Keyword.of(name, ns);
});

function predicates(noun: string, is: (value: Value) => boolean): NativeTable {
  return {
    [`${noun}?`]: is,
    [`simple-${noun}?`]: (value) => is(value) && (value as Named).ns === null,
    [`qualified-${noun}?`]: (value) => is(value) && (value as Named).ns !== null,
  };
}

export const NAMES: NativeTable = {
  symbol: optional(1, (first, second) => (second === undefined ? symbolFor(first) : inNamespace(first, second))),
  keyword,
  'find-keyword': keyword,
  name: (value) => (typeof value === 'string' ? value : cast(value, Named, 'clojure.lang.Named').name),
  namespace: (value) => cast(value, Named, 'clojure.lang.Named').ns,
  gensym: optional(0, (prefix) => gensym(prefix === undefined ? undefined : textOf(prefix))),
  'special-symbol?': (value) => value instanceof Sym && SPECIAL_SYMBOLS.has(value.fullName),
  ...predicates('symbol', (value) => value instanceof Sym),
  ...predicates('keyword', (value) => value instanceof Keyword),
  ...predicates('ident', (value) => value instanceof Named),
};
