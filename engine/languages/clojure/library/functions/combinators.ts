import { Closure, MadeNative, Native } from '../../../../machine/callable';
import { optional, variadic, type NativeTable } from '../../../../machine/natives';
import { withShortcut } from '../../../../machine/shortcuts';
import { EMPTY_MAP, vectorOf } from '../../../../values/collections';
import { host } from '../../../../values/host';
import { listOf } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';
import { applyTo, prepend } from './apply';
import { isTruthy } from '../../forms';
import { anyArity } from './calling';

/** `every-pred` and `some-fn` try each predicate on this many arguments, before they go on to the others. */
const LEADING_ARGUMENTS = 3;

/** Calls the last function first, and each earlier one on the result. */
export function compose(functions: readonly Value[]): Value {
  if (functions.length === 0) return new Native('identity', 1, 1, ([value]) => value);
  if (functions.length === 1) return functions[0];
  return anyArity('comp', (args) => {
    let result = host.call(functions[functions.length - 1], args);
    for (let index = functions.length - 2; index >= 0; index--) result = host.call(functions[index], [result]);
    return result;
  });
}

function fnil(callee: Value, first: Value, second?: Value, third?: Value): Value {
  return new MadeNative('fnil', second === undefined ? 1 : 2, Infinity, (args) => {
    const patched = args.slice();
    patched[0] ??= first;
    if (second !== undefined) patched[1] ??= second;
    if (third !== undefined && args.length > 2) patched[2] ??= third;
    return host.call(callee, patched);
  });
}

function memoize(callee: Value): Value {
  let known = EMPTY_MAP;
  return anyArity('memoize', (args) => {
    const key = listOf(args);
    const cached = host.once(() => known).get(key);
    if (cached !== undefined) return cached;
    const result = host.call(callee, args);
    known = host.once(() => known).assoc(key, result);
    return result;
  });
}

function trampoline([callee, ...args]: Value[]): Value {
  const isFunction = (value: Value): boolean => value instanceof Closure || value instanceof Native;
  return host.loop({ result: host.call(callee, args) }, (state) => {
    if (isFunction(state.result)) state.result = host.call(state.result, []);
    return isFunction(state.result);
  }).result;
}

/** Tries predicates on arguments until one's truth is `decisive`, and gives the last result. */
function firstDecisive(predicates: readonly Value[], args: readonly Value[], decisive: boolean): Value {
  let result: Value = decisive ? null : true;
  for (const group of [args.slice(0, LEADING_ARGUMENTS), args.slice(LEADING_ARGUMENTS)]) {
    for (const predicate of predicates) {
      for (const arg of group) {
        result = host.call(predicate, [arg]);
        if (isTruthy(result) === decisive) return result;
      }
    }
  }
  const isSearchedAsList = predicates.length > LEADING_ARGUMENTS || args.length > LEADING_ARGUMENTS;
  return decisive && isSearchedAsList ? null : result;
}

export const COMBINATORS: NativeTable = {
  apply: variadic(2, (args) => applyTo(args[0], prepend(args.slice(1, -1), args[args.length - 1]))),
  identity: (value) => value,
  constantly: (value) => anyArity('constantly', () => value),
  comp: variadic(0, compose),
  partial: variadic(1, ([callee, ...given]) =>
    given.length === 0 ? callee : anyArity('partial', (args) => host.call(callee, [...given, ...args])),
  ),
  complement: (callee) => anyArity('complement', (args) => !isTruthy(host.call(callee, args))),
  juxt: variadic(1, (functions) =>
    anyArity('juxt', (args) => vectorOf(functions.map((callee) => host.call(callee, args)))),
  ),
  fnil: withShortcut(optional(2, fnil), (callee, first = null, second) => fnil(callee, first, second)),
  memoize,
  trampoline: variadic(1, trampoline),
  'every-pred': variadic(1, (predicates) =>
    anyArity('every-pred', (args) => isTruthy(firstDecisive(predicates, args, false))),
  ),
  'some-fn': variadic(1, (predicates) => anyArity('some-fn', (args) => firstDecisive(predicates, args, true))),
  comparator: (isBefore) =>
    new Native('comparator', 2, 2, ([left, right]) =>
      isTruthy(host.call(isBefore, [left, right])) ? -1 : Number(isTruthy(host.call(isBefore, [right, left]))),
    ),
};
