import type { CollectionShape } from '../../trace/shape';
import { shapeOf, type Brackets } from '../collection';
import type { Meta } from '../meta';
import { arraySeq, firstItems, Sequential, type Seq } from '../sequences';
import type { Value } from '../value';
import { EMPTY_VECTOR, type Vector } from './vector';

const BRACKETS: Brackets = { family: 'sequence', noun: 'queue', open: '<-(', close: ')-<' };

/** Items leave from `front` and join at `rear`, which becomes the front when that is used up. */
export class Queue extends Sequential {
  constructor(
    private readonly front: Vector,
    private readonly rear: Vector,
    readonly meta: Meta,
  ) {
    super();
  }

  get className(): string {
    return 'clojure.lang.PersistentQueue';
  }

  get size(): number {
    return this.front.size + this.rear.size;
  }

  peek(): Value {
    return this.size === 0 ? null : this.front.nth(0);
  }

  pop(): Queue {
    const { front, rear, meta } = this;
    return front.size > 1 ? new Queue(front.subvec(1, front.size), rear, meta) : new Queue(rear, EMPTY_VECTOR, meta);
  }

  conj(item: Value): Queue {
    const { front, rear, meta } = this;
    return front.size === 0 ? new Queue(front.conj(item), rear, meta) : new Queue(front, rear.conj(item), meta);
  }

  seq(): Seq | null {
    const { front, rear } = this;
    const at = (index: number): Value => (index < front.size ? front.nth(index) : rear.nth(index - front.size));
    return arraySeq({ length: this.size, at }, 'clojure.lang.PersistentQueue$Seq');
  }

  empty(): Queue {
    return EMPTY_QUEUE.withMeta(this.meta);
  }

  withMeta(meta: Meta): Queue {
    return new Queue(this.front, this.rear, meta);
  }

  shape(limit: number): CollectionShape {
    return shapeOf(BRACKETS, firstItems(this.seq(), limit), this.size);
  }
}

export const EMPTY_QUEUE = new Queue(EMPTY_VECTOR, EMPTY_VECTOR, null);
