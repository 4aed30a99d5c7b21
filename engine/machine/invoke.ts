import { Kind } from '../trace/events';
import type { Site } from '../trace/site';
import { Fault } from '../values/errors';
import { Attributable, type Value } from '../values/value';
import { Activation } from './activation';
import { boxSlots, Closure, Native, RestArguments, type CompiledArity } from './callable';
import type { Machine } from './machine';
import type { Slots } from './nodes/node';
import { SUSPENDED, TAIL_CALL, type Frame, type Outcome } from './outcome';
import { runNative } from './restart';

/** Calls a function, and makes any tail calls that it ends in. */
export function invoke(machine: Machine, callee: Value, args: Value[], site: Site): Value | typeof SUSPENDED {
  const quick = args.length === 2 ? byShortcut(machine, callee, args[0], args[1], site) : undefined;
  return quick ?? invokeInFull(machine, callee, args, site);
}

/** The same, for a call that is known to have no shortcut. */
export function invokeInFull(machine: Machine, callee: Value, args: Value[], site: Site): Value | typeof SUSPENDED {
  if (callee instanceof Native && callee.isPlainFor?.(args) === true) return runPlain(machine, callee, args, site);
  const outcome = enter(machine, callee, args, site, machine.activation, null);
  return outcome === TAIL_CALL ? settle(machine, outcome) : (outcome as Value | typeof SUSPENDED);
}

/** Makes the same step as the whole call would. */
export function byShortcut(machine: Machine, callee: Value, left: Value, right: Value, site: Site): Value | undefined {
  if (typeof left !== 'number' || typeof right !== 'number' || !(callee instanceof Native)) return undefined;
  const result = callee.shortcut?.(left, right);
  if (result === undefined || site.origin !== 'program') return result;
  if (machine.sink === null) machine.step++;
  else recordPrimitive(machine, callee, [left, right], site, result);
  return result;
}

/** A plain call needs no activation, and nothing with which to restart it. */
function runPlain(machine: Machine, callee: Native, args: Value[], site: Site): Value {
  machine.site = site;
  const result = callee.run(args) as Value;
  if (site.origin === 'program') recordPrimitive(machine, callee, args, site, result);
  return result;
}

function recordPrimitive(machine: Machine, callee: Native, args: Value[], site: Site, result: Value): void {
  const token = machine.recordHere(Kind.Call, site, callee, args);
  machine.sink?.close(token, machine.step, result);
}

function enter(
  machine: Machine,
  callee: Value,
  args: Value[],
  site: Site,
  caller: Activation,
  replaced: Activation | null,
): Outcome {
  const isClosure = callee instanceof Closure;
  let step = 0;
  let token = caller.token;
  // A native that library code calls is a detail of that code. A closure always counts, so that every loop does.
  if (isClosure || site.origin === 'program' || replaced !== null) {
    const isTail = replaced !== null && replaced.step !== 0;
    const kind = isTail ? Kind.TailCall : Kind.Call;
    token = machine.record(kind, site, caller.token, replaced?.token ?? token, 0, callee, args, undefined);
    step = machine.step;
    if (isTail) machine.sink?.close(replaced.token, step, undefined);
  }
  const activation = new Activation(caller, callee, args, site, step, token, replaced?.replaced ?? replaced);
  machine.activation = activation;
  machine.site = site;
  if (activation.depth > machine.dialect.maxCallDepth) throw stackOverflow(machine);

  const callable = isClosure || callee instanceof Native ? callee : machine.dialect.callableFor(callee, args);
  if (callable instanceof Closure) return runClosure(machine, callable, args, activation);
  if (args.length < callable.minArgs || args.length > callable.maxArgs) {
    throw machine.dialect.arityFault(callable, args.length);
  }
  return leave(machine, runNative(machine, callable, args), activation);
}

function runClosure(machine: Machine, closure: Closure, args: Value[], activation: Activation): Outcome {
  const arity = closure.arityFor(args.length);
  if (arity === undefined) throw machine.dialect.arityFault(closure, args.length);
  const slots = bindArguments(machine, closure, arity, args);
  if (machine.mustSuspend(arity.height)) {
    machine.save(new BodyFrame(arity, slots));
    return leave(machine, SUSPENDED, activation);
  }
  machine.height += arity.height;
  const outcome = arity.body.run(machine, slots);
  machine.height -= arity.height;
  return leave(machine, outcome, activation);
}

function bindArguments(machine: Machine, closure: Closure, arity: CompiledArity, args: Value[]): Slots {
  const { required } = arity;
  const slots = new Array<Value>(arity.slotCount);
  slots[0] = closure;
  for (let index = 0; index < required; index++) slots[index + 1] = args[index];
  if (arity.rest) {
    const first = args[required];
    slots[required + 1] =
      first instanceof RestArguments ? first.value : machine.dialect.restArguments(args.slice(required));
  }
  if (arity.boxedSlots.length > 0) boxSlots(slots, arity);
  return slots;
}

/** Ends an activation with what its code gave, unless that is a tail call, which `settle` makes. */
function leave(machine: Machine, outcome: Outcome, activation: Activation): Outcome {
  if (outcome === SUSPENDED) return machine.save(new ReturnFrame(activation));
  if (outcome === TAIL_CALL) return outcome;
  let value = outcome as Value;
  const caller = activation.caller as Activation;
  if (typeof value === 'object' && value instanceof Attributable) {
    value = attribute(value, activation);
    if (activation.replaced !== null) value = attribute(value as Attributable, activation.replaced);
  }
  if (activation.step !== 0) {
    if (machine.step !== activation.step) {
      machine.record(Kind.Return, activation.site, caller.token, activation.token, 0, value, undefined, undefined);
    }
    machine.sink?.close(activation.token, machine.step, value);
  }
  machine.activation = caller;
  return value;
}

function attribute(value: Attributable, { callee, args, site }: Activation): Value {
  return callee instanceof Closure && callee.name !== '' ? value.returnedFrom(callee.name, args, site) : value;
}

function settle(machine: Machine, first: Outcome): Value | typeof SUSPENDED {
  let outcome = first;
  while (outcome === TAIL_CALL) {
    const { activation, nextCallee, nextArgs, nextSite } = machine;
    outcome = enter(machine, nextCallee, nextArgs, nextSite, activation.caller as Activation, activation);
  }
  return outcome as Value | typeof SUSPENDED;
}

export function stackOverflow(machine: Machine): Fault {
  const limit = machine.dialect.maxCallDepth.toLocaleString('en-US');
  return new Fault('stack-overflow', '', { hint: `Calls nest more than ${limit} deep. Does this recursion ever end?` });
}

class BodyFrame implements Frame {
  constructor(
    private readonly arity: CompiledArity,
    private readonly slots: Slots,
  ) {}

  resume(machine: Machine): Outcome {
    return this.arity.body.run(machine, machine.slotsToResume(this.slots));
  }
}

class ReturnFrame implements Frame {
  constructor(private readonly activation: Activation) {}

  resume(machine: Machine, outcome: Outcome): Outcome {
    return settle(machine, leave(machine, outcome, this.activation));
  }
}
