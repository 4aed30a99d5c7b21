import { host } from './host';
import { hashInt, hashLong, highWord, lowWord, mixCollectionHash } from './murmur';
import type { Value } from './value';

const TRUE_HASH = 1231;
const FALSE_HASH = 1237;
export const GOLDEN_RATIO_BITS = 0x9e3779b9;

/** A value whose Java `hashCode` differs from its `hash`. */
interface JavaHashed {
  hashCode(): number;
}

/** Clojure's `hash`, which agrees with `equals`. */
export function hashOf(value: Value): number {
  if (typeof value === 'object') return value === null ? 0 : value.hash();
  if (typeof value === 'string') return hashInt(javaHashOf(value));
  return typeof value === 'boolean' ? javaHashOf(value) : hashLong(value);
}

/** Java's `hashCode`. */
export function javaHashOf(value: Value): number {
  if (typeof value === 'object')
    return value === null ? 0 : ((value as Partial<JavaHashed>).hashCode?.() ?? value.hash());
  if (typeof value === 'boolean') return value ? TRUE_HASH : FALSE_HASH;
  if (typeof value !== 'string') return lowWord(value) ^ highWord(value);
  let hash = 0;
  for (let index = 0; index < value.length; index++) hash = (Math.imul(hash, 31) + value.charCodeAt(index)) | 0;
  return hash;
}

export function combineHashes(seed: number, hash: number): number {
  return seed ^ (hash + GOLDEN_RATIO_BITS + (seed << 6) + (seed >> 2));
}

export function foldOrdered(items: readonly Value[], hashItem: (item: Value) => number): number {
  host.spend(items.length);
  let hash = 1;
  for (const item of items) hash = (Math.imul(hash, 31) + hashItem(item)) | 0;
  return hash;
}

export function foldUnordered<Item>(items: readonly Item[], hashItem: (item: Item) => number): number {
  host.spend(items.length);
  return items.reduce((sum: number, item) => (sum + hashItem(item)) | 0, 0);
}

export function hashOrdered(items: readonly Value[]): number {
  return mixCollectionHash(foldOrdered(items, hashOf), items.length);
}

export function hashUnordered(items: readonly Value[]): number {
  return mixCollectionHash(foldUnordered(items, hashOf), items.length);
}
