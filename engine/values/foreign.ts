import { Datum, type Value } from './value';

/**
 * A value from outside the collection classes that may act as a collection: a `deftype` or `reify` instance, an
 * array, a string builder. The library reaches it through the methods of Clojure's interfaces.
 */
export abstract class Foreign extends Datum {
  /** Calls a method such as `seq`, `count`, `nth`, `valAt`, `cons` or `assoc`. Undefined if the value has none. */
  abstract send(method: string, args: Value[]): Value | undefined;

  /** Whether it implements an interface, such as `clojure.lang.Counted`. */
  abstract isInstanceOf(interfaceName: string): boolean;
}

export function send(value: Value, method: string, ...args: Value[]): Value | undefined {
  return value instanceof Foreign ? value.send(method, args) : undefined;
}

export function isForeign(value: Value, interfaceName: string): value is Foreign {
  return value instanceof Foreign && value.isInstanceOf(interfaceName);
}
