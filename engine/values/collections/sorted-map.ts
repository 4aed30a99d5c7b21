import { compare, hasNaturalOrder, type Comparator } from '../compare';
import { describer } from '../describe';
import { Fault } from '../errors';
import type { Meta } from '../meta';
import { EMPTY_LIST, itemsOf, Seq, type Sequence } from '../sequences';
import type { Value } from '../value';
import { PersistentMap } from './map';
import { changed, findEntry, type Tree, type TreeNode } from './search-tree';
import { MapEntry } from './vector';

export class SortedMap extends PersistentMap {
  constructor(
    readonly order: Comparator,
    private readonly root: Tree = null,
    readonly size = 0,
    readonly meta: Meta = null,
  ) {
    super();
  }

  get className(): string {
    return 'clojure.lang.PersistentTreeMap';
  }

  get(key: Value): Value | undefined {
    return this.find(key)?.value;
  }

  override find(key: Value): MapEntry | null {
    return findEntry(this.root, key, this.order);
  }

  assoc(key: Value, value: Value): SortedMap {
    if (this.root === null && this.order === compare && !hasNaturalOrder(key)) {
      throw new Fault('type', `Default comparator requires nil, Number, or Comparable: ${describer.text(key)}`);
    }
    let { size } = this;
    const root = changed(this.root, key, this.order, (old) => {
      if (old === null) size++;
      return new MapEntry(old === null ? key : old.key, value);
    });
    return new SortedMap(this.order, root, size, this.meta);
  }

  dissoc(key: Value): SortedMap {
    let { size } = this;
    const root = changed(this.root, key, this.order, (old) => {
      if (old !== null) size--;
      return null;
    });
    return size === this.size ? this : new SortedMap(this.order, root, size, this.meta);
  }

  entries(): MapEntry[] {
    return itemsOf(this.seq()) as MapEntry[];
  }

  override seq(): Seq | null {
    return this.walk(true);
  }

  /** The entries in either direction, from the first or else from the key `from` on. */
  walk(isAscending: boolean, from?: Value): Seq | null {
    const isAhead = (key: Value): boolean => from === undefined || this.order(from, key) * (isAscending ? 1 : -1) <= 0;
    return descend(this.root, null, isAscending, isAhead);
  }

  empty(): SortedMap {
    return new SortedMap(this.order, null, 0, this.meta);
  }

  withMeta(meta: Meta): SortedMap {
    return new SortedMap(this.order, this.root, this.size, meta);
  }
}

/** Stacks up the nodes on the way to the first key that is ahead. */
function descend(
  root: Tree,
  later: TreeSeq | null,
  isAscending: boolean,
  isAhead?: (key: Value) => boolean,
): TreeSeq | null {
  let waiting = later;
  for (let tree = root; tree !== null;) {
    const isWanted = isAhead?.(tree.entry.key) ?? true;
    if (isWanted) waiting = new TreeSeq(tree, waiting, isAscending);
    tree = isWanted === isAscending ? tree.left : tree.right;
  }
  return waiting;
}

class TreeSeq extends Seq {
  constructor(
    private readonly node: TreeNode,
    private readonly later: TreeSeq | null,
    private readonly isAscending: boolean,
  ) {
    super();
  }

  get className(): string {
    return 'clojure.lang.PersistentTreeMap$Seq';
  }

  get first(): MapEntry {
    return this.node.entry;
  }

  rest(): Sequence {
    const { node, later, isAscending } = this;
    return descend(isAscending ? node.right : node.left, later, isAscending) ?? EMPTY_LIST;
  }
}
