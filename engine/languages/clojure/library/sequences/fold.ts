import { Native } from '../../../../machine/callable';
import { asEntry, Vector } from '../../../../values/collections';
import { isForeign } from '../../../../values/foreign';
import { host } from '../../../../values/host';
import { itemsOf, Range, sequenceOf, type Sequence } from '../../../../values/sequences';
import { Datum, type Value } from '../../../../values/value';
import { defineKind } from '../../java/kinds';
import { Iteration } from './iterate';

/** A result that ends a reduction. */
export class Reduced extends Datum {
  constructor(readonly value: Value) {
    super();
  }
}

defineKind(Reduced, { className: 'clojure.lang.Reduced', deref: ({ value }) => value });

export function unreduced(value: Value): Value {
  return value instanceof Reduced ? value.value : value;
}

export function ensureReduced(value: Value): Reduced {
  return value instanceof Reduced ? value : new Reduced(value);
}

export const SELF_REDUCING = 'clojure.lang.IReduceInit';

export function toReduce(items: Value): Sequence {
  return items instanceof Iteration ? items.unshared() : sequenceOf(items);
}

/**
 * Visits items until `visit` gives false, and gives the state. It realizes each item only when its turn comes.
 * Like a round of `host.loop`, a visit must change the state only after its last request.
 */
export function scan<State>(items: Value, start: State, visit: (state: State, item: Value) => boolean): State {
  if (isForeign(items, SELF_REDUCING)) {
    const state = host.once(() => start);
    const step = new Native('step', 2, 2, (args) => (visit(state, args[1]) ? null : new Reduced(null)));
    items.send('reduce', [step, null]);
    return state;
  }
  return host.loop({ state: start, rest: toReduce(items) }, (progress) => {
    const cell = progress.rest.seq();
    if (cell === null || !visit(progress.state, cell.first)) return false;
    progress.rest = cell.rest();
    return true;
  }).state;
}

/** Clojure's `reduce`, with a native step. */
export function fold<Result extends Value>(
  items: Value,
  start: Result,
  step: (result: Result, item: Value) => Result,
): Result {
  const { result } = scan(items, { result: start }, (state, item) => {
    state.result = step(state.result, item);
    return !(state.result instanceof Reduced);
  });
  return unreduced(result) as Result;
}

/** Clojure's `reduce`, with a function of the program. */
export function reduceWith(step: Value, start: Value, items: Value): Value {
  if (isForeign(items, SELF_REDUCING)) return items.send('reduce', [step, start]) ?? null;
  return fold(items, start, (result, item) => host.call(step, [result, item]));
}

/** Folds the keys and values of a map, or the indexes and items of a vector. */
export function foldEntries<Result extends Value>(
  source: Value,
  start: Result,
  step: (result: Result, key: Value, value: Value) => Result,
): Result {
  if (source instanceof Vector) {
    const indexes = source.size === 0 ? null : new Range(0, 1, source.size);
    return fold(indexes, start, (result, index) => step(result, index, source.nth(index as number)));
  }
  return fold(source, start, (result, item) => {
    const { key, value } = asEntry(item);
    return step(result, key, value);
  });
}

/** The results of `transform` that are not undefined, in an array that must not be changed. */
export function gather(items: Value, transform: (item: Value) => Value | undefined): readonly Value[] {
  return scan(items, [] as Value[], (results, item) => {
    const result = transform(item);
    if (result !== undefined) results.push(result);
    return true;
  });
}

/** Like `itemsOf`, but it also takes what can only be reduced. */
export function collect(items: Value): readonly Value[] {
  return isForeign(items, SELF_REDUCING) ? gather(items, (item) => item) : itemsOf(items);
}
