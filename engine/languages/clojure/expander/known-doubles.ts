/**
 * Clojure's compiler knows some expressions to be doubles, and programs can tell: `(/ 1.0 0)` is infinite, while the
 * same division of two values of unknown type is an error.
 */
import { Native } from '../../../machine/callable';
import { constant, type Form, type FormOf, type Variable } from '../../../machine/forms';
import { Flonum } from '../../../values/numbers/types';
import type { Sym } from '../../../values/symbols';
import { CORE, isSymbol, option } from '../forms';
import { DOUBLE_DIVISION } from '../library/numbers/arithmetic';
import { Var } from '../namespaces/var';

const ALWAYS_DOUBLE =
  /^(double|float|Double\/parseDouble|(Math|clojure\.math)\/(?!round|abs|max|min|floor.|get|.*[eE]xact).*)$/;
const DOUBLE_IF_AN_OPERAND_IS = /^([-+*/]|inc|dec|quot|rem|abs|Math\/(abs|max|min))$/;

const knownDoubles = new WeakSet<Form | Variable>();

function isKnownDouble(form: Form): boolean {
  if (form.kind === 'constant') return form.value instanceof Flonum;
  return knownDoubles.has(form.kind === 'local' ? form.variable : form);
}

function nameOf(callee: Form): string {
  if (callee.kind === 'constant' && callee.value instanceof Native) return callee.value.name;
  if (callee.kind !== 'global' || !(callee.global instanceof Var)) return '';
  return callee.global.symbol.ns === CORE ? callee.global.name : callee.global.symbol.fullName;
}

export function noteBinding(variable: Variable, init: Form): void {
  if (isKnownDouble(init)) knownDoubles.add(variable);
}

export function noteHint(variable: Variable, name: Sym): void {
  if (isSymbol(option(name.meta, 'tag') ?? null, 'double')) knownDoubles.add(variable);
}

/** Notes whether a call gives a double, and gives the call as Clojure would compile it. */
export function typedCall(call: FormOf<'call'>): Form {
  const name = nameOf(call.callee);
  if (!ALWAYS_DOUBLE.test(name) && !(DOUBLE_IF_AN_OPERAND_IS.test(name) && call.args.some(isKnownDouble))) return call;
  const typed = name === '/' ? { ...call, callee: constant(DOUBLE_DIVISION) } : call;
  knownDoubles.add(typed);
  return typed;
}
