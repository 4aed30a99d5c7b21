import type { Value } from '../values/value';
import { Native, type Shortcut } from './callable';
import { native, type NativeSpec, type NativeTable } from './natives';

function exact(result: number): number | undefined {
  // Adding 0 turns the -0 of a product into 0.
  return Number.isSafeInteger(result) ? result + 0 : undefined;
}

/** What every language's arithmetic does with two small integers. */
const SHORTCUTS: ReadonlyMap<string, Shortcut> = new Map<string, Shortcut>([
  ['+', (left, right) => exact(left + right)],
  ['-', (left, right) => exact(left - right)],
  ['*', (left, right) => exact(left * right)],
  ['=', (left, right) => left === right],
  ['<', (left, right) => left < right],
  ['>', (left, right) => left > right],
  ['<=', (left, right) => left <= right],
  ['>=', (left, right) => left >= right],
]);

/** The table, with its natives of those names sparing such calls an activation. */
export function withIntegerShortcuts(table: NativeTable): NativeTable {
  const quickened = (spec: NativeSpec): NativeSpec => ({
    named: (name) => {
      const { minArgs, maxArgs, run, transfers } = native(name, spec);
      return new Native(name, minArgs, maxArgs, run, transfers, SHORTCUTS.get(name));
    },
  });
  return Object.fromEntries(
    Object.entries(table).map(([name, spec]) => [name, SHORTCUTS.has(name) ? quickened(spec) : spec]),
  );
}

const ALWAYS = (): boolean => true;

/** Marks a native as plain for the arguments that pass `test`: see `Native.isPlainFor`. */
export function plain(spec: NativeSpec, test: (args: readonly Value[]) => boolean = ALWAYS): NativeSpec {
  return {
    named: (name) => {
      const { minArgs, maxArgs, run } = native(name, spec);
      const isPlainFor = (args: readonly Value[]): boolean =>
        args.length >= minArgs && args.length <= maxArgs && test(args);
      return new Native(name, minArgs, maxArgs, run, false, undefined, isPlainFor);
    },
  };
}

/** A native of the expander's own, which only puts its arguments together. */
export function maker(name: string, make: (args: Value[]) => Value): Native {
  return new Native(name, 0, Infinity, make, false, undefined, ALWAYS);
}
