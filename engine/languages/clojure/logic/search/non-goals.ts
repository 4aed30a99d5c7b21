import { LogicVariable } from '../../../../logic/variable';
import { Closure, Native } from '../../../../machine/callable';
import type { Site } from '../../../../trace/site';
import { PersistentMap, PersistentSet, Vector } from '../../../../values/collections';
import { Fault } from '../../../../values/errors';
import { host } from '../../../../values/host';
import { isSequence } from '../../../../values/sequences';
import { Named } from '../../../../values/symbols';
import { Datum, type Value } from '../../../../values/value';
import { arityFault } from '../../calling';
import { castError } from '../../java/exceptions';
import { kindOf } from '../../java/kinds';
import { prStr } from '../../printer/print';

const COMBINE = 'To use several goals as one, write (all …), (and* goals) or (everyg relation items).';

/** core.logic calls whatever stands in a goal's place. Raises the error that this leads to, or notes what it hides. */
export function checkGoal(value: Value, site: Site): void {
  if (value instanceof Closure || value instanceof Native) return checkFunction(value, site);
  if (value instanceof Vector) {
    throw new Fault('argument', 'Key must be integer', { site, hint: `A vector is not a goal. ${COMBINE}` });
  }
  if (!(value instanceof Datum) || kindOf(value).call === undefined) {
    throw castError(value, 'clojure.lang.IFn', { site, hint: hintFor(value) });
  }
  if (value instanceof Named || value instanceof PersistentMap || value instanceof PersistentSet) {
    const what = value instanceof Named ? prStr(value) : `This ${value instanceof PersistentMap ? 'map' : 'set'}`;
    const advice =
      value instanceof Named && value.name === 'else' ? ' For a clause that always applies, use succeed.' : '';
    host.note(`${what} is not a goal. core.logic calls it like one and gets nil, so this branch fails.${advice}`, site);
  }
}

function checkFunction(callee: Closure | Native, site: Site): void {
  const takesState = callee instanceof Closure ? callee.arityFor(1) : callee.minArgs <= 1 && callee.maxArgs >= 1;
  if (takesState) return;
  const hint =
    `${callee.name || 'This function'} stands where a goal should, without having been called. ` +
    'Are its parentheses missing, or the brackets around a clause of conde?';
  throw new Fault('arity', arityFault(callee, 1).message, { site, hint });
}

function hintFor(value: Value): string {
  if (value === null) {
    return 'This gives nil where a goal should be. Every branch of an if or a when must give a goal, such as succeed or fail. To print, use log.';
  }
  if (typeof value === 'boolean') {
    return `This gives ${value} where a goal should be. To unify, use the == of core.logic. To test a value, use pred or project.`;
  }
  if (value instanceof LogicVariable)
    return 'A logic variable is not a goal. To run a goal that it holds, project it first.';
  return isSequence(value)
    ? `A sequence is not a goal. ${COMBINE}`
    : 'This value is not a goal. To give it to a variable, use ==.';
}
