import type { NativeTable } from '../../../../machine/natives';
import { Vector, vectorOf } from '../../../../values/collections';
import { chunkCons, ChunkedSeq, sequenceOf } from '../../../../values/sequences';
import { Datum, type Value } from '../../../../values/value';
import { cast } from '../../java/exceptions';
import { defineKind } from '../../java/kinds';

class ChunkBuffer extends Datum {
  readonly items: Value[] = [];
}

defineKind(ChunkBuffer, { className: 'clojure.lang.ChunkBuffer' });

function asChunked(value: Value): ChunkedSeq {
  return cast(value, ChunkedSeq, 'clojure.lang.IChunkedSeq');
}

function asBuffer(value: Value): ChunkBuffer {
  return cast(value, ChunkBuffer, 'clojure.lang.ChunkBuffer');
}

/** A chunk is a vector here, so `count` and `nth` read it. */
export const CHUNKS: NativeTable = {
  'chunk-first': (cell) => vectorOf(asChunked(cell).chunk()),
  'chunk-rest': (cell) => asChunked(cell).chunkRest(),
  'chunk-next': (cell) => asChunked(cell).chunkRest().seq(),
  'chunk-buffer': (_capacity) => new ChunkBuffer(),
  'chunk-append'(buffer, item) {
    asBuffer(buffer).items.push(item);
    return null;
  },
  chunk: (buffer) => vectorOf(asBuffer(buffer).items.slice()),
  'chunk-cons'(chunk, rest) {
    const items = cast(chunk, Vector, 'clojure.lang.IChunk').toArray();
    return items.length === 0 ? rest : chunkCons(items, sequenceOf(rest));
  },
};
