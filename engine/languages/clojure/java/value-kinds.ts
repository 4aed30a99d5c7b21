import { Closure, Native, RestArguments, type Callable } from '../../../machine/callable';
import { Char } from '../../../values/char';
import { Collection } from '../../../values/collection';
import { PersistentMap, PersistentSet, Vector } from '../../../values/collections';
import { installDescriber } from '../../../values/describe';
import { Fault } from '../../../values/errors';
import { BigInteger, Decimal, Flonum, JavaBigInteger, Ratio, Single } from '../../../values/numbers/types';
import { Pattern } from '../../../values/regex/pattern';
import { LazySeq } from '../../../values/sequences';
import { Keyword, Named, Sym } from '../../../values/symbols';
import type { Datum, Value } from '../../../values/value';
import { qualifiedNameOf } from '../calling';
import { get, indexOf, nth } from '../library/collections/access';
import { inspect } from '../printer/inspect';
import { textOf } from '../printer/print';
import { classNameOf, defineKind } from './kinds';

installDescriber({ className: classNameOf, text: textOf });

const CLASS_NAMES: readonly [{ prototype: Datum }, string][] = [
  [Char, 'java.lang.Character'],
  [Flonum, 'java.lang.Double'],
  [Single, 'java.lang.Float'],
  [Ratio, 'clojure.lang.Ratio'],
  [BigInteger, 'clojure.lang.BigInt'],
  [JavaBigInteger, 'java.math.BigInteger'],
  [Decimal, 'java.math.BigDecimal'],
  [Keyword, 'clojure.lang.Keyword'],
  [Sym, 'clojure.lang.Symbol'],
];

for (const [type, className] of CLASS_NAMES) defineKind(type, { className });
defineKind(Collection, { className: ({ className }) => className });
defineKind(LazySeq, { className: ({ className }) => className });
defineKind(Pattern, { className: 'java.util.regex.Pattern', text: ({ source }) => source });
defineKind(RestArguments, { shape: ({ value }, limit) => inspect(value, limit) });

for (const type of [Native, Closure]) {
  defineKind<Callable>(type, {
    className: (callee) => qualifiedNameOf(callee).replace('/', '$').replaceAll('-', '_'),
    superclass: 'clojure.lang.AFunction',
  });
}

/** Refuses a call of `callee` that does not have from 1 to `most` arguments. */
function checkCount(callee: Value, { length }: Value[], most: number): void {
  if (length >= 1 && length <= most) return;
  const name = callee instanceof Keyword ? textOf(callee) : classNameOf(callee);
  const hint = `Calling this looks something up, and so takes 1${most > 1 ? ' or 2 arguments' : ' argument'}.`;
  throw new Fault('arity', `Wrong number of args (${length}) passed to: ${name}`, { hint });
}

defineKind(Named, {
  call(key, args) {
    checkCount(key, args, 2);
    return get(args[0], key, args[1]);
  },
});

for (const type of [PersistentMap, PersistentSet]) {
  defineKind<Datum>(type, {
    call(collection, args) {
      checkCount(collection, args, 2);
      return get(collection, args[0], args[1]);
    },
  });
}

defineKind(Vector, {
  call(vector, args) {
    checkCount(vector, args, 1);
    if (indexOf(args[0]) === undefined) throw new Fault('argument', 'Key must be integer');
    return nth(vector, args[0]);
  },
});
