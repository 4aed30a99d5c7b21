import { MadeNative, type Native } from '../../../../machine/callable';
import { host } from '../../../../values/host';
import type { Value } from '../../../../values/value';

/** Hands an item on to the next reducing function, and gives that one's result. */
export type Emit = (result: Value, item: Value) => Value;

/** What one use of a transducer does. It reads and changes its state only inside `host.once`. */
export interface Stage {
  /** There is more than one item only when `sequence` walks several collections together. */
  step(result: Value, item: Value, items: readonly Value[]): Value;
  /** Runs at the end, before the next reducing function completes. */
  flush?(result: Value): Value;
}

class Transducer extends MadeNative {
  protected override readonly noun = 'transducer';
}

/** A transducer, which makes a new stage for each reducing function that it is given. */
export function transducer(name: string, makeStage: (emit: Emit) => Stage, maxItems = 1): Native {
  return new Transducer(name, 1, 1, ([next]) => {
    const stage = makeStage((result, item) => host.call(next, [result, item]));
    return new MadeNative(name, 0, maxItems + 1, (args) => {
      if (args.length > 1) return stage.step(args[0], args[1], args.slice(1));
      return host.call(next, args.length === 1 && stage.flush ? [stage.flush(args[0])] : args);
    });
  });
}

/** Gives 0, 1, 2… on its successive calls. */
export function counter(): () => number {
  let calls = 0;
  return () => host.once(() => calls++);
}
