import type { Goal } from '../../../../logic/goals';
import { LogicVariable } from '../../../../logic/variable';
import { host } from '../../../../values/host';
import type { Value } from '../../../../values/value';
import { macro, type MacroTable } from '../../expander/macro';
import { core, isTruthy } from '../../forms';
import { castError } from '../../java/exceptions';
import { testGoal } from '../search/goals';
import { inPlace } from '../syntax/macros';

/** Compares what two terms are bound to by now. */
export function comparing(name: Value, test: Value, left: Value, right: Value): Goal {
  const { site } = host;
  return testGoal(String(name), [left, right], (state) => {
    const values = [state.walk(left), state.walk(right)];
    const fresh = values.find((value) => value instanceof LogicVariable);
    if (fresh === undefined || name === '=') return isTruthy(host.call(test, values));
    const hint = `${fresh.name || 'A variable'} has no value yet, and this goal cannot wait for one. Move it further down, or use fd/${name}.`;
    throw castError(fresh, 'java.lang.Number', { site, hint });
  });
}

export const COMPARISONS: MacroTable = Object.fromEntries(
  ['=', '<', '<=', '>', '>='].map((name) => [
    name,
    macro(2, 2, (terms, scope) => inPlace(scope, 'compare-test', name, core(name), ...terms)),
  ]),
);
