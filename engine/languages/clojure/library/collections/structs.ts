import { Native } from '../../../../machine/callable';
import { variadic, type NativeTable } from '../../../../machine/natives';
import { arrayMapOf, EMPTY_HASH_MAP, PersistentMap, type MapEntry } from '../../../../values/collections';
import { Fault } from '../../../../values/errors';
import type { Meta } from '../../../../values/meta';
import { Datum, type Value } from '../../../../values/value';
import { macro, type MacroTable } from '../../expander/macro';
import { code } from '../../expander/template';
import { cast, javaError } from '../../java/exceptions';
import { defineKind } from '../../java/kinds';
import { filled } from './constructors';

/** The keys that every map of one `defstruct` has. */
class Basis extends Datum {
  constructor(readonly keys: readonly Value[]) {
    super();
  }
}

const BASIS_CLASS = 'clojure.lang.PersistentStructMap$Def';
defineKind(Basis, { className: BASIS_CLASS });

/** A map whose basis keys come first, and cannot be removed. */
class StructMap extends PersistentMap {
  readonly className = 'clojure.lang.PersistentStructMap';

  constructor(
    readonly basis: Basis,
    private readonly fixed: PersistentMap,
    private readonly extra: PersistentMap = EMPTY_HASH_MAP,
    readonly meta: Meta = null,
  ) {
    super();
  }

  get size(): number {
    return this.fixed.size + this.extra.size;
  }

  get(key: Value): Value | undefined {
    return (this.fixed.has(key) ? this.fixed : this.extra).get(key);
  }

  assoc(key: Value, value: Value): StructMap {
    const { basis, fixed, extra, meta } = this;
    return fixed.has(key)
      ? new StructMap(basis, fixed.assoc(key, value), extra, meta)
      : new StructMap(basis, fixed, extra.assoc(key, value), meta);
  }

  dissoc(key: Value): StructMap {
    if (this.fixed.has(key)) throw javaError('RuntimeException', "Can't remove struct key");
    return new StructMap(this.basis, this.fixed, this.extra.dissoc(key), this.meta);
  }

  entries(): MapEntry[] {
    return [...this.fixed.entries(), ...this.extra.entries()];
  }

  empty(): StructMap {
    return struct(this.basis, []);
  }

  withMeta(meta: Meta): StructMap {
    return new StructMap(this.basis, this.fixed, this.extra, meta);
  }
}

function struct(definition: Value, values: readonly Value[]): StructMap {
  const basis = cast(definition, Basis, BASIS_CLASS);
  if (values.length > basis.keys.length) throw new Fault('argument', 'Too many arguments to struct constructor');
  return new StructMap(basis, arrayMapOf(basis.keys.flatMap((key, index) => [key, values[index] ?? null])));
}

function accessor(basis: Value, key: Value): Value {
  if (!struct(basis, []).has(key)) throw new Fault('argument', 'Not a key of struct');
  return new Native('accessor', 1, 1, ([value]) => {
    const map = cast(value, StructMap, 'clojure.lang.PersistentStructMap');
    if (map.basis !== basis) throw javaError('RuntimeException', 'Accessor/struct mismatch');
    return map.get(key) ?? null;
  });
}

export const STRUCTS: NativeTable = {
  'create-struct': variadic(1, (keys) => new Basis(keys)),
  struct: variadic(1, ([basis, ...values]) => struct(basis, values)),
  'struct-map': variadic(1, ([basis, ...keysAndValues]) => filled(struct(basis, []), keysAndValues)),
  accessor,
};

export const STRUCT_MACROS: MacroTable = {
  defstruct: macro(1, Infinity, ([name, ...keys]) => code`(def ${name} (create-struct ${keys}))`),
};
