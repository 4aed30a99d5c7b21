import { variadic, type NativeTable } from '../../../../machine/natives';
import { asEntry, EMPTY_MAP, EMPTY_VECTOR, type PersistentMap, type Vector } from '../../../../values/collections';
import { host } from '../../../../values/host';
import { metaOf } from '../../../../values/meta';
import { itemsOf, seq } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';
import { isTruthy } from '../../forms';
import { collect, fold, foldEntries } from '../sequences/fold';
import { contains, find, get } from './access';
import { assoc, conj } from './changes';
import { isEditable } from './transient';

/** Joins maps from left to right. Nil counts as an empty map, unless they all are. */
function mergeBy(maps: Value[], join: (left: Value, right: Value) => Value): Value {
  return maps.some(isTruthy) ? maps.reduce((left, right) => join(isTruthy(left) ? left : EMPTY_MAP, right)) : null;
}

function mergeWith([combine, ...maps]: Value[]): Value {
  const addEntry = (merged: Value, entry: Value): Value => {
    const { key, value } = asEntry(entry);
    return assoc(merged, key, contains(merged, key) ? host.call(combine, [get(merged, key), value]) : value);
  };
  return mergeBy(maps, (left, right) => fold(seq(right), left, addEntry));
}

function zipmap(keys: Value, values: Value): Value {
  return host.loop({ map: EMPTY_MAP, keys: seq(keys), values: seq(values) }, (state) => {
    if (state.keys === null || state.values === null) return false;
    const map = state.map.assoc(state.keys.first, state.values.first);
    [state.map, state.keys, state.values] = [map, state.keys.next(), state.values.next()];
    return true;
  }).map;
}

function groupBy(keyOf: Value, items: Value): Value {
  return fold(items, EMPTY_MAP, (groups, item) => {
    const key = host.call(keyOf, [item]);
    return groups.assoc(key, ((groups.get(key) ?? EMPTY_VECTOR) as Vector).conj(item));
  });
}

function frequencies(items: Value): Value {
  const tally = (counts: PersistentMap, item: Value): PersistentMap =>
    counts.assoc(item, ((counts.get(item) ?? 0) as number) + 1);
  return collect(items).reduce(tally, EMPTY_MAP);
}

function selectKeys(map: Value, keys: Value): Value {
  const pick = (picked: PersistentMap, key: Value): PersistentMap => picked.conj(find(map, key));
  return itemsOf(keys).reduce(pick, EMPTY_MAP.withMeta(metaOf(map)));
}

export const MAPS: NativeTable = {
  merge: variadic(0, (maps) => mergeBy(maps, conj)),
  'merge-with': variadic(1, mergeWith),
  'select-keys': selectKeys,
  zipmap,
  'group-by': groupBy,
  frequencies,
  'update-keys': (map, change) =>
    foldEntries(map, EMPTY_MAP.withMeta(metaOf(map)), (result, key, value) =>
      result.assoc(host.call(change, [key]), value),
    ),
  'update-vals': (map, change) =>
    foldEntries<Value>(map, isEditable(map) ? map : EMPTY_MAP.withMeta(metaOf(map)), (result, key, value) =>
      assoc(result, key, host.call(change, [value])),
    ),
};
