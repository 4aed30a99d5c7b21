import { Sym } from '../../../values/symbols';
import type { Value } from '../../../values/value';
import { world } from '../namespaces/world';

export const LOGIC = 'clojure.core.logic';
export const PROTOCOLS = 'clojure.core.logic.protocols';
export const FD = 'clojure.core.logic.fd';
export const PLDB = 'clojure.core.logic.pldb';
export const NOMINAL = 'clojure.core.logic.nominal';
/** What the library's macros expand to. It stands apart, so that `:refer :all` brings in only the real names. */
export const INTERNAL = 'unfoldo.logic';

export function logic(name: string): Sym {
  return new Sym(name, LOGIC);
}

export function internal(name: string): Sym {
  return new Sym(name, INTERNAL);
}

/** The value of a var in a namespace that has been loaded. */
export function libraryValue(namespace: string, name: string): Value {
  return world().createNamespace(namespace).intern(name).get();
}
