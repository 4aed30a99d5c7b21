import { variadic, type NativeTable } from '../../../../machine/natives';
import { ArrayMap, EMPTY_VECTOR, PersistentMap, PersistentSet, Vector } from '../../../../values/collections';
import { castFault } from '../../../../values/describe';
import type { Value } from '../../../../values/value';
import { cast } from '../../java/exceptions';
import { defineKind } from '../../java/kinds';
import { overloaded } from '../functions/calling';
import { get, nth } from './access';
import { assoc, pop } from './changes';
import { isEditable, Transient, type Editable } from './transient';

defineKind(Transient, {
  className: (transient) => transient.className,
  shape: (transient, limit) => transient.shape(limit),
  call: (transient, [key, notFound]) =>
    transient.read() instanceof Vector ? nth(transient, key) : get(transient, key, notFound),
});

/** Changes a transient. `change` gives undefined for a kind that does not implement the interface. */
function edit(target: Value, interfaceName: string, change: (current: Editable) => Value | undefined): Transient {
  const fullName = `clojure.lang.ITransient${interfaceName}`;
  return cast(target, Transient, fullName).update((current) => {
    const changed = change(current);
    if (changed === undefined) throw castFault(target, fullName);
    return changed as Editable;
  });
}

function conjTransient(target: Value, item: Value): Value {
  return edit(target, 'Collection', (current) => current.conj(item));
}

function assocTransient([target, ...keysAndValues]: Value[]): Value {
  let result = target;
  for (let slot = 0; slot < keysAndValues.length; slot += 2) {
    const [key, value = null] = keysAndValues.slice(slot, slot + 2);
    result = edit(result, 'Associative', (current) =>
      current instanceof PersistentSet ? undefined : assoc(current, key, value),
    );
  }
  return result;
}

function dissocTransient(target: Value, key: Value): Value {
  return edit(target, 'Map', (current) => {
    if (current instanceof ArrayMap) return current.dissocBySwap(key);
    return current instanceof PersistentMap ? current.dissoc(key) : undefined;
  });
}

function disjTransient(target: Value, item: Value): Value {
  return edit(target, 'Set', (current) => (current instanceof PersistentSet ? current.disj(item) : undefined));
}

export const TRANSIENTS: NativeTable = {
  transient(collection) {
    if (isEditable(collection)) return new Transient(collection.withMeta(null));
    throw castFault(collection, 'clojure.lang.IEditableCollection');
  },
  'persistent!': (target) => cast(target, Transient, 'clojure.lang.ITransientCollection').finish(),
  'conj!': overloaded(
    () => new Transient(EMPTY_VECTOR),
    (target) => target,
    conjTransient,
  ),
  'assoc!': variadic(3, assocTransient),
  'dissoc!': variadic(2, (args) => args.reduce(dissocTransient)),
  'disj!': variadic(1, (args) => args.reduce(disjTransient)),
  'pop!': (target) => edit(target, 'Vector', (current) => (current instanceof Vector ? pop(current) : undefined)),
};
