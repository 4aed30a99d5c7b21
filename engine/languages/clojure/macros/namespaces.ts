import { EMPTY_MAP, PersistentMap } from '../../../values/collections';
import { isSequential, itemsOf } from '../../../values/sequences';
import { Keyword, Sym } from '../../../values/symbols';
import type { Value } from '../../../values/value';
import { macro, type MacroTable } from '../expander/macro';
import type { Scope } from '../expander/scope';
import { code } from '../expander/template';
import { core, isSimpleSymbol, startsWith } from '../forms';
import { textOf } from '../printer/print';
import { located, spanOf } from '../reader/spans';
import { malformed } from './checks';

const CLAUSES = /^(require|use|import|refer|refer-clojure|load|gen-class)$/;

function quoted(form: Value): Value {
  return code`(quote ${form})`;
}

function clauseOf(form: Value, scope: Scope): { name: string; args: Value[]; form: Value } {
  const [head, ...args] = isSequential(form) ? itemsOf(form) : [];
  if (head instanceof Keyword && CLAUSES.test(head.fullName)) return { name: head.name, args, form };
  throw malformed('ns', 'Each clause of ns starts with a keyword: (:require [clojure.string :as str]).', scope, form);
}

export const NAMESPACE_MACROS: MacroTable = {
  ns: macro(0, Infinity, ([name = null, ...forms], scope) => {
    if (!isSimpleSymbol(name)) throw malformed('ns', 'ns needs a plain name first, with no quote.', scope, name);
    let meta = name.meta ?? EMPTY_MAP;
    if (typeof forms[0] === 'string') meta = meta.assoc(Keyword.of('doc'), forms.shift() as Value);
    if (forms[0] instanceof PersistentMap) meta = meta.conj(forms.shift() as Value);
    const clauses = forms.map((form) => clauseOf(form, scope)).filter((clause) => clause.name !== 'gen-class');
    const calls = clauses.map((clause) =>
      located(code`(${core(clause.name)} ${clause.args.map(quoted)})`, spanOf(clause.form)),
    );
    const referCore = clauses.some((clause) => clause.name === 'refer-clojure')
      ? []
      : code`(refer (quote clojure.core))`;
    const annotate = meta.size === 0 ? [] : code`(reset-meta! *ns* ${quoted(meta)})`;
    return code`(do (in-ns ${quoted(name)}) ${annotate} ${referCore} ${calls} (unfoldo.runtime/mark-loaded ${quoted(name)}))`;
  }),

  'refer-clojure': macro(0, Infinity, (filters) => code`(refer (quote clojure.core) ${filters})`),

  import: macro(0, Infinity, (specs) => {
    const names = specs.flatMap((written) => {
      const spec = startsWith(written, 'quote') ? itemsOf(written)[1] : written;
      if (spec instanceof Sym) return [spec.name];
      const [prefix, ...classes] = itemsOf(spec).map(textOf);
      return classes.map((name) => `${prefix}.${name}`);
    });
    return code`(do ${names.map((name) => code`(clojure.core/import* ${name})`)})`;
  }),
};
