import type { Value } from '../value';
import { EMPTY_LIST, Seq, type Sequence } from './seq';

export const CHUNK_SIZE = 32;

/** A sequence that hands out its items a block at a time, which `map` and its kin then work through whole. */
export abstract class ChunkedSeq extends Seq {
  /** The items from here to the end of the block. */
  abstract chunk(): readonly Value[];
  /** What follows the block. */
  abstract chunkRest(): Sequence;
}

/** A block of items in front of any sequence. */
export class ChunkedCons extends ChunkedSeq {
  readonly first: Value;

  constructor(
    private readonly items: readonly Value[],
    private readonly offset: number,
    private readonly tail: Sequence,
  ) {
    super();
    this.first = items[offset];
  }

  get className(): string {
    return 'clojure.lang.ChunkedCons';
  }

  rest(): Sequence {
    return this.offset + 1 < this.items.length ? new ChunkedCons(this.items, this.offset + 1, this.tail) : this.tail;
  }

  chunk(): readonly Value[] {
    return this.offset === 0 ? this.items : this.items.slice(this.offset);
  }

  chunkRest(): Sequence {
    return this.tail;
  }
}

export function chunkCons(items: readonly Value[], tail: Sequence): Sequence {
  return items.length === 0 ? tail : new ChunkedCons(items, 0, tail);
}

/** `length` integers, from `first` on, `stride` apart. */
export class Range extends ChunkedSeq {
  constructor(
    readonly first: number,
    private readonly stride: number,
    private readonly length: number,
    /** How many of them belong to the present block. */
    private readonly blockLength = Math.min(length, CHUNK_SIZE),
  ) {
    super();
  }

  get className(): string {
    return 'clojure.lang.LongRange';
  }

  override get size(): number {
    return this.length;
  }

  rest(): Sequence {
    if (this.blockLength === 1) return this.chunkRest();
    return new Range(this.first + this.stride, this.stride, this.length - 1, this.blockLength - 1);
  }

  chunk(): readonly Value[] {
    const items: Value[] = [];
    for (let index = 0; index < this.blockLength; index++) items.push(this.first + index * this.stride);
    return items;
  }

  chunkRest(): Sequence {
    const { first, stride, length, blockLength } = this;
    return length === blockLength ? EMPTY_LIST : new Range(first + blockLength * stride, stride, length - blockLength);
  }
}
