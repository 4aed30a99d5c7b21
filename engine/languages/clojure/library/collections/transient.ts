import type { CollectionShape } from '../../../../trace/shape';
import { ArrayMap, HashMap, MapEntry, PersistentSet, TrieVector } from '../../../../values/collections';
import type { PersistentMap, Vector } from '../../../../values/collections';
import { host } from '../../../../values/host';
import { Datum, type Value } from '../../../../values/value';
import { javaError } from '../../java/exceptions';

export type Editable = Vector | PersistentMap | PersistentSet;

/** Whether a value can be made transient. */
export function isEditable(value: Value): value is Editable {
  if (value instanceof PersistentSet) return value.members instanceof HashMap;
  return value instanceof TrieVector
    ? !(value instanceof MapEntry)
    : value instanceof ArrayMap || value instanceof HashMap;
}

/** A collection that changes in place. It holds one persistent collection after another, so its past can be shown. */
export class Transient extends Datum {
  private isFinished = false;

  constructor(private current: Editable) {
    super();
  }

  get className(): string {
    return this.current.className.replace(/Persistent(\w+)/, '$&$$Transient$1');
  }

  read(): Editable {
    return host.once(() => {
      if (this.isFinished) throw javaError('IllegalAccessError', 'Transient used after persistent! call');
      return this.current;
    });
  }

  /** Gives the transient to go on with. As in Clojure, an array map that outgrows itself is left behind. */
  update(change: (current: Editable) => Editable): Transient {
    const before = this.read();
    const after = change(before);
    if (before instanceof ArrayMap && !(after instanceof ArrayMap)) return new Transient(after);
    host.change(this, before, after, () => (this.current = after));
    return this;
  }

  finish(): Editable {
    const collection = this.read();
    this.isFinished = true;
    return collection;
  }

  shape(limit: number): CollectionShape {
    const shape = this.current.shape(limit);
    return { ...shape, noun: `transient ${shape.noun}`, open: `#transient ${shape.open}` };
  }
}
