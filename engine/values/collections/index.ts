export { ArrayMap, arrayMapOf, assocAll, EMPTY_MAP, mapOf } from './array-map';
export { EMPTY_HASH_MAP, HashMap } from './hash-map';
export { asEntry, entryParts, PersistentMap } from './map';
export { EMPTY_QUEUE, Queue } from './queue';
export { EMPTY_SET, PersistentSet, setOf } from './set';
export { SortedMap } from './sorted-map';
export { EMPTY_VECTOR, MapEntry, TrieVector, Vector, vectorOf } from './vector';
