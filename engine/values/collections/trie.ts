import type { Value } from '../value';

/** Each level of a trie takes this many bits of an index or a hash. */
export const BITS = 5;
const WIDTH = 1 << BITS;
export const MASK = WIDTH - 1;

/** A branch holds nodes, and a leaf values. Only the level tells which is which. */
type Node = readonly unknown[];

/** Full leaves of a vector's items, packed to the left. */
export interface Trie {
  readonly root: Node;
  /** How far to shift an index for its place in the root. */
  readonly shift: number;
}

export const EMPTY_TRIE: Trie = { root: [], shift: BITS };

/** A trie of the first `count` items, which must fill whole leaves. */
export function trieOf(items: readonly Value[], count: number): Trie {
  let root = grouped(items, count);
  let shift = BITS;
  for (; root.length > WIDTH; shift += BITS) root = grouped(root, root.length);
  return { root, shift };
}

function grouped(nodes: Node, count: number): Node {
  return Array.from({ length: Math.ceil(count / WIDTH) }, (_, group) =>
    nodes.slice(group * WIDTH, (group + 1) * WIDTH),
  );
}

export function leafAt({ root, shift }: Trie, index: number): readonly Value[] {
  let node = root;
  for (let level = shift; level > 0; level -= BITS) node = node[(index >>> level) & MASK] as Node;
  return node as readonly Value[];
}

export function withItem({ root, shift }: Trie, index: number, item: Value): Trie {
  return { root: withChild(root, shift, index, 0, item), shift };
}

/** Adds a leaf after the `count` items that the trie holds. */
export function withLeaf({ root, shift }: Trie, count: number, leaf: readonly Value[]): Trie {
  if (count === WIDTH << shift) return withLeaf({ root: [root], shift: shift + BITS }, count, leaf);
  return { root: withChild(root, shift, count, BITS, leaf), shift };
}

/** Copies the path to `index`, and puts `child` in the node at `lastLevel`. */
function withChild(node: Node, level: number, index: number, lastLevel: number, child: unknown): Node {
  const slot = (index >>> level) & MASK;
  const copy = node.slice();
  copy[slot] =
    level === lastLevel ? child : withChild((node[slot] ?? []) as Node, level - BITS, index, lastLevel, child);
  return copy;
}

export function withoutLastLeaf({ root, shift }: Trie): Trie {
  const smaller = pruned(root, shift);
  return smaller.length === 1 && shift > BITS
    ? { root: smaller[0] as Node, shift: shift - BITS }
    : { root: smaller, shift };
}

function pruned(node: Node, level: number): Node {
  const last = level === BITS ? [] : pruned(node.at(-1) as Node, level - BITS);
  return last.length === 0 ? node.slice(0, -1) : node.with(-1, last);
}
