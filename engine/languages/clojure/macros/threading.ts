import { metaOf } from '../../../values/meta';
import { isSequence, itemsOf, listOf } from '../../../values/sequences';
import type { Value } from '../../../values/value';
import { macro, type MacroTable, type NativeMacro } from '../expander/macro';
import { code } from '../expander/template';
import { core, gensym, pairsIn } from '../forms';
import { located, spanOf } from '../reader/spans';
import type { Scope } from '../expander/scope';

/** The call that `step` becomes with `value` as its first or last argument. It stands where the step does. */
function threaded(value: Value, step: Value, isLast: boolean, scope: Scope): Value {
  const [head = null, ...args] = isSequence(step) ? itemsOf(step) : [step];
  const call = listOf(isLast ? [head, ...args, value] : [head, value, ...args]);
  return located(isSequence(step) ? call.withMeta(metaOf(step)) : call, spanOf(step) ?? scope.site);
}

function threading(isLast: boolean): NativeMacro {
  return macro(1, Infinity, ([start, ...steps], scope) =>
    steps.reduce((value, step) => threaded(value, step, isLast, scope), start),
  );
}

/** Binds `name` to `start`, and then to each of `steps` in turn. */
function rebinding(name: Value, start: Value, steps: Value[]): Value {
  return code`(let [${name} ${start} ${steps.slice(0, -1).flatMap((step) => [name, step])}] ${steps.at(-1) ?? name})`;
}

function conditional(arrow: string): NativeMacro {
  return macro(1, Infinity, ([start, ...clauses], scope) => {
    if (clauses.length % 2 === 1)
      throw scope.error(`cond${arrow} requires an even number of forms`, 'Each test needs one step after it.');
    const name = gensym();
    const steps = pairsIn(clauses).map(([test, step]) => code`(if ${test} (${core(arrow)} ${name} ${step}) ${name})`);
    return rebinding(name, start, steps);
  });
}

function untilNil(arrow: string): NativeMacro {
  return macro(1, Infinity, ([start, ...steps]) => {
    const name = gensym();
    return rebinding(
      name,
      start,
      steps.map((step) => code`(if (nil? ${name}) nil (${core(arrow)} ${name} ${step}))`),
    );
  });
}

export const THREADING_MACROS: MacroTable = {
  '->': threading(false),
  '->>': threading(true),
  'as->': macro(2, Infinity, ([start, name, ...steps]) => rebinding(name, start, steps)),
  'cond->': conditional('->'),
  'cond->>': conditional('->>'),
  'some->': untilNil('->'),
  'some->>': untilNil('->>'),

  doto: macro(1, Infinity, ([start, ...steps], scope) => {
    const name = gensym();
    return code`(let [${name} ${start}] ${steps.map((step) => threaded(name, step, false, scope))} ${name})`;
  }),

  '..': macro(2, Infinity, ([target, member, ...later]) => {
    const call = located(code`(. ${target} ${member})`, spanOf(member));
    return later.length === 0 ? call : code`(.. ${call} ${later})`;
  }),
};
