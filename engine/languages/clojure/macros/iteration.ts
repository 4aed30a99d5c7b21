import { Keyword } from '../../../values/symbols';
import type { Value } from '../../../values/value';
import { macro, type MacroTable } from '../expander/macro';
import type { Scope } from '../expander/scope';
import { code } from '../expander/template';
import { gensym } from '../forms';
import { SKIP, STOP } from '../library/language/comprehension';
import { located } from '../reader/spans';
import { bindingPairs, onlyBinding } from './checks';

/** One `name collection` of a `for` or `doseq`, with the `:let`, `:when` and `:while` that follow it. */
interface Level {
  readonly target: Value;
  readonly source: Value;
  readonly modifiers: [Keyword, Value][];
}

function levelsIn(macroName: string, bindings: Value, scope: Scope): Level[] {
  const levels: Level[] = [];
  for (const [target, source] of bindingPairs(macroName, bindings, scope)) {
    if (!(target instanceof Keyword)) levels.push({ target, source, modifiers: [] });
    else if (levels.length > 0 && /^(let|when|while)$/.test(target.fullName))
      levels.at(-1)?.modifiers.push([target, source]);
    else
      throw scope.error(
        `Invalid '${macroName}' keyword :${target.fullName}`,
        'After a name and a collection may come :let, :when and :while.',
        bindings,
      );
  }
  return levels;
}

/** `body` under a level's modifiers. A failed `:when` gives `skip`, and a failed `:while` gives `stop`. */
function modified({ modifiers }: Level, body: Value, skip: Value, stop: Value): Value {
  return modifiers.reduceRight((inner, [{ name }, form]) => {
    return name === 'let' ? code`(let ${form} ${inner})` : code`(if ${form} ${inner} ${name === 'when' ? skip : stop})`;
  }, body);
}

export const ITERATION_MACROS: MacroTable = {
  for: macro(2, 2, ([bindings, body], scope) => {
    const levels = levelsIn('for', bindings, scope);
    if (levels.length === 0) throw scope.error('for requires a name and a collection', undefined, bindings);
    return levels.reduceRight(
      (inner, level, index) => {
        const each = code`(fn [item#] (let [${level.target} item#] ${modified(level, inner, SKIP, STOP)}))`;
        const helper = index === levels.length - 1 ? code`unfoldo.runtime/for` : code`unfoldo.runtime/for-nested`;
        return located(code`(${helper} ${level.source} ${each})`, index === 0 ? scope.site : undefined);
      },
      code`(unfoldo.runtime/yield ${body})`,
    );
  }),

  doseq: macro(1, Infinity, ([bindings, ...body], scope) =>
    levelsIn('doseq', bindings, scope).reduceRight(
      (inner, level) => {
        const cell = gensym('seq__');
        const onward = (): Value => code`(recur (next ${cell}))`;
        const round = modified(level, code`(do ${inner} ${onward()})`, onward(), null);
        return code`(loop [${cell} (seq ${level.source})] (when ${cell} (let [${level.target} (first ${cell})] ${round})))`;
      },
      code`(do ${body})`,
    ),
  ),

  dotimes: macro(1, Infinity, ([bindings, ...body], scope) => {
    const [index, count] = onlyBinding('dotimes', bindings, scope);
    return code`(let [n# (long ${count})] (loop [${index} 0] (when (< ${index} n#) ${body} (recur (unchecked-inc ${index})))))`;
  }),

  while: macro(1, Infinity, ([test, ...body]) => code`(loop [] (when ${test} ${body} (recur)))`),

  amap: macro(4, 4, ([array, index, result, form]) => {
    return code`(let [a# ${array} ${result} (aclone a#)] (dotimes [${index} (alength a#)] (aset ${result} ${index} ${form})) ${result})`;
  }),

  areduce: macro(5, 5, ([array, index, result, start, form]) => {
    return code`(let [n# (alength ${array})]
      (loop [${index} 0 ${result} ${start}] (if (< ${index} n#) (recur (inc ${index}) ${form}) ${result})))`;
  }),
};
