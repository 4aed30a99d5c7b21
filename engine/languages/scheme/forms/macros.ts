import { NIL, Pair, pairsOf } from '../../../values/pair';
import type { Value } from '../../../values/value';
import { expandMacros } from '../expander/expand';
import { definition, special, SpecialForm, type Keyword, type Macro } from '../expander/keyword';
import type { Scope } from '../expander/scope';
import { syntaxRules } from '../expander/syntax-rules';
import type { Use } from '../expander/use';
import { Identifier } from '../syntax/identifier';
import { columnsOf } from './binding';
import { proceduralMacro } from './syntax-case';

/** A form that stands for a macro, as `syntax-rules` does. */
class TransformerForm extends SpecialForm {
  constructor(
    usage: string,
    readonly makeMacro: (use: Use) => Macro,
  ) {
    super(`Write it as (define-syntax name ${usage}).`, (use) => {
      throw use.error();
    });
  }
}

function macroOf(use: Use, transformer: Value, scope: Scope): Macro {
  const expanded = expandMacros(transformer, { ...use.context, scope, site: use.site });
  if (expanded.keyword instanceof TransformerForm) return expanded.keyword.makeMacro(expanded);
  return proceduralMacro(use, expanded.form, scope);
}

function localMacros(name: string, isRecursive: boolean): SpecialForm {
  return special(`(${name} ((name (syntax-rules ...)) ...) body ...)`, (use) => {
    const [clauses, ...body] = use.operands(2);
    const [names, transformers] = columnsOf(use, clauses);
    const scope = use.scope.child();
    use.distinct(names).forEach(({ name }, index) => {
      scope.bind(name, macroOf(use, transformers[index], isRecursive ? scope : use.scope));
    });
    return use.expandBody(body, scope);
  });
}

const RULES = '(literal ...) (pattern template) ...';

export const syntaxIdRules = new TransformerForm(`(syntax-id-rules ${RULES})`, (use) =>
  syntaxRules(use, use.operands(1), true),
);

export const defineSyntaxRule = definition('(define-syntax-rule (name pattern ...) template)', (use) => {
  const rule = use.operands(2, 2);
  const name = use.identifier(rule[0] instanceof Pair ? rule[0].head : undefined);
  use.scope.bind(name.name, syntaxRules(use, [NIL, pairsOf(rule)], false));
});

export const MACRO_FORMS: Record<string, Keyword> = {
  'define-syntax': definition(`(define-syntax name (syntax-rules ${RULES}))`, (use) => {
    const [target, ...forms] = use.operands(2);
    if (target instanceof Identifier && forms.length > 1) throw use.error();
    const [name, transformer] =
      target instanceof Pair ? [target.head, use.code`(lambda ${target.tail} ${forms})`] : [target, forms[0]];
    use.scope.bind(use.identifier(name).name, macroOf(use, transformer, use.scope));
  }),
  'let-syntax': localMacros('let-syntax', false),
  'letrec-syntax': localMacros('letrec-syntax', true),
  'syntax-rules': new TransformerForm(`(syntax-rules ${RULES})`, (use) => syntaxRules(use, use.operands(1), false)),
};
