const BITS = 3;
const WIDTH = 1 << BITS;

class Entry<Item> {
  constructor(
    readonly key: number,
    readonly item: Item,
  ) {}
}

/** A persistent map from small integers: a trie on the key's low bits, only as deep as its keys need. */
export type IntMap<Item> = null | Entry<Item> | readonly IntMap<Item>[];

export function lookUp<Item>(map: IntMap<Item>, key: number): Item | undefined {
  let node = map;
  for (let bits = key; Array.isArray(node); bits >>>= BITS) node = node[bits & (WIDTH - 1)] as IntMap<Item>;
  const entry = node as Entry<Item> | null;
  return entry !== null && entry.key === key ? entry.item : undefined;
}

export function withItem<Item>(map: IntMap<Item>, key: number, item: Item, shift = 0): IntMap<Item> {
  if (map === null || (map instanceof Entry && map.key === key)) return new Entry(key, item);
  let children: IntMap<Item>[];
  if (map instanceof Entry) {
    children = [null, null, null, null, null, null, null, null];
    children[(map.key >>> shift) & (WIDTH - 1)] = map;
  } else {
    children = map.slice();
  }
  const slot = (key >>> shift) & (WIDTH - 1);
  children[slot] = withItem(children[slot], key, item, shift + BITS);
  return children;
}

export function withoutItem<Item>(map: IntMap<Item>, key: number, shift = 0): IntMap<Item> {
  if (map === null || map instanceof Entry) return map?.key === key ? null : map;
  const children = map.slice();
  const slot = (key >>> shift) & (WIDTH - 1);
  children[slot] = withoutItem(children[slot], key, shift + BITS);
  return children.every((child) => child === null) ? null : children;
}

/** In no particular order. */
export function itemsIn<Item>(map: IntMap<Item>, items: Item[] = []): Item[] {
  if (map instanceof Entry) items.push(map.item);
  else if (map !== null) for (const child of map) itemsIn(child, items);
  return items;
}
