import type { CollectionShape } from '../../trace/shape';
import { Fault } from '../errors';
import { host } from '../host';
import { Datum } from '../value';
import { ArrayMap } from './array-map';
import type { PersistentMap } from './map';
import type { PersistentSet } from './set';
import type { Vector } from './vector';

export type Editable = Vector | PersistentMap | PersistentSet;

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
      if (this.isFinished) throw new Fault('state', 'Transient used after persistent! call');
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
