import type { Value } from '../values/value';
import { Native } from './callable';
import type { Outcome } from './outcome';

type Positional = (...args: Value[]) => Value;

/** A native that has no name yet. A plain function takes exactly as many arguments as it has parameters. */
export type NativeSpec = Positional | { readonly named: (name: string) => Native };

export type NativeTable = Readonly<Record<string, NativeSpec>>;

/** Takes from `minArgs` arguments up to as many as `run` has parameters, which must have no default values. */
export function optional(minArgs: number, run: Positional): NativeSpec {
  return { named: (name) => new Native(name, minArgs, run.length, spreadInto(run)) };
}

/** Takes `minArgs` or more, as one array, which it must not change. */
export function variadic(minArgs: number, run: (args: Value[]) => Value): NativeSpec {
  return { named: (name) => new Native(name, minArgs, Infinity, run) };
}

/** May end in `machine.tailCall` or `machine.callWithContinuation`. */
export function transferring(minArgs: number, maxArgs: number, run: (args: Value[]) => Outcome): NativeSpec {
  return { named: (name) => new Native(name, minArgs, maxArgs, run, true) };
}

export function native(name: string, spec: NativeSpec): Native {
  return typeof spec === 'function' ? new Native(name, spec.length, spec.length, spreadInto(spec)) : spec.named(name);
}

function spreadInto(run: Positional): (args: Value[]) => Value {
  switch (run.length) {
    case 1:
      return (args) => run(args[0]);
    case 2:
      return (args) => run(args[0], args[1]);
    case 3:
      return (args) => run(args[0], args[1], args[2]);
    default:
      return (args) => run(...args);
  }
}
