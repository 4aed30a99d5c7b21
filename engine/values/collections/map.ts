import type { CollectionShape } from '../../trace/shape';
import { Collection, shapeOf, type Brackets } from '../collection';
import { castFault } from '../describe';
import type { Comparison } from '../equality';
import { Fault } from '../errors';
import { isForeign } from '../foreign';
import { foldUnordered, hashUnordered, javaHashOf } from '../hash';
import { host } from '../host';
import type { Meta } from '../meta';
import { arraySeq, EMPTY_LIST, firstItems, itemsOf, Seq, type Sequence } from '../sequences';
import type { Value } from '../value';
import { MapEntry, Vector } from './vector';

const BRACKETS: Brackets = { family: 'map', noun: 'map', open: '{', close: '}' };

export abstract class PersistentMap extends Collection {
  abstract override readonly size: number;
  private knownHash: number | undefined = undefined;

  /** Undefined if the key is absent. */
  abstract get(key: Value): Value | undefined;
  abstract assoc(key: Value, value: Value): PersistentMap;
  abstract dissoc(key: Value): PersistentMap;
  /** The entries in Clojure's order, in a new array. */
  abstract entries(): MapEntry[];
  abstract override empty(): PersistentMap;
  abstract override withMeta(meta: Meta): PersistentMap;

  /** A record is a map too, but equals only records of its own type. */
  get recordType(): Value {
    return null;
  }

  has(key: Value): boolean {
    return this.get(key) !== undefined;
  }

  /** The entry for `key`, with the key as the map holds it. */
  find(key: Value): MapEntry | null {
    const value = this.get(key);
    return value === undefined ? null : new MapEntry(key, value);
  }

  seq(): Seq | null {
    return arraySeq(this.entries(), `${this.className}$Seq`);
  }

  keySeq(): Seq | null {
    return entryParts(this.seq(), 'key');
  }

  /** Adds a vector of a key and a value, or all the entries of a map. */
  conj(item: Value): PersistentMap {
    if (item instanceof Vector) {
      if (item.size !== 2) throw new Fault('argument', 'Vector arg to map conj must be a pair');
      return this.assoc(item.nth(0), item.nth(1));
    }
    const entries = item instanceof PersistentMap ? item.entries() : itemsOf(item).map(asEntry);
    host.spend(entries.length);
    return entries.reduce<PersistentMap>((map, { key, value }) => map.assoc(key, value), this);
  }

  matches(other: Value, comparison: Comparison): boolean {
    if (isForeign(other, 'java.util.Map')) return other.equals(this);
    if (!(other instanceof PersistentMap) || other.size !== this.size) return false;
    if (other.recordType !== this.recordType) return false;
    host.spend(this.size);
    return this.entries().every(({ key, value }) => {
      const theirs = other.get(key);
      return theirs !== undefined && comparison.same(value, theirs);
    });
  }

  override hash(): number {
    return (this.knownHash ??= hashUnordered(this.entries()));
  }

  hashCode(): number {
    return foldUnordered(this.entries(), ({ key, value }) => javaHashOf(key) ^ javaHashOf(value));
  }

  shape(limit: number): CollectionShape {
    const entries = firstItems(this.seq(), Math.floor(limit / 2)) as MapEntry[];
    const items = entries.flatMap(({ key, value }) => [key, value]);
    return shapeOf(BRACKETS, items, 2 * this.size);
  }
}

export function asEntry(value: Value): MapEntry {
  if (value instanceof MapEntry) return value;
  throw castFault(value, 'java.util.Map$Entry');
}

/** The keys or the values of a sequence of entries. */
export function entryParts(entries: Seq | null, part: 'key' | 'value'): Seq | null {
  return entries === null ? null : new EntryPartSeq(entries, part);
}

class EntryPartSeq extends Seq {
  constructor(
    private readonly entries: Seq,
    private readonly part: 'key' | 'value',
  ) {
    super();
  }

  get className(): string {
    return `clojure.lang.APersistentMap$${this.part === 'key' ? 'KeySeq' : 'ValSeq'}`;
  }

  get first(): Value {
    return asEntry(this.entries.first)[this.part];
  }

  rest(): Sequence {
    return entryParts(this.entries.next(), this.part) ?? EMPTY_LIST;
  }
}
