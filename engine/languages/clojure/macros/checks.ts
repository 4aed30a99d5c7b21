import { Vector } from '../../../values/collections';
import type { Fault } from '../../../values/errors';
import type { Value } from '../../../values/value';
import type { Scope } from '../expander/scope';
import { pairsIn } from '../forms';

/** Clojure's own message for a malformed call says little, so the hint must say what is wrong. */
export function malformed(macroName: string, hint: string, scope: Scope, culprit?: Value): Fault {
  return scope.error(`Call to clojure.core/${macroName} did not conform to spec.`, hint, culprit);
}

/** The pairs of a binding vector. */
export function bindingPairs(macroName: string, form: Value, scope: Scope): [Value, Value][] {
  if (!(form instanceof Vector)) {
    throw malformed(macroName, `${macroName} needs a vector of bindings: (${macroName} [name value] …).`, scope, form);
  }
  if (form.size % 2 === 1)
    throw malformed(macroName, 'Each name in this vector needs one value after it.', scope, form);
  return pairsIn(form.toArray());
}

export function onlyBinding(macroName: string, form: Value, scope: Scope): [Value, Value] {
  const pairs = bindingPairs(macroName, form, scope);
  if (pairs.length !== 1) throw malformed(macroName, `${macroName} binds exactly one name.`, scope, form);
  return pairs[0];
}
