import { optional, variadic, type NativeTable } from '../../../machine/natives';
import type { LazyShape } from '../../../trace/shape';
import { Fault, Raised } from '../../../values/errors';
import { host } from '../../../values/host';
import { arraySeq, LazySeq } from '../../../values/sequences';
import type { Value } from '../../../values/value';
import { classNamed, isInstance } from '../java/classes';
import { cast, castError, javaError, Throwable, UNSUPPORTED } from '../java/exceptions';
import { defineKind } from '../java/kinds';
import type { JavaMembers } from '../java/members';
import { nil } from '../forms';
import { withPresentBindings } from '../library/language/vars';
import { doubleOf } from '../../../values/numbers/contagion';
import { asNumber } from '../library/numbers/tower';
import { map, transformed } from '../library/sequences/mapping';
import { withCleanup } from '../namespaces/bindings';
import { world } from '../namespaces/world';
import type { Eventual } from '../printer/objects';
import { textOf } from '../printer/print';
import { methodFor } from '../types/user-class';
import { Delay } from './delay';
import { deref } from './deref';
import { Cell } from './reference';

/**
 * There is one thread. A future runs whole, when the program waits for anything or its form ends. Sleeping takes no
 * real time, but moves a clock by which timeouts are decided.
 */
function scheduler(): { waiting: Future[]; now: number; running: number; undelivered: number } {
  return { waiting: [], now: 0, running: 0, undelivered: 0 };
}

class Future extends Delay {
  /** When it ends on the scheduler's clock. Until it has run, when it started. */
  endsAt = world().part(scheduler).now;
  isCancelled = false;

  get isDone(): boolean {
    return this.isCancelled || (this.content !== undefined && this.endsAt <= world().part(scheduler).now);
  }

  override compute(): Value {
    const time = world().part(scheduler);
    const callersTime = host.once(() => {
      const { now } = time;
      Object.assign(time, { now: this.endsAt, running: time.running + 1 });
      return now;
    });
    return withCleanup(
      () => super.compute(),
      () => {
        this.endsAt = time.now;
        Object.assign(time, { now: callersTime, running: time.running - 1 });
      },
    );
  }

  override deref(): Value {
    if (this.isCancelled) throw javaError('CancellationException', null);
    const content = this.force();
    const time = world().part(scheduler);
    time.now = Math.max(time.now, this.endsAt);
    if (this.status !== 'failed') return content;
    const cause = content as Throwable;
    throw new Raised(
      cause.javaClass === UNSUPPORTED ? cause : new Throwable(classNamed('ExecutionException'), textOf(cause), cause),
    );
  }

  override shape(): LazyShape {
    return { ...super.shape(), noun: 'future' };
  }
}

class JavaThread extends Future {}

class Promised extends Cell implements Eventual {
  readonly noun = 'promise';
  status: Eventual['status'] = 'pending';
  deliveredAt = 0;

  deliver(value: Value): Value {
    if (this.status === 'ready') return null;
    const time = world().part(scheduler);
    this.store(value);
    this.status = 'ready';
    this.deliveredAt = time.now;
    time.undelivered--;
    return this;
  }

  /** Runs futures until one delivers, and tells whether one has. */
  arrives(): boolean {
    runFutures(() => this.status === 'ready');
    return this.status === 'ready';
  }
}

defineKind(Future, { className: 'clojure.core$future_call$reify', superclass: 'IDeref' });
defineKind(JavaThread, { className: 'java.lang.Thread' });
defineKind(Promised, {
  className: 'clojure.core$promise$reify',
  superclass: 'IDeref',
  call: (promise, [value = null]) => promise.deliver(value),
  deref(promise) {
    if (promise.arrives()) return promise.content;
    throw new Fault('unsupported', 'Unfoldo does not support waiting for a promise that no waiting future delivers');
  },
});

function runFutures(isEnough: () => boolean): void {
  host.loop(world().part(scheduler).waiting, (waiting) => {
    const future = host.once(() => (isEnough() ? undefined : waiting.shift()));
    if (future?.isCancelled === false) future.force();
    return future !== undefined;
  });
}

/** For the end of a form. A future might wait for a promise that a later form delivers, so then they all stay put. */
export function runFuturesUnlessBlocked(): void {
  const time = world().part(scheduler);
  if (host.once(() => time.waiting.length > 0)) runFutures(() => time.undelivered > 0);
}

function sleep(milliseconds: Value): null {
  const time = world().part(scheduler);
  if (host.once(() => time.running > 0)) {
    host.note(
      'Unfoldo runs each future whole, one after another, so their effects can come in another order than on the JVM.',
    );
  } else runFutures(() => false);
  host.once(() => (time.now += doubleOf(asNumber(milliseconds))));
  return null;
}

function millisecondsSlept(): number {
  return host.once(() => world().part(scheduler).now);
}

/** The time of day in milliseconds, which steps and sleeps move on. */
export function clock(): number {
  return host.clock() + millisecondsSlept();
}

function start(future: Future): Future {
  world().part(scheduler).waiting.push(future);
  return future;
}

function derefWithin(target: Value, patience: Value, otherwise: Value): Value {
  const deadline = millisecondsSlept() + doubleOf(asNumber(patience));
  if (target instanceof Promised)
    return target.arrives() && target.deliveredAt <= deadline ? target.content : otherwise;
  const future = cast(target, Future, 'java.util.concurrent.Future');
  if (!future.isCancelled) future.force();
  return future.endsAt <= deadline ? future.deref() : otherwise;
}

function isRealized(value: Value): Value {
  if (value instanceof Future) return value.isDone;
  if (value instanceof Promised) return value.status === 'ready';
  if (value instanceof LazySeq && isInstance(value, 'clojure.lang.IPending')) return value.isRealized;
  if (value instanceof Delay) return value.content !== undefined;
  const method = methodFor('isRealized', [value]);
  if (method === undefined) throw castError(value, 'clojure.lang.IPending');
  return host.call(method, [value]);
}

function asFuture(value: Value): Future {
  return cast(value, Future, 'java.util.concurrent.Future');
}

export const FUTURES: NativeTable = {
  deref: optional(1, (target, patience, otherwise) =>
    patience === undefined ? deref(target) : derefWithin(target, patience, otherwise ?? null),
  ),
  'realized?': isRealized,
  'delay?': (value) => value instanceof Delay && !(value instanceof Future),
  force: (value) => (value instanceof Delay && !(value instanceof Future) ? value.deref() : value),

  'future-call'(body) {
    const run = withPresentBindings(body);
    return start(new Future(() => host.call(run, [])));
  },
  'future?': (value) => value instanceof Future,
  'future-done?': (future) => asFuture(future).isDone,
  'future-cancelled?': (future) => asFuture(future).isCancelled,
  'future-cancel': (future) => !asFuture(future).isDone && (asFuture(future).isCancelled = true),
  pmap: variadic(2, map),
  pcalls: variadic(0, (bodies) => transformed(arraySeq(bodies), (body) => host.call(body, []))),

  promise() {
    world().part(scheduler).undelivered++;
    return new Promised(null);
  },
  deliver: (promise, value) => host.call(promise, [value]),
};

export const THREADS: JavaMembers = {
  'java.lang.Thread': {
    construct: (body) => new JavaThread(() => host.call(body, [])),
    statics: { sleep },
    methods: {
      start: (thread) => nil(start(asFuture(thread))),
      join(thread) {
        const outcome = asFuture(thread).force();
        if (asFuture(thread).status === 'failed') host.note(`A thread ended with ${textOf(outcome)}`);
        return null;
      },
    },
  },
};
