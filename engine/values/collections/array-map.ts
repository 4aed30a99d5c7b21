import { equals } from '../equality';
import type { Meta } from '../meta';
import { Keyword } from '../symbols';
import type { Value } from '../value';
import { EMPTY_HASH_MAP } from './hash-map';
import { PersistentMap } from './map';
import { MapEntry } from './vector';

/** A map that grows past this many entries becomes a hash map, and loses the order in which they were added. */
const MAX_ARRAY_MAP_SIZE = 8;

/** A small map that keeps its entries in the order in which they were added. */
export class ArrayMap extends PersistentMap {
  constructor(
    /** Key, value, key, value… with no key twice. */
    private readonly slots: readonly Value[],
    readonly meta: Meta = null,
  ) {
    super();
  }

  get className(): string {
    return 'clojure.lang.PersistentArrayMap';
  }

  get size(): number {
    return this.slots.length / 2;
  }

  get(key: Value): Value | undefined {
    const slot = slotOf(this.slots, key);
    return slot < 0 ? undefined : this.slots[slot + 1];
  }

  override find(key: Value): MapEntry | null {
    const slot = slotOf(this.slots, key);
    return slot < 0 ? null : new MapEntry(this.slots[slot], this.slots[slot + 1]);
  }

  assoc(key: Value, value: Value): PersistentMap {
    const { slots, meta } = this;
    const slot = slotOf(slots, key);
    if (slot >= 0) return slots[slot + 1] === value ? this : new ArrayMap(slots.with(slot + 1, value), meta);
    if (this.size < MAX_ARRAY_MAP_SIZE) return new ArrayMap([...slots, key, value], meta);
    return assocAll(EMPTY_HASH_MAP.withMeta(meta), slots).assoc(key, value);
  }

  dissoc(key: Value): PersistentMap {
    const slot = slotOf(this.slots, key);
    return slot < 0 ? this : new ArrayMap(this.slots.toSpliced(slot, 2), this.meta);
  }

  /** Removes a key as a transient does, by moving the last entry into its place. */
  dissocBySwap(key: Value): PersistentMap {
    const slot = slotOf(this.slots, key);
    return slot < 0 ? this : new ArrayMap(this.slots.toSpliced(slot, 2, ...this.slots.slice(-2)).slice(0, -2));
  }

  entries(): MapEntry[] {
    const entries: MapEntry[] = [];
    for (let slot = 0; slot < this.slots.length; slot += 2) {
      entries.push(new MapEntry(this.slots[slot], this.slots[slot + 1]));
    }
    return entries;
  }

  empty(): PersistentMap {
    return new ArrayMap([], this.meta);
  }

  withMeta(meta: Meta): PersistentMap {
    return new ArrayMap(this.slots, meta);
  }
}

function slotOf(slots: readonly Value[], key: Value): number {
  const isUnique = key instanceof Keyword;
  for (let slot = 0; slot < slots.length; slot += 2) {
    if (isUnique ? key === slots[slot] : equals(key, slots[slot])) return slot;
  }
  return -1;
}

export const EMPTY_MAP: PersistentMap = new ArrayMap([]);

/** Adds key, value, key, value… to a map. */
export function assocAll(map: PersistentMap, keysAndValues: readonly Value[]): PersistentMap {
  let result = map;
  for (let slot = 0; slot < keysAndValues.length; slot += 2) {
    result = result.assoc(keysAndValues[slot], keysAndValues[slot + 1]);
  }
  return result;
}

/** An array map of any size. Of two equal keys, the first keeps its place and the last gives the value. It may keep the array. */
export function arrayMapOf(keysAndValues: readonly Value[]): PersistentMap {
  if (hasDistinctKeywords(keysAndValues)) return new ArrayMap(keysAndValues);
  const slots: Value[] = [];
  for (let from = 0; from < keysAndValues.length; from += 2) {
    const slot = slotOf(slots, keysAndValues[from]);
    if (slot < 0) slots.push(keysAndValues[from], keysAndValues[from + 1]);
    else slots[slot + 1] = keysAndValues[from + 1];
  }
  return new ArrayMap(slots);
}

function hasDistinctKeywords(keysAndValues: readonly Value[]): boolean {
  for (let slot = 0; slot < keysAndValues.length; slot += 2) {
    const key = keysAndValues[slot];
    if (!(key instanceof Keyword) || slotOf(keysAndValues, key) !== slot) return false;
  }
  return keysAndValues.length % 2 === 0;
}

/** The map that a literal of key, value, key, value… makes. */
export function mapOf(keysAndValues: readonly Value[]): PersistentMap {
  const isSmall = keysAndValues.length <= 2 * MAX_ARRAY_MAP_SIZE;
  return isSmall ? arrayMapOf(keysAndValues) : assocAll(EMPTY_HASH_MAP, keysAndValues);
}
