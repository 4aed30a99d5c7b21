import { optional, variadic, type NativeTable } from '../../../machine/natives';
import { host } from '../../../values/host';
import { NIL, Pair } from '../../../values/pair';
import type { Value } from '../../../values/value';
import { isEqual } from '../../scheme/data/equality';
import { listOf } from '../../scheme/data/lists';
import { Contents, type Equivalence, type Table } from '../../scheme/data/table';
import { asItems, asPair, checkFor, failure, wrongType } from '../../scheme/library/checks';
import { update } from '../../scheme/library/tables';
import { world } from '../../scheme/world';
import { traverse } from '../data/hash-order';
import { Hash, HashSet } from '../data/hashes';
import { shown } from '../exceptions';

const asHash = checkFor(Hash, 'hash?');
const asSet = checkFor(HashSet, 'set?');

function withMutability<Kind extends Table>(table: Kind, isMutable: boolean): Kind {
  if (table.isMutable === isMutable) return table;
  if (table instanceof HashSet) throw wrongType(isMutable ? 'set-mutable?' : 'set?', table);
  throw wrongType(isMutable ? '(and/c hash? (not/c immutable?))' : '(and/c hash? immutable?)', table);
}

type Change = (contents: Contents) => Contents;

function changed(table: Table, change: Change): Value {
  return withMutability(table, false).holding(change(table.contents));
}

function changeInPlace(table: Table, change: Change): Value {
  return update(withMutability(table, true), change);
}

/** Adds key, value, key, value… */
function adding(parts: readonly Value[]): Change {
  if (parts.length % 2 !== 0)
    throw failure(
      `key does not have a value (i.e., an odd number of arguments were provided)\n  key: ${shown(parts[parts.length - 1])}`,
    );
  return (start) =>
    parts.reduce(
      (contents, part, index) => (index % 2 === 0 ? contents.with(part, parts[index + 1]) : contents),
      start,
    );
}

function including(members: readonly Value[]): Change {
  return (start) => members.reduce((contents, member) => contents.with(member, true), start);
}

const emptied: Change = ({ equivalence }) => new Contents(equivalence);

function makers(equivalence: Equivalence): NativeTable {
  const suffix = equivalence === 'equal' ? '' : equivalence;
  const empty = new Contents(equivalence);
  const fromPairs = (isMutable: boolean) => (list: Value) =>
    new Hash(
      adding(
        asItems(list ?? NIL)
          .map(asPair)
          .flatMap(({ head, tail }) => [head, tail]),
      )(empty),
      isMutable,
    );
  return {
    [`hash${suffix}`]: variadic(0, (parts) => new Hash(adding(parts)(empty), false)),
    [`make-hash${suffix}`]: optional(0, fromPairs(true)),
    [`make-weak-hash${suffix}`]: optional(0, fromPairs(true)),
    [`make-immutable-hash${suffix}`]: optional(0, fromPairs(false)),
    [`set${suffix}`]: variadic(0, (members) => new HashSet(including(members)(empty), false)),
    [`mutable-set${suffix}`]: variadic(0, (members) => new HashSet(including(members)(empty), true)),
    [`list->set${suffix}`]: (list) => new HashSet(including(asItems(list))(empty), false),
    [`list->mutable-set${suffix}`]: (list) => new HashSet(including(asItems(list))(empty), true),
  };
}

function lookUp(table: Value, key: Value, otherwise: Value | undefined): Value {
  const value = host.once(() => asHash(table).contents.get(key));
  if (value !== undefined) return value;
  if (otherwise === undefined) throw failure(`no value found for key\n  key: ${shown(key)}`);
  return world().isProcedure(otherwise) ? host.call(otherwise, []) : otherwise;
}

const has = (set: HashSet, member: Value): boolean => set.contents.get(member) !== undefined;

function filtered([first, ...others]: Value[], keeps: (member: Value, sets: HashSet[]) => boolean): Value {
  const sets = others.map(asSet);
  return changed(asSet(first), (contents) =>
    including(asSet(first).members.filter((member) => keeps(member, sets)))(emptied(contents)),
  );
}

const isSubset = (small: Value, large: Value): boolean =>
  asSet(small).members.every((member) => has(asSet(large), member));
const pairsIn = (entries: readonly { key: Value; value: Value }[]): Value =>
  listOf(entries.map(({ key, value }) => new Pair(key, value)));

export const HASHES: NativeTable = {
  ...makers('equal'),
  ...makers('eqv'),
  ...makers('eq'),
  'hash?': (value) => value instanceof Hash,
  'hash-ref': optional(2, lookUp),
  'hash-has-key?': (table, key) => asHash(table).contents.get(key) !== undefined,
  'hash-count': (table) => asHash(table).contents.size,
  'hash-empty?': (table) => asHash(table).contents.size === 0,
  'hash-set': (table, key, value) => changed(asHash(table), adding([key, value])),
  'hash-set!': (table, key, value) => changeInPlace(asHash(table), adding([key, value])),
  'hash-set*': variadic(1, ([table, ...parts]) => changed(asHash(table), adding(parts))),
  'hash-set*!': variadic(1, ([table, ...parts]) => changeInPlace(asHash(table), adding(parts))),
  'hash-remove': (table, key) => changed(asHash(table), (contents) => contents.without(key)),
  'hash-remove!': (table, key) => changeInPlace(asHash(table), (contents) => contents.without(key)),
  'hash-clear': (table) => changed(asHash(table), emptied),
  'hash-clear!': (table) => changeInPlace(asHash(table), emptied),
  'hash-copy': (table) => new Hash(asHash(table).contents, true),
  '%hash->list': (table) => pairsIn(traverse(asHash(table), 'mapping')),
  '%hash-keys': (table) => listOf(traverse(asHash(table), 'iteration').map(({ key }) => key)),
  '%hash-entries': (table) => pairsIn(asHash(table).contents.entries()),

  'set?': (value) => value instanceof HashSet && !value.isMutable,
  'set-mutable?': (value) => value instanceof HashSet && value.isMutable,
  'set-member?': (set, member) =>
    set instanceof Pair || set === NIL ? asItems(set).some((item) => isEqual(item, member)) : has(asSet(set), member),
  'set-count': (set) => asSet(set).contents.size,
  'set-empty?': (set) => asSet(set).contents.size === 0,
  'set-add': (set, member) => changed(asSet(set), including([member])),
  'set-add!': (set, member) => changeInPlace(asSet(set), including([member])),
  'set-remove': (set, member) => changed(asSet(set), (contents) => contents.without(member)),
  'set-remove!': (set, member) => changeInPlace(asSet(set), (contents) => contents.without(member)),
  'set-clear!': (set) => changeInPlace(asSet(set), emptied),
  'set-copy': (set) => new HashSet(asSet(set).contents, true),
  'set-union': variadic(1, ([set, ...others]) =>
    changed(asSet(set), including(others.flatMap((other) => asSet(other).members))),
  ),
  'set-union!': variadic(1, ([set, ...others]) =>
    changeInPlace(asSet(set), including(others.flatMap((other) => asSet(other).members))),
  ),
  'set-intersect': variadic(1, (sets) =>
    filtered(sets, (member, others) => others.every((other) => has(other, member))),
  ),
  'set-subtract': variadic(1, (sets) =>
    filtered(sets, (member, others) => !others.some((other) => has(other, member))),
  ),
  'subset?': isSubset,
  'proper-subset?': (small, large) => isSubset(small, large) && !isSubset(large, small),
  'set=?': (left, right) => isSubset(left, right) && isSubset(right, left),
  'set->list': (set) =>
    listOf(
      traverse(asSet(set), 'iteration')
        .map(({ key }) => key)
        .reverse(),
    ),
};
