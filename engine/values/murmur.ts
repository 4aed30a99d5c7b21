// MurmurHash3 (32 bits, seed 0), fed the way Clojure feeds it: the order of maps and sets depends on every bit.

function rotateLeft(bits: number, count: number): number {
  return (bits << count) | (bits >>> (32 - count));
}

function scramble(word: number): number {
  return Math.imul(rotateLeft(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);
}

function absorb(hash: number, word: number): number {
  return (Math.imul(rotateLeft(hash ^ scramble(word), 13), 5) + 0xe6546b64) | 0;
}

function finish(hash: number, length: number): number {
  let bits = hash ^ length;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

export function hashInt(word: number): number {
  return word === 0 ? 0 : finish(absorb(0, word), 4);
}

/** The upper half of a 64-bit integer. */
export function highWord(long: number | bigint): number {
  return typeof long === 'number' ? Math.floor(long / 2 ** 32) | 0 : Number(BigInt.asIntN(32, long >> 32n));
}

export function lowWord(long: number | bigint): number {
  return typeof long === 'number' ? long | 0 : Number(BigInt.asIntN(32, long));
}

export function hashLong(long: number | bigint): number {
  return long === 0 || long === 0n ? 0 : finish(absorb(absorb(0, lowWord(long)), highWord(long)), 8);
}

export function hashChars(text: string): number {
  let hash = 0;
  for (let index = 1; index < text.length; index += 2) {
    hash = absorb(hash, text.charCodeAt(index - 1) | (text.charCodeAt(index) << 16));
  }
  if (text.length % 2 === 1) hash ^= scramble(text.charCodeAt(text.length - 1));
  return finish(hash, 2 * text.length);
}

/** Finishes the hash of a collection, from the combined hashes of its `count` items. */
export function mixCollectionHash(combined: number, count: number): number {
  return finish(absorb(0, combined), count);
}
