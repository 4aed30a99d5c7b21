import { currentMachine } from '../../../machine/machine';
import { optional, variadic, type NativeTable } from '../../../machine/natives';
import { Fault } from '../../../values/errors';
import { host } from '../../../values/host';
import { Datum, type Value } from '../../../values/value';
import { cast } from '../java/exceptions';
import { defineKind } from '../java/kinds';
import { withBindings, withCleanup } from '../namespaces/bindings';
import { Var } from '../namespaces/var';
import { world } from '../namespaces/world';
import { configured } from './atoms';
import { notifyWatchers, Reference, validate } from './reference';

class Ref extends Reference {
  readonly noun = 'ref';
  minHistory: Value = 0;
  maxHistory: Value = 10;
}

defineKind(Ref, {
  className: 'clojure.lang.Ref',
  call: ({ content }, args) => currentMachine().tailCall(content, args),
});

/** With one thread, a transaction never meets another. It changes its refs in place, and undoes that if it fails. */
class Transaction extends Datum {
  isCommitted = false;
  readonly originals = new Map<Ref, Value>();
  /** What waits for it to succeed: the actions that it has sent to agents. */
  readonly afterwards: (() => void)[] = [];
}

/** The transaction is held in a binding, so that it ends however its form does. */
function transactionVar(): Var {
  const variable = Object.assign(new Var(null, 'transaction'), { isDynamic: true });
  variable.setRoot(null);
  return variable;
}

export function presentTransaction(): Transaction | null {
  return host.once(() => world().part(transactionVar).get() as Transaction | null);
}

function runInTransaction(body: Value): Value {
  if (presentTransaction() !== null) return host.call(body, []);
  const transaction = host.once(() => new Transaction());
  const { originals, afterwards } = transaction;
  const attempt = (): Value => {
    const value = withBindings([[world().part(transactionVar), transaction]], () => host.call(body, []));
    for (const ref of originals.keys()) validate(ref.validator, ref.content);
    transaction.isCommitted = true;
    return value;
  };
  const result = withCleanup(attempt, () => {
    if (!transaction.isCommitted) for (const [ref, original] of originals) ref.store(original);
  });
  const changes = host.once(() =>
    [...originals].map(([ref, before]) => ({ ref, before, watches: ref.watches, after: ref.content })),
  );
  for (const { ref, watches, before, after } of changes) notifyWatchers(ref, watches, before, after);
  for (const action of afterwards) action();
  return result;
}

function asRef(value: Value): Ref {
  return cast(value, Ref, 'clojure.lang.Ref');
}

function requireTransaction(): Transaction {
  const transaction = presentTransaction();
  if (transaction === null)
    throw new Fault('state', 'No transaction running', { hint: 'A ref changes only inside dosync.' });
  return transaction;
}

function alter(target: Value, change: (value: Value) => Value): Value {
  const ref = asRef(target);
  const { originals } = requireTransaction();
  const value = change(host.once(() => ref.content));
  if (!originals.has(ref)) originals.set(ref, ref.content);
  ref.store(value);
  return value;
}

const alterByCall = variadic(2, ([ref, change, ...args]) => alter(ref, (value) => host.call(change, [value, ...args])));

function historyLimit(limit: 'minHistory' | 'maxHistory'): NativeTable[string] {
  return optional(1, (ref, value) =>
    value === undefined ? asRef(ref)[limit] : Object.assign(asRef(ref), { [limit]: value }),
  );
}

export const REFS: NativeTable = {
  ref: variadic(1, ([value, ...options]) => configured(new Ref(value), options)),
  alter: alterByCall,
  commute: alterByCall,
  'ref-set': (ref, value) => alter(ref, () => value),
  ensure: (ref) => requireTransaction() && asRef(ref).content,
  'ref-history-count': (ref) => asRef(ref) && 0,
  'ref-min-history': historyLimit('minHistory'),
  'ref-max-history': historyLimit('maxHistory'),
};

export const REF_HELPERS: NativeTable = {
  transact: runInTransaction,
  'in-transaction?': () => presentTransaction() !== null,
};
