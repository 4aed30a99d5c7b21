import { Kind } from '../../../trace/events';
import type { Site } from '../../../trace/site';
import { EMPTY_HASH_MAP, type PersistentMap } from '../../../values/collections';
import { Fault } from '../../../values/errors';
import { host } from '../../../values/host';
import type { Meta } from '../../../values/meta';
import { Datum, type Value } from '../../../values/value';
import { isTruthy } from '../forms';
import { defineKind } from '../java/kinds';
import { Var } from '../namespaces/var';

/** A place whose content changes. */
export abstract class Cell extends Datum {
  /** What the views call it. */
  abstract readonly noun: string;

  constructor(public content: Value) {
    super();
  }

  /** Changes the content as a step. It is safe to repeat. */
  store(value: Value): void {
    host.change(this, this.content, value, () => (this.content = value));
  }
}

/** A cell that can be watched and validated: an atom, a ref or an agent. */
export abstract class Reference extends Cell {
  validator: Value = null;
  watches: PersistentMap = EMPTY_HASH_MAP;
  meta: Meta = null;
}

defineKind(Cell, {
  deref: ({ content }) => content,
  shape: ({ noun, content }) => ({
    kind: 'collection',
    family: 'other',
    noun,
    open: `#${noun}[`,
    close: ']',
    items: [content],
    omitted: 0,
  }),
});

export function validate(validator: Value, value: Value): void {
  if (validator === null || isTruthy(host.call(validator, [value]))) return;
  throw new Fault('state', 'Invalid reference state', { hint: 'The validator refused the new value.' });
}

/** Validates `value`, makes it the content or the root, and tells the watchers. Gives what it replaced. */
export function changeReference(target: Reference | Var, value: Value, site: Site = host.site): Value {
  validate(
    host.once(() => target.validator),
    value,
  );
  const { before, watches } = host.once(() => ({ before: replace(target, value, site), watches: target.watches }));
  notifyWatchers(target, watches, before, value);
  return before;
}

export function notifyWatchers(target: Value, watches: PersistentMap, before: Value, after: Value): void {
  for (const { key, value: watcher } of watches.size === 0 ? [] : watches.entries())
    host.call(watcher, [key, target, before, after]);
}

function replace(target: Reference | Var, value: Value, site: Site): Value {
  if (target instanceof Var) {
    const { hasRoot } = target;
    const root = target.getRoot();
    target.setRoot(value);
    host.emit(Kind.Change, site, target, value, hasRoot ? root : undefined);
    return root;
  }
  const { content } = target;
  target.store(value);
  return content;
}
