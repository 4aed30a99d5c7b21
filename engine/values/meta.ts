import type { PersistentMap } from './collections/map';
import { Datum, type Value } from './value';

export type Meta = PersistentMap | null;

/** A value that can carry metadata, which takes no part in equality. */
export interface Annotated extends Datum {
  readonly meta: Meta;
  withMeta(meta: Meta): Value;
}

export function isAnnotated(value: Value): value is Annotated {
  return value instanceof Datum && 'withMeta' in value;
}

export function metaOf(value: Value): Meta {
  return isAnnotated(value) ? value.meta : null;
}
