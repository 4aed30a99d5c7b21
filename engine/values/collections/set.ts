import type { CollectionShape } from '../../trace/shape';
import { Collection, reserveNodes, shapeOf, type Brackets } from '../collection';
import { isForeign } from '../foreign';
import { foldUnordered, hashUnordered, javaHashOf } from '../hash';
import { host } from '../host';
import type { Meta } from '../meta';
import { firstItems, type Seq } from '../sequences';
import type { Value } from '../value';
import { EMPTY_HASH_MAP } from './hash-map';
import type { PersistentMap } from './map';
import { SortedMap } from './sorted-map';

const BRACKETS: Brackets = { family: 'other', noun: 'set', open: '#{', close: '}' };

/** A hash set or a sorted set, as the map behind it is. */
export class PersistentSet extends Collection {
  private knownHash: number | undefined = undefined;

  constructor(
    /** Each member is its own value. */
    readonly members: PersistentMap,
    readonly meta: Meta = null,
  ) {
    super();
  }

  get className(): string {
    return this.members instanceof SortedMap ? 'clojure.lang.PersistentTreeSet' : 'clojure.lang.PersistentHashSet';
  }

  get size(): number {
    return this.members.size;
  }

  has(item: Value): boolean {
    return this.members.has(item);
  }

  /** The member that equals `item`, or undefined. */
  get(item: Value): Value | undefined {
    return this.members.get(item);
  }

  conj(item: Value): PersistentSet {
    return this.has(item) ? this : new PersistentSet(this.members.assoc(item, item), this.meta);
  }

  disj(item: Value): PersistentSet {
    const members = this.members.dissoc(item);
    return members === this.members ? this : new PersistentSet(members, this.meta);
  }

  seq(): Seq | null {
    return this.members.keySeq();
  }

  toArray(): Value[] {
    return this.members.entries().map(({ key }) => key);
  }

  empty(): PersistentSet {
    return new PersistentSet(this.members.empty(), this.meta);
  }

  withMeta(meta: Meta): PersistentSet {
    return new PersistentSet(this.members, meta);
  }

  matches(other: Value): boolean {
    if (isForeign(other, 'java.util.Set')) return other.equals(this);
    if (!(other instanceof PersistentSet) || other.size !== this.size) return false;
    host.spend(this.size);
    return other.toArray().every((item) => this.has(item));
  }

  override hash(): number {
    return (this.knownHash ??= hashUnordered(this.toArray()));
  }

  hashCode(): number {
    return foldUnordered(this.toArray(), javaHashOf);
  }

  shape(limit: number): CollectionShape {
    return shapeOf(BRACKETS, firstItems(this.seq(), limit), this.size);
  }
}

export const EMPTY_SET = new PersistentSet(EMPTY_HASH_MAP);

export function setOf(items: readonly Value[], start = EMPTY_SET): PersistentSet {
  reserveNodes(items.length);
  return items.reduce<PersistentSet>((set, item) => set.conj(item), start);
}
