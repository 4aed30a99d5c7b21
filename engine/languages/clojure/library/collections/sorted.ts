import { Native } from '../../../../machine/callable';
import { optional, type NativeTable } from '../../../../machine/natives';
import { asEntry, entryParts, PersistentSet, SortedMap, Vector } from '../../../../values/collections';
import { castFault } from '../../../../values/describe';
import { Fault } from '../../../../values/errors';
import { host } from '../../../../values/host';
import type { Seq } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';
import { isTruthy } from '../../forms';
import { takeWhile } from '../sequences/slicing';
import { sendAs } from './changes';

/** A limit of `subseq`, such as `>= 3`. */
interface Bound {
  readonly test: Value;
  readonly key: Value;
}

/** The sorted map that a value is, or that is behind a sorted set. */
export function sortedMapOf(value: Value): SortedMap | undefined {
  const map = value instanceof PersistentSet ? value.members : value;
  return map instanceof SortedMap ? map : undefined;
}

function itemsOfWalk(sorted: Value, entries: Seq | null): Seq | null {
  return sorted instanceof PersistentSet ? entryParts(entries, 'key') : entries;
}

function rseq(collection: Value): Value {
  if (collection instanceof Vector) return collection.reverseSeq();
  const map = sortedMapOf(collection);
  return map === undefined ? sendAs('Reversible', collection, 'rseq') : itemsOfWalk(collection, map.walk(false));
}

/** The items from the bound `near` to the bound `far`, in either direction. */
function between(sorted: Value, isAscending: boolean, near?: Bound, far?: Bound): Value {
  const map = sortedMapOf(sorted);
  if (map === undefined) throw castFault(sorted, 'clojure.lang.Sorted');
  const isWithin = ({ test, key }: Bound, item: Value): boolean =>
    isTruthy(host.call(test, [map.order(sorted === map ? asEntry(item).key : item, key), 0]));
  let start = itemsOfWalk(sorted, map.walk(isAscending, near?.key));
  if (near !== undefined && start === null) return null;
  if (near !== undefined && start !== null && !isWithin(near, start.first)) start = start.next();
  return far === undefined ? start : takeWhile((item) => isWithin(far, item), start);
}

function subsequence(isAscending: boolean): NativeTable[string] {
  const opening = isAscending ? ['>', '>='] : ['<', '<='];
  return optional(3, (sorted, test, key, upperTest, upperKey) => {
    const bound = { test, key };
    if (upperTest === undefined) {
      const opens = test instanceof Native && opening.includes(test.name);
      return opens ? between(sorted, isAscending, bound) : between(sorted, isAscending, undefined, bound);
    }
    if (upperKey === undefined) {
      throw new Fault('arity', `Wrong number of args (4) passed to: clojure.core/${isAscending ? '' : 'r'}subseq`);
    }
    const upper = { test: upperTest, key: upperKey };
    return isAscending ? between(sorted, true, bound, upper) : between(sorted, false, upper, bound);
  });
}

export const SORTED: NativeTable = { rseq, subseq: subsequence(true), rsubseq: subsequence(false) };
