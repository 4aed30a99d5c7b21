import { Closure, Native } from '../../../../machine/callable';
import type { NativeTable } from '../../../../machine/natives';
import { countWhile } from '../../../../trace/bisect';
import { compare, type Comparator } from '../../../../values/compare';
import { castFault } from '../../../../values/describe';
import { isForeign } from '../../../../values/foreign';
import { host } from '../../../../values/host';
import { metaOf } from '../../../../values/meta';
import { doubleOf } from '../../../../values/numbers/contagion';
import { arraySeq, EMPTY_LIST, itemsOf } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';
import { isTruthy } from '../../forms';
import { overloaded } from '../functions/calling';
import { asNumber } from '../numbers/tower';

/** Java sorts fewer items than this by binary insertion, and the calls of a comparator show it. */
const MERGE_THRESHOLD = 32;

/** A function as a comparator. One that gives booleans tells whether its first argument comes first. */
export function comparatorOf(order: Value): Comparator {
  if (isForeign(order, 'java.util.Comparator')) return (left, right) => order.send('compare', [left, right]) as number;
  if (!(order instanceof Closure || order instanceof Native)) throw castFault(order, 'java.util.Comparator');
  return (left, right) => {
    const answer = host.call(order, [left, right]);
    if (typeof answer !== 'boolean') return Math.trunc(doubleOf(asNumber(answer))) || 0;
    return answer ? -1 : Number(isTruthy(host.call(order, [right, left])));
  };
}

/** Takes the run that is already in order, either way round, and inserts each later item by bisection. */
function sortFew(items: readonly Value[], order: Comparator): Value[] {
  if (items.length < 2) return items.slice();
  const isFalling = (index: number): boolean => order(items[index], items[index - 1]) < 0;
  const startsFalling = isFalling(1);
  let runLength = 2;
  while (runLength < items.length && isFalling(runLength) === startsFalling) runLength++;
  const sorted = items.slice(0, runLength);
  if (startsFalling) sorted.reverse();
  for (const item of items.slice(runLength)) {
    const place = countWhile(sorted.length, (index) => order(item, sorted[index]) >= 0);
    sorted.splice(place, 0, item);
  }
  return sorted;
}

/** A stable merge sort, one comparison a round, so that it can be paused cheaply. */
function sortMany(items: readonly Value[], order: Comparator): Value[] {
  const start = {
    runs: items.map((item) => [item]),
    nextRuns: [] as Value[][],
    merged: [] as Value[],
    run: 0,
    left: 0,
    right: 0,
  };
  return host.loop(start, (state) => {
    const [lefts, rights] = [state.runs[state.run], state.runs[state.run + 1]];
    const isRightFirst = order(rights[state.right], lefts[state.left]) < 0;
    state.merged.push(isRightFirst ? rights[state.right++] : lefts[state.left++]);
    if (state.left < lefts.length && state.right < rights.length) return true;
    state.nextRuns.push(state.merged.concat(lefts.slice(state.left), rights.slice(state.right)));
    state.merged = [];
    state.left = state.right = 0;
    state.run += 2;
    if (state.run + 1 < state.runs.length) return true;
    Object.assign(state, { runs: state.nextRuns.concat(state.runs.slice(state.run)), nextRuns: [], run: 0 });
    return state.runs.length > 1;
  }).runs[0];
}

function sorted(items: Value[], order: Comparator): Value[] {
  if (items.length < MERGE_THRESHOLD) return sortFew(items, order);
  if (order !== compare) return sortMany(items, order);
  host.spend(Math.ceil(items.length * Math.log2(items.length)));
  return items.sort(compare);
}

export function sort(source: Value, order: Comparator): Value {
  const result = arraySeq(sorted(itemsOf(source), order));
  if (result === null) return EMPTY_LIST;
  return metaOf(source) === null ? result : result.withMeta(metaOf(source));
}

/** As in Clojure, keys are not kept: each comparison works out both. */
function byKey(keyOf: Value, order: Comparator): Comparator {
  return (left, right) => order(host.call(keyOf, [left]), host.call(keyOf, [right]));
}

export const SORTING: NativeTable = {
  sort: overloaded(
    (source) => sort(source, compare),
    (order, source) => sort(source, (left, right) => comparatorOf(order)(left, right)),
  ),
  'sort-by': overloaded(
    (keyOf, source) => sort(source, byKey(keyOf, compare)),
    (keyOf, order, source) =>
      sort(
        source,
        byKey(keyOf, (left, right) => comparatorOf(order)(left, right)),
      ),
  ),
};
