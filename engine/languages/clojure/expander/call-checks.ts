import { Native } from '../../../machine/callable';
import type { FormOf } from '../../../machine/forms';
import { Fault } from '../../../values/errors';
import { arityFault } from '../calling';
import { CORE } from '../forms';
import { Var } from '../namespaces/var';
import { ProtocolMethod } from '../types/protocol';

/** The functions that Clojure's compiler writes out in place, whatever their arguments. */
const ALWAYS_INLINED =
  /^((inc|dec)'?|count|(zero|pos|neg|nil)\?|compare|quot|rem|num|(int|long|double|float|char|short|byte|boolean)s?|alength|aclone|bit-not|.*bit-shift-.*|unchecked-.*)$/;

/** Refuses the calls whose count of arguments Clojure checks when it compiles them. */
export function checkCall({ callee, args: { length }, site }: FormOf<'call'>): void {
  if (callee.kind !== 'global' || !(callee.global instanceof Var)) return;
  const { global } = callee;
  if (global.value instanceof ProtocolMethod) return global.value.checkCall(length, site);
  const inlined = global.ns?.name === CORE && ALWAYS_INLINED.test(global.name) ? global.get() : null;
  if (!(inlined instanceof Native) || (length >= inlined.minArgs && length <= inlined.maxArgs)) return;
  const { message, advice } = arityFault(inlined, length);
  throw new Fault('syntax', message, { ...advice, site });
}
