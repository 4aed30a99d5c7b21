import { javaHashOf } from '../../../../values/hash';
import { arraySeq, Cons, EMPTY_LIST, EmptyList, Seq } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';
import { defineKind } from '../../java/kinds';

// core.logic copies a list with `map`, so a list in an answer is a lazy sequence that has been realized. That shows
// in its class and in `str`.

class WalkedSeq extends Cons {}

class WalkedEmpty extends EmptyList {}

const WALKED_EMPTY = new WalkedEmpty(null);

export function walkedSeqOf(items: readonly Value[]): Value {
  return items.length === 0 ? WALKED_EMPTY : new WalkedSeq(items[0], arraySeq(items)?.rest() ?? EMPTY_LIST);
}

/** A list that was put together from pairs is copied once more when it lies inside a collection. */
export function asWalked(item: Value): Value {
  return item instanceof Seq && !(item instanceof WalkedSeq) ? new WalkedSeq(item.first, item.rest()) : item;
}

export function isWalked(value: Value): boolean {
  return value instanceof WalkedSeq || value instanceof WalkedEmpty;
}

const LAZY_SEQ = 'clojure.lang.LazySeq';

for (const type of [WalkedSeq, WalkedEmpty]) {
  defineKind<WalkedSeq | WalkedEmpty>(type, {
    className: LAZY_SEQ,
    text: (items) => `${LAZY_SEQ}@${(javaHashOf(items) >>> 0).toString(16)}`,
  });
}
