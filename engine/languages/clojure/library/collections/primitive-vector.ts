import { variadic, type NativeTable } from '../../../../machine/natives';
import { EMPTY_VECTOR, Vector } from '../../../../values/collections';
import { describer } from '../../../../values/describe';
import { Fault } from '../../../../values/errors';
import type { Meta } from '../../../../values/meta';
import type { Seq } from '../../../../values/sequences';
import { Keyword } from '../../../../values/symbols';
import type { Value } from '../../../../values/value';
import { PRIMITIVES, type Primitive } from '../arrays/java-array';

/** A vector that converts each item to one primitive type. */
class PrimitiveVector extends Vector {
  readonly className = 'clojure.core.Vec';

  constructor(
    private readonly type: Primitive,
    private readonly items: Vector,
  ) {
    super();
  }

  get size(): number {
    return this.items.size;
  }

  get meta(): Meta {
    return this.items.meta;
  }

  nth(index: number): Value {
    return this.items.nth(index);
  }

  assoc(index: number, item: Value): Vector {
    return new PrimitiveVector(this.type, this.items.assoc(index, this.type.convert(item)));
  }

  conj(item: Value): Vector {
    return new PrimitiveVector(this.type, this.items.conj(this.type.convert(item)));
  }

  pop(): Vector {
    return new PrimitiveVector(this.type, this.items.pop());
  }

  withMeta(meta: Meta): Vector {
    return new PrimitiveVector(this.type, this.items.withMeta(meta));
  }

  override empty(): Vector {
    return new PrimitiveVector(this.type, EMPTY_VECTOR);
  }

  override seq(): Seq | null {
    return this.items.seq();
  }
}

export const PRIMITIVE_VECTORS: NativeTable = {
  'vector-of': variadic(1, ([name, ...items]) => {
    const type = name instanceof Keyword ? PRIMITIVES.get(name.fullName) : undefined;
    if (type === undefined) throw new Fault('argument', `Unrecognized type ${describer.text(name)}`);
    return items.reduce<Vector>((vector, item) => vector.conj(item), new PrimitiveVector(type, EMPTY_VECTOR));
  }),
};
