import { evaluate } from '../../../machine/compile';
import { currentMachine } from '../../../machine/machine';
import type { Site } from '../../../trace/site';
import { host } from '../../../values/host';
import { itemsOf } from '../../../values/sequences';
import type { Value } from '../../../values/value';
import { startsWith } from '../forms';
import { enter, macroexpandOnce } from './macroexpand';
import { Scope } from './scope';

/** Expands and evaluates a top-level form that stands at `site`. It is native code. */
export function evalForm(form: Value, site: Site): Value {
  return evalIn(form, Scope.topLevel(site));
}

function evalIn(form: Value, outer: Scope): Value {
  return host.once(() => {
    const scope = enter(form, outer);
    const expansion = macroexpandOnce(form, scope);
    if (expansion !== form) return evalIn(expansion, scope);
    // Each form of a `do` is expanded only after the one before it has run, which may have defined a macro.
    if (!startsWith(form, 'do')) return evaluate(currentMachine(), outer.expand(form));
    return itemsOf(form).reduce<Value>((_, inner, index) => (index === 0 ? null : evalIn(inner, scope)), null);
  });
}
