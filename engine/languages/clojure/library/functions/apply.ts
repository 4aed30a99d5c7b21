import { Closure, Native, RestArguments } from '../../../../machine/callable';
import type { NativeSpec } from '../../../../machine/natives';
import { host } from '../../../../values/host';
import { arraySeq, cons, firstItems, itemsOf, seq, walk, type Seq } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';

/** A native that takes its arguments as a sequence, which `apply` may leave endless. */
class OpenEnded extends Native {
  constructor(
    name: string,
    /** How many parameters come before the rest, which decides how far `apply` looks ahead. */
    readonly required: number,
    run: (args: Seq | null) => Value,
  ) {
    super(name, 0, Infinity, (args) => {
      const last = args.at(-1);
      return run(last instanceof RestArguments ? prepend(args.slice(0, -1), last.value) : arraySeq(args));
    });
  }
}

export function openEnded(required: number, run: (args: Seq | null) => Value): NativeSpec {
  return { named: (name) => new OpenEnded(name, required, run) };
}

/** The sequence of `items` and then those of `rest`. */
export function prepend(items: readonly Value[], rest: Value): Seq | null {
  return seq(items.reduceRight((tail, item) => cons(item, tail), rest));
}

/** Realizes as much of `args` as Clojure does to choose the arity of a function with a rest parameter. */
export function lookAhead(args: Seq | null, required: number): void {
  walk(args, required + 1);
}

/** Calls `callee` with the items of `args`. Those that go to a rest parameter stay lazy. */
export function applyTo(callee: Value, args: Seq | null): Value {
  const required = requiredBeforeRest(callee);
  if (required === undefined) return host.call(callee, itemsOf(args));
  lookAhead(args, required);
  const { cell: rest } = walk(args, required);
  const fixed = firstItems(args, required);
  return host.call(callee, rest === null ? fixed : [...fixed, new RestArguments(rest)]);
}

function requiredBeforeRest(callee: Value): number | undefined {
  if (callee instanceof OpenEnded) return callee.required;
  return callee instanceof Closure ? callee.lambda.arities.find(({ rest }) => rest)?.required : undefined;
}
