import { mapOf, PersistentMap, Vector, vectorOf } from '../../../values/collections';
import { itemsOf, listOf } from '../../../values/sequences';
import { Sym } from '../../../values/symbols';
import type { Value } from '../../../values/value';
import { core, gensym, partsOf, SPECIAL_SYMBOLS, startsWith } from '../forms';
import { Reader } from '../reader/reader';
import { Scanner } from '../reader/scanner';

const parsed = new WeakMap<TemplateStringsArray, Value>();

/**
 * Syntax quote for macros in TypeScript: code`(let [x# ${init}] ${body})`. An array is spliced in, `x#` is a new
 * name, and other plain symbols are those of clojure.core.
 */
export function code(strings: TemplateStringsArray, ...holes: (Value | readonly Value[])[]): Value {
  if (!parsed.has(strings)) {
    const text = strings.reduce((before, after, index) => `${before} ~${index - 1} ${after}`);
    parsed.set(strings, new Reader(new Scanner({ name: '', text }, 0)).next() ?? null);
  }
  const generated = new Map<string, Sym>();

  function fill(form: Value): Value | readonly Value[] {
    if (form instanceof Sym) return rename(form);
    if (startsWith(form, 'clojure.core/unquote')) return holes[itemsOf(form)[1] as number];
    const parts = partsOf(form)?.flatMap(fill);
    if (parts === undefined) return form;
    return form instanceof Vector ? vectorOf(parts) : form instanceof PersistentMap ? mapOf(parts) : listOf(parts);
  }

  function rename({ name, ns }: Sym): Sym {
    if (ns !== null || SPECIAL_SYMBOLS.has(name) || name.includes('.')) return new Sym(name, ns);
    if (!name.endsWith('#')) return core(name);
    const symbol = generated.get(name) ?? gensym(`${name.slice(0, -1)}__`, '__auto__');
    generated.set(name, symbol);
    return symbol;
  }

  return fill(parsed.get(strings) ?? null) as Value;
}
