import { Datum, type Value } from './value';

/** A mutable pair whose tail can be anything. Lists of them end in `NIL`. */
export class Pair extends Datum {
  constructor(
    public head: Value,
    public tail: Value,
  ) {
    super();
  }
}

class Nil extends Datum {}

export const NIL: Datum = new Nil();

export function pairsOf(items: readonly Value[], tail: Value = NIL): Value {
  let list = tail;
  for (let index = items.length - 1; index >= 0; index--) list = new Pair(items[index], list);
  return list;
}
