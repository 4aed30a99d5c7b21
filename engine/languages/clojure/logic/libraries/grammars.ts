import { Vector, vectorOf } from '../../../../values/collections';
import { host } from '../../../../values/host';
import { isSequence, isSequential, itemsOf, listOf, seq } from '../../../../values/sequences';
import { Sym } from '../../../../values/symbols';
import type { Value } from '../../../../values/value';
import { macro, type MacroTable } from '../../expander/macro';
import type { Scope } from '../../expander/scope';
import { code } from '../../expander/template';
import { gensym, startsWith } from '../../forms';
import { prStr } from '../../printer/print';
import { located, spanOf } from '../../reader/spans';
import { logic } from '../names';

// A grammar rule is a relation with two more arguments: the input, and what the rule leaves of it.

function isNamed(form: Value, name: string): boolean {
  const head = isSequential(form) ? seq(form)?.first : undefined;
  return head instanceof Sym && head.name === name;
}

/** How many parts of a rule's body take something off the input. */
function countReaders(body: readonly Value[]): number {
  const countOf = (part: Value): number =>
    isNamed(part, 'fresh') ? countReaders(itemsOf(part).slice(2)) : Number(!isNamed(part, '!dcg'));
  return body.reduce((sum: number, part) => sum + countOf(part), 0);
}

/** The goal for a rule's body, in which each part goes on where the one before it has left off. */
function threaded(body: readonly Value[], input: Sym, output: Sym, scope: Scope): Value {
  const between = Array.from({ length: Math.max(0, countReaders(body) - 1) }, () => gensym('rest__'));
  const points = [input, ...between, output];
  let done = 0;
  const goalFor = (part: Value): Value => {
    if (isNamed(part, 'fresh'))
      return code`(${logic('fresh')} ${itemsOf(part)[1]} ${itemsOf(part).slice(2).map(goalFor)})`;
    if (isNamed(part, '!dcg')) return itemsOf(part)[1] ?? null;
    done++;
    return located(reading(part, points[done - 1], points[done], scope), spanOf(part));
  };
  return code`(${logic('fresh')} [${between}] ${body.map(goalFor)})`;
}

function reading(part: Value, before: Sym, after: Sym, scope: Scope): Value {
  const isQuoted = startsWith(part, 'quote') && itemsOf(part)[1] instanceof Vector;
  const terminals = isQuoted ? itemsOf(part)[1] : part;
  if (!(terminals instanceof Vector)) return listOf([...(isSequence(part) ? itemsOf(part) : [part]), before, after]);
  if (terminals.size === 0) return code`(${logic('fresh')} [] (${logic('==')} ${before} ${after}))`;
  if (terminals.size > 1) {
    host.note(
      `core.logic reads only the first item of ${prStr(terminals)}. Give each item a vector of its own.`,
      scope.siteOf(part),
    );
  }
  return code`(${logic('conso')} ${isQuoted ? code`'${terminals.nth(0)}` : terminals.nth(0)} ${after} ${before})`;
}

function ends(): [Sym, Sym] {
  return [gensym('input__'), gensym('rest__')];
}

export const GRAMMAR_MACROS: MacroTable = {
  '-->': macro(1, Infinity, ([name, ...body], scope) => {
    const [input, output] = ends();
    return code`(defn ${name} [${input} ${output}] ${threaded(body, input, output, scope)})`;
  }),

  '-->e': macro(1, Infinity, ([name, ...bodies], scope) => {
    const [input, output] = ends();
    const clauses = bodies.map((body) =>
      located(vectorOf([threaded(itemsOf(body), input, output, scope)]), spanOf(body)),
    );
    return code`(defn ${name} [${input} ${output}] ${located(code`(${logic('conde')} ${clauses})`, scope.site)})`;
  }),

  'def-->e': macro(2, Infinity, ([name, params, ...clauses], scope) => {
    const [input, output] = ends();
    const expanded = clauses.map((clause) => {
      const [patterns = null, ...body] = itemsOf(clause);
      const padded = located(vectorOf([...itemsOf(patterns), new Sym('_'), new Sym('_')]), spanOf(patterns));
      return listOf([padded, threaded(body, input, output, scope)]);
    });
    return located(code`(${logic('defne')} ${name} [${itemsOf(params)} ${input} ${output}] ${expanded})`, scope.site);
  }),

  'def-->': macro(2, Infinity, (_, scope) => {
    const hint = 'def--> never compiles in core.logic, which is a flaw in the library. Use def-->e with one clause.';
    throw scope.error('class clojure.lang.LazySeq cannot be cast to class clojure.lang.IFn', hint);
  }),
};
