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

/** Which of the 32 possible children there are, and then those children. One array makes a look-up one hop a level. */
export type Branch = readonly [bitmap: number, ...children: HashNode[]];

export const FIRST_CHILD = 1;

export type HashNode = Leaf | Branch;

export const EMPTY_BRANCH: Branch = [0];

export function isBranch(node: HashNode): node is Branch {
  return Array.isArray(node);
}

export function childAt(branch: Branch, slot: number): HashNode {
  return branch[slot] as HashNode;
}

function bitFor(hash: number, shift: number): number {
  return 1 << ((hash >>> shift) & MASK);
}

/** Counts the bits of `bitmap` below `bit`: in pairs, then in fours, then in bytes. */
function slotFor(bitmap: number, bit: number): number {
  let bits = bitmap & (bit - 1);
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return FIRST_CHILD + (Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24);
}

export function findLeaf(root: Branch, hash: number, key: Value): Leaf | null {
  let node: HashNode = root;
  for (let shift = 0; isBranch(node); shift += BITS) {
    const bit = bitFor(hash, shift);
    if ((node[0] & bit) === 0) return null;
    node = childAt(node, slotFor(node[0], bit));
  }
  let leaf: Leaf | null = node.hash === hash ? node : null;
  while (leaf !== null && !equals(key, leaf.key)) leaf = leaf.next;
  return leaf;
}

/** Puts `fresh` in place of the leaf `old`, or adds it if `old` is null. */
export function withEntry(branch: Branch, shift: number, old: Leaf | null, fresh: Leaf): Branch {
  const bit = bitFor(fresh.hash, shift);
  const slot = slotFor(branch[0], bit);
  if ((branch[0] & bit) === 0) return changed(branch.toSpliced(slot, 0, fresh), 0, branch[0] | bit);
  const child = childAt(branch, slot);
  if (isBranch(child)) return changed(branch.slice(), slot, withEntry(child, shift + BITS, old, fresh));
  const replacement =
    child.hash === fresh.hash
      ? (relinked(child, old, fresh) as Leaf)
      : withEntry([bitFor(child.hash, shift + BITS), child], shift + BITS, old, fresh);
  return changed(branch.slice(), slot, replacement);
}

export function withoutEntry(branch: Branch, shift: number, old: Leaf): Branch {
  const bit = bitFor(old.hash, shift);
  const slot = slotFor(branch[0], bit);
  const child = childAt(branch, slot);
  const smaller = isBranch(child) ? withoutEntry(child, shift + BITS, old) : relinked(child, old, null);
  return smaller === null || (isBranch(smaller) && smaller[0] === 0)
    ? changed(branch.toSpliced(slot, 1), 0, branch[0] ^ bit)
    : changed(branch.slice(), slot, smaller);
}

function changed(copy: Branch[number][], slot: number, item: Branch[number]): Branch {
  copy[slot] = item;
  return copy as [number, ...HashNode[]];
}

/** Copies a chain of leaves with `fresh` in place of `old`. A null `old` is the chain's end. */
function relinked(chain: Leaf, old: Leaf | null, fresh: Leaf | null): Leaf | null {
  if (chain === old && chain.next === null) return fresh;
  const kept: Leaf[] = [];
  for (let leaf: Leaf | null = chain; leaf !== null && leaf !== old; leaf = leaf.next) kept.push(leaf);
  if (fresh !== null) kept.push(fresh);
  return kept.reduceRight((next, { hash, key, value }) => new Leaf(hash, key, value, next), old?.next ?? null);
}
