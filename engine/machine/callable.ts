import type { FunctionShape } from '../trace/shape';
import { NO_SITE, type Site } from '../trace/site';
import { Datum, type Value } from '../values/value';
import type { Variable } from './forms';
import type { Node, Slots } from './nodes/node';
import type { Outcome } from './outcome';

export type Callable = Native | Closure;

/** A native's result for two small integers, or undefined where the native must work it out. */
export type Shortcut = (left: number, right: number) => Value | undefined;

/** A function written in TypeScript, under the rules of `Host`. */
export class Native extends Datum {
  constructor(
    readonly name: string,
    readonly minArgs: number,
    readonly maxArgs: number,
    /** It must not change `args`, which the trace keeps. */
    readonly run: (args: Value[]) => Outcome,
    /** Whether it may end in `machine.tailCall` or `machine.callWithContinuation`, as `apply` does. */
    readonly transfers = false,
    readonly shortcut?: Shortcut,
    /** Whether it is sure to return at once for these arguments: no error, no callback, no forcing and no journal. */
    readonly isPlainFor?: (args: readonly Value[]) => boolean,
  ) {
    super();
  }

  shape(): FunctionShape {
    return { kind: 'function', name: this.name, site: NO_SITE, signatures: [] };
  }
}

/** A function that a library function makes, as `partial` does. Views show it by its maker, and not as its maker. */
export class MadeNative extends Native {
  protected readonly noun: string = 'function';

  override shape(): FunctionShape {
    return { ...super.shape(), name: `‹${this.noun} from ${this.name}›` };
  }
}

/** Compiled code with a frame of its own. Slot 0 holds its closure, and the parameters follow. */
export interface Routine {
  readonly paramNames: readonly string[];
  readonly slotCount: number;
  /** The slots of parameters that are assigned to. */
  readonly boxedSlots: readonly number[];
  /** How deeply its nodes nest, which is how much of the JavaScript stack it can take. */
  readonly height: number;
}

export interface CompiledArity extends Routine {
  readonly required: number;
  readonly rest: boolean;
  readonly body: Node;
}

export interface Lambda {
  readonly name: string;
  readonly site: Site;
  /** Those with a fixed count come first. */
  readonly arities: readonly CompiledArity[];
  readonly captures: readonly Variable[];
}

export class Closure extends Datum {
  constructor(
    readonly lambda: Lambda,
    readonly captured: readonly Value[],
  ) {
    super();
  }

  get name(): string {
    return this.lambda.name;
  }

  arityFor(count: number): CompiledArity | undefined {
    const { arities } = this.lambda;
    for (let index = 0; index < arities.length; index++) {
      const arity = arities[index];
      if (count === arity.required || (arity.rest && count > arity.required)) return arity;
    }
    return undefined;
  }

  shape(limit = 0): FunctionShape {
    const { name, site, arities, captures } = this.lambda;
    const signatures = arities.map(({ paramNames, rest }) => ({ names: paramNames, rest }));
    if (limit === 0) return { kind: 'function', name, site, signatures };
    const captured = captures
      .map((variable, index) => ({ name: variable.name, value: this.captured[index] }))
      .filter(({ value }, index) => captures[index].site.origin === 'program' && !(value instanceof Box));
    return { kind: 'function', name, site, signatures, captured };
  }
}

/** As the last argument of a call, gives the rest parameter its value whole. `apply` passes endless sequences so. */
export class RestArguments extends Datum {
  constructor(readonly value: Value) {
    super();
  }
}

export interface BlockCode extends Routine {
  readonly parts: readonly Node[];
}

/** The value of a `block` form. */
export class Block extends Datum {
  constructor(
    readonly code: BlockCode,
    readonly captured: readonly Value[],
  ) {
    super();
  }

  /** Makes a scope in which `machine.evaluatePart` can evaluate the parts. */
  open(args: readonly Value[]): Slots {
    const slots = new Array<Value>(this.code.slotCount);
    slots[0] = this;
    for (let index = 0; index < args.length; index++) slots[index + 1] = args[index];
    if (this.code.boxedSlots.length > 0) boxSlots(slots, this.code);
    return slots;
  }
}

/** Holds a variable that is assigned to, so that closures and continuations can copy frames freely. */
export class Box extends Datum {
  constructor(public value: Value | undefined) {
    super();
  }
}

export function boxSlots(slots: Slots, { boxedSlots }: Routine): void {
  for (const slot of boxedSlots) slots[slot] = new Box(slots[slot]);
}
