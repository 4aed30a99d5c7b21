import type { Comparator } from '../compare';
import type { Value } from '../value';
import type { MapEntry } from './vector';

/** An AVL tree: the heights of any node's two sides differ by at most one. */
export type Tree = TreeNode | null;

export interface TreeNode {
  readonly left: Tree;
  readonly entry: MapEntry;
  readonly right: Tree;
  readonly height: number;
}

function heightOf(tree: Tree): number {
  return tree === null ? 0 : tree.height;
}

function node(left: Tree, entry: MapEntry, right: Tree): TreeNode {
  return { left, entry, right, height: Math.max(heightOf(left), heightOf(right)) + 1 };
}

function balanced(left: Tree, entry: MapEntry, right: Tree): TreeNode {
  if (left !== null && left.height > heightOf(right) + 1) {
    const inner = left.right;
    return inner !== null && inner.height > heightOf(left.left)
      ? node(node(left.left, left.entry, inner.left), inner.entry, node(inner.right, entry, right))
      : node(left.left, left.entry, node(inner, entry, right));
  }
  if (right !== null && right.height > heightOf(left) + 1) {
    const inner = right.left;
    return inner !== null && inner.height > heightOf(right.right)
      ? node(node(left, entry, inner.left), inner.entry, node(inner.right, right.entry, right.right))
      : node(node(left, entry, inner), right.entry, right.right);
  }
  return node(left, entry, right);
}

export function findEntry(root: Tree, key: Value, order: Comparator): MapEntry | null {
  for (let tree = root; tree !== null;) {
    const side = order(key, tree.entry.key);
    if (side === 0) return tree.entry;
    tree = side < 0 ? tree.left : tree.right;
  }
  return null;
}

/** Puts what `change` makes of the entry for `key` in its place. Null stands for no entry, both ways. */
export function changed(
  tree: Tree,
  key: Value,
  order: Comparator,
  change: (old: MapEntry | null) => MapEntry | null,
): Tree {
  const side = tree === null ? 0 : order(key, tree.entry.key);
  if (tree !== null && side < 0) return balanced(changed(tree.left, key, order, change), tree.entry, tree.right);
  if (tree !== null && side > 0) return balanced(tree.left, tree.entry, changed(tree.right, key, order, change));
  const { left = null, right = null, entry: old = null } = tree ?? {};
  const entry = change(old);
  if (entry !== null) return node(left, entry, right);
  return right === null ? left : balanced(left, leftmost(right), withoutLeftmost(right));
}

function leftmost({ left, entry }: TreeNode): MapEntry {
  return left === null ? entry : leftmost(left);
}

function withoutLeftmost({ left, entry, right }: TreeNode): Tree {
  return left === null ? right : balanced(withoutLeftmost(left), entry, right);
}
