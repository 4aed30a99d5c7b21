import { MadeNative, Native } from '../../../../machine/callable';
import { native, type NativeSpec } from '../../../../machine/natives';
import { host } from '../../../../values/host';
import type { Value } from '../../../../values/value';
import { isTruthy } from '../../forms';

/** Whether `predicate` gives a true value for `item`. */
export function holds(predicate: Value, item: Value): boolean {
  return isTruthy(host.call(predicate, [item]));
}

/** `first`, and then the arguments from `start` on. A spread would make room for sixteen more. */
export function withFirst(first: Value, args: readonly Value[], start: number): Value[] {
  if (args.length === start) return [first];
  const passed = args.slice(start - 1);
  passed[0] = first;
  return passed;
}

/** A function of any number of arguments, as `comp` and `partial` make. */
export function anyArity(name: string, run: (args: Value[]) => Value): Native {
  return new MadeNative(name, 0, Infinity, run);
}

/** Takes exactly as many arguments as one of `arities` has parameters. Their counts must leave no gap. */
export function overloaded(...arities: ((...args: Value[]) => Value)[]): NativeSpec {
  const fewest = arities[0].length;
  return {
    named(name) {
      const natives = arities.map((run) => native(name, run));
      return new Native(name, fewest, fewest + arities.length - 1, (args) => natives[args.length - fewest].run(args));
    },
  };
}
