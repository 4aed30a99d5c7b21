import type { Arity, Form } from '../../../machine/forms';
import { NIL } from '../../../values/pair';
import type { Value } from '../../../values/value';
import { spineOf } from '../data/lists';
import { special, type Keyword } from '../expander/keyword';
import type { Use } from '../expander/use';
import type { Identifier } from '../syntax/identifier';

/** The names of `(a b)`, `(a . rest)` or `rest`. */
export function formalsOf(use: Use, formals: Value): { names: Identifier[]; rest: boolean } {
  const { items, tail } = spineOf(formals);
  return { names: use.distinct(tail === NIL ? items : [...items, tail]), rest: tail !== NIL };
}

export function arityOf(use: Use, formals: Value, body: readonly Value[], outer = use.scope): Arity {
  const { names, rest } = formalsOf(use, formals);
  const scope = outer.child();
  return { params: names.map((name) => scope.declare(name)), rest, body: use.expandBody(body, scope) };
}

export function lambdaOf(use: Use, arities: readonly Arity[]): Form {
  return { kind: 'lambda', name: use.context.name ?? '', arities, site: use.site };
}

/** The machine tries fixed arities first, so those that an earlier clause covers must go. */
function reachable(arities: readonly Arity[]): Arity[] {
  return arities.filter(
    ({ params, rest }, index) =>
      rest || !arities.slice(0, index).some((earlier) => earlier.rest && earlier.params.length - 1 <= params.length),
  );
}

export const PROCEDURE_FORMS: Record<string, Keyword> = {
  lambda: special('(lambda (parameter ...) body ...)', (use) => {
    const [formals, ...body] = use.operands(2);
    return lambdaOf(use, [arityOf(use, formals, body)]);
  }),
  'case-lambda': special('(case-lambda ((parameter ...) body ...) ...)', (use) => {
    const clauses = use.operands().map((clause) => use.list(clause, 2));
    return lambdaOf(use, reachable(clauses.map(([formals, ...body]) => arityOf(use, formals, body))));
  }),
};
