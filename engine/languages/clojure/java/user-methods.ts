import { Datum, type Value } from '../../../values/value';

/** An instance of a `deftype`, `defrecord` or `reify`. Each method is a function that takes the instance first. */
export interface HasUserMethods {
  readonly userMethods: ReadonlyMap<string, Value>;
}

/** The function by which a program's own type implements a method, if it does. */
export function userMethod(value: Value, name: string): Value | undefined {
  return value instanceof Datum ? (value as Partial<HasUserMethods>).userMethods?.get(name) : undefined;
}

/** An instance of a `deftype` or `defrecord`. */
export interface HasUserFields {
  fieldNamed(name: string): Value | undefined;
}

export function userField(value: Value, name: string): Value | undefined {
  return value instanceof Datum ? (value as Partial<HasUserFields>).fieldNamed?.(name) : undefined;
}
