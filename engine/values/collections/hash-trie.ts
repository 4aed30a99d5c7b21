import { equals } from '../equality';
import type { Value } from '../value';
import { BITS, MASK } from './trie';

// A hash array mapped trie. Each level takes five more bits of the hash, the lowest first, and a walk meets the
// children in the order of those bits. That alone gives Clojure's order.

/** An entry, and the later ones whose keys have the same hash. */
export class Leaf {
  constructor(
    readonly hash: number,
    readonly key: Value,
    readonly value: Value,
    readonly next: Leaf | null,
  ) {}
}

export class Branch {
  constructor(
    /** Which of the 32 possible children there are. */
    readonly bitmap: number,
    readonly children: readonly HashNode[],
  ) {}
}

export type HashNode = Leaf | Branch;

export const EMPTY_BRANCH = new Branch(0, []);

function bitFor(hash: number, shift: number): number {
  return 1 << ((hash >>> shift) & MASK);
}

/** Counts the bits of `bitmap` below `bit`: in pairs, then in fours, then in bytes. */
function slotFor(bitmap: number, bit: number): number {
  let bits = bitmap & (bit - 1);
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function findLeaf(root: Branch, hash: number, key: Value): Leaf | null {
  let node: HashNode = root;
  for (let shift = 0; node instanceof Branch; shift += BITS) {
    const bit = bitFor(hash, shift);
    if ((node.bitmap & bit) === 0) return null;
    node = node.children[slotFor(node.bitmap, bit)];
  }
  let leaf: Leaf | null = node.hash === hash ? node : null;
  while (leaf !== null && !equals(key, leaf.key)) leaf = leaf.next;
  return leaf;
}

/** Puts `fresh` in place of the leaf `old`, or adds it if `old` is null. */
export function withEntry({ bitmap, children }: Branch, shift: number, old: Leaf | null, fresh: Leaf): Branch {
  const bit = bitFor(fresh.hash, shift);
  const slot = slotFor(bitmap, bit);
  if ((bitmap & bit) === 0) return new Branch(bitmap | bit, children.toSpliced(slot, 0, fresh));
  const child = children[slot];
  const copy = children.slice();
  if (child instanceof Leaf && child.hash === fresh.hash) {
    copy[slot] = relinked(child, old, fresh) as Leaf;
  } else {
    const below = child instanceof Branch ? child : new Branch(bitFor(child.hash, shift + BITS), [child]);
    copy[slot] = withEntry(below, shift + BITS, old, fresh);
  }
  return new Branch(bitmap, copy);
}

export function withoutEntry({ bitmap, children }: Branch, shift: number, old: Leaf): Branch {
  const bit = bitFor(old.hash, shift);
  const slot = slotFor(bitmap, bit);
  const child = children[slot];
  const smaller = child instanceof Branch ? withoutEntry(child, shift + BITS, old) : relinked(child, old, null);
  return smaller === null || (smaller instanceof Branch && smaller.bitmap === 0)
    ? new Branch(bitmap ^ bit, children.toSpliced(slot, 1))
    : new Branch(bitmap, children.with(slot, smaller));
}

/** Copies a chain of leaves with `fresh` in place of `old`. A null `old` is the chain's end. */
function relinked(chain: Leaf, old: Leaf | null, fresh: Leaf | null): Leaf | null {
  if (chain === old && chain.next === null) return fresh;
  const kept: Leaf[] = [];
  for (let leaf: Leaf | null = chain; leaf !== null && leaf !== old; leaf = leaf.next) kept.push(leaf);
  if (fresh !== null) kept.push(fresh);
  return kept.reduceRight((next, { hash, key, value }) => new Leaf(hash, key, value, next), old?.next ?? null);
}
