import { host } from '../../../values/host';
import { Datum, type Value } from '../../../values/value';
import { castError } from '../java/exceptions';
import { kindOf } from '../java/kinds';
import { methodFor } from '../types/user-class';

/** `@value`. What it read is kept, so native code that restarts reads the same again. */
export function deref(value: Value): Value {
  const method = methodFor('deref', [value]);
  if (method !== undefined) return host.call(method, [value]);
  const read = value instanceof Datum ? kindOf(value).deref : undefined;
  if (read !== undefined) return host.once(() => read(value as Datum));
  const hint = '@ and deref read an atom, ref, agent, var, volatile, delay, future or promise.';
  throw castError(value, 'java.util.concurrent.Future', { hint });
}
