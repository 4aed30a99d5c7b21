/** The order in which Racket 8.7 goes through a table, for the keys whose hash codes do not depend on addresses. */
import { Char } from '../../../values/char';
import { compareReals } from '../../../values/numbers/arithmetic';
import { isReal } from '../../../values/numbers/types';
import type { Value } from '../../../values/value';
import { reserveItems } from '../../scheme/data/containers';
import { Sym } from '../../scheme/data/symbol';
import type { Entry, Table } from '../../scheme/data/table';
import { Text } from '../../scheme/data/text';
import { entriesInOrder } from '../../scheme/library/tables';

/** An immutable table has two orders: that of `for` and `hash-keys`, and that of `hash-map` and its kin. */
export type Traversal = 'iteration' | 'mapping';

interface Coded {
  readonly entry: Entry;
  readonly code: bigint;
}

const SYMBOL_SEED = 401887359n;
const STRING_SEED = 523658599n;
const CODE_BITS = 60;
/** The codes of longer strings are not known. */
const LONGEST_STRING = 10;
const BITS_PER_LEVEL = 4;
const FIRST_BUCKET_COUNT = 8;

function mixed(seed: bigint, text: string, step: (code: bigint, char: bigint) => bigint): bigint {
  let code = seed;
  for (const char of text) {
    code = step(code, BigInt(char.codePointAt(0) ?? 0));
    code ^= code >> 6n;
  }
  return BigInt.asUintN(CODE_BITS, code);
}

function codeOf(key: Value, isByContent: boolean): bigint | undefined {
  if (typeof key === 'number') return BigInt.asUintN(CODE_BITS, BigInt(key));
  if (key instanceof Char) return BigInt(key.code);
  if (key instanceof Sym) {
    return mixed(SYMBOL_SEED + BigInt(key.name.length), key.name, (code, char) =>
      BigInt.asUintN(64, code + char + ((code + char) << 10n)),
    );
  }
  if (!(key instanceof Text && isByContent && key.length <= LONGEST_STRING)) return undefined;
  return mixed(STRING_SEED, key.value, (code, char) => BigInt.asUintN(CODE_BITS + 1, code + ((code + char) << 10n)));
}

/** Lets the high bits of a code have a say in its bucket. */
function folded(code: bigint): bigint {
  return [32n, 16n, 8n].reduce((bits, shift) => bits ^ (bits >> shift), code);
}

/** A trie on the low bits first. Each node has keys of its own, and children. */
function trieOrder(all: readonly Coded[], traversal: Traversal, shift = 0): readonly Coded[] {
  if (shift >= CODE_BITS) return all;
  const slots = Array.from({ length: 1 << BITS_PER_LEVEL }, (): Coded[] => []);
  for (const coded of all) slots[Number(BigInt.asUintN(BITS_PER_LEVEL, coded.code >> BigInt(shift)))].push(coded);
  const keys = slots.filter(({ length }) => length === 1).flat();
  const below = slots
    .filter(({ length }) => length > 1)
    .flatMap((slot) => trieOrder(slot, traversal, shift + BITS_PER_LEVEL));
  return traversal === 'iteration' ? [...keys, ...below] : [...below, ...keys];
}

/** Buckets with the newest key first, which double once there are more keys than buckets. */
function bucketOrder(all: readonly Coded[]): Coded[] {
  const empty = (length: number): Coded[][] => Array.from({ length }, () => []);
  let buckets = empty(FIRST_BUCKET_COUNT);
  const add = (coded: Coded): number => buckets[Number(folded(coded.code) & BigInt(buckets.length - 1))].unshift(coded);
  all.forEach((coded, index) => {
    add(coded);
    if (index < buckets.length) return;
    const old = buckets.flat();
    buckets = empty(2 * buckets.length);
    old.forEach(add);
  });
  return buckets.flat();
}

/** Undefined if the order cannot be known. */
function knownOrder({ contents, isMutable }: Table, traversal: Traversal): Entry[] | undefined {
  const isByContent = contents.equivalence === 'equal';
  const all = contents.entries().map((entry) => ({ entry, code: codeOf(entry.key, isByContent) }));
  if ((isMutable && !isByContent) || !all.every((coded): coded is Coded => coded.code !== undefined)) return undefined;
  return (isMutable ? bucketOrder(all) : trieOrder(all, traversal)).map(({ entry }) => entry);
}

/** For natives. Where the order cannot be known, a note says so. */
export function traverse(table: Table, traversal: Traversal): Entry[] {
  reserveItems(table.contents.size * BITS_PER_LEVEL);
  return knownOrder(table, traversal) ?? entriesInOrder(table);
}

export function membersAsPrinted(set: Table): Value[] {
  return (knownOrder(set, 'iteration') ?? set.contents.entries()).map(({ key }) => key);
}

/** Sorted, if the keys are of one kind that has an order. */
export function entriesAsPrinted(table: Table): Entry[] {
  const entries = knownOrder(table, 'iteration') ?? table.contents.entries();
  const isSortable = entries.every(({ key }) => !Number.isNaN(compareKeys(key, entries[0].key)));
  return isSortable ? entries.sort((a, b) => compareKeys(a.key, b.key)) : entries;
}

function compareKeys(left: Value, right: Value): number {
  const compareNames = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
  if (isReal(left) && isReal(right)) return compareReals(left, right);
  if (left instanceof Sym && right instanceof Sym) return compareNames(left.name, right.name);
  return left instanceof Text && right instanceof Text ? compareNames(left.value, right.value) : NaN;
}
