import type { Sym } from '../../../values/symbols';
import { classNamed, isKnownClass, JavaClass } from '../java/classes';
import type { Namespace } from './namespace';
import type { Var } from './var';
import { world } from './world';

/** Classes of these packages may well exist, so using an unknown one is unsupported rather than an error. */
const JAVA_CLASS = /^(?:javax?|clojure\.lang)\.(?:[a-z]\w*\.)*[A-Z][\w$]*$/;

/** The namespace that `name` means in `from`, as an alias or in full. */
export function namespaceFor(name: string, from = world().currentNs): Namespace | undefined {
  return from.aliases.get(name) ?? world().namespaces.get(name);
}

/** The class that `name` means in `from`, as an import or in full. */
export function classFor(name: string, from = world().currentNs): JavaClass | undefined {
  const meaning = from.mappings.get(name) ?? world().classes.get(name);
  if (meaning !== undefined) return meaning instanceof JavaClass ? meaning : undefined;
  return isKnownClass(name) || JAVA_CLASS.test(name) ? classNamed(name) : undefined;
}

export function resolveSymbol({ name, ns }: Sym, from: Namespace = world().currentNs): Var | JavaClass | undefined {
  if (ns !== null) return namespaceFor(ns, from)?.interned(name);
  return from.mappings.get(name) ?? classFor(name, from);
}
