import { Closure } from '../../../machine/callable';
import { currentMachine } from '../../../machine/machine';
import type { Outcome } from '../../../machine/outcome';
import type { Site } from '../../../trace/site';
import { Fault } from '../../../values/errors';
import type { Value } from '../../../values/value';
import { notCallable } from '../calling';
import { isInstance, JavaClass } from '../java/classes';
import { javaError } from '../java/exceptions';
import { classNameOf } from '../java/kinds';
import { userMethod } from '../java/user-methods';

/** The class that a `deftype` or `defrecord` defines. */
export class UserClass extends JavaClass {
  /** Filled in when the definition runs. */
  readonly methods = new Map<string, Value>();

  constructor(
    name: string,
    bases: readonly JavaClass[],
    readonly fieldNames: readonly string[],
    private readonly make: (type: UserClass, fields: Value[]) => Value,
  ) {
    super(name, bases);
  }

  construct(args: Value[]): Value {
    this.checkFieldCount(args.length);
    return this.make(this, args);
  }

  checkFieldCount(count: number, site?: Site): void {
    if (count === this.fieldNames.length) return;
    const hint = `${this.simpleName} has the fields [${this.fieldNames.join(' ')}].`;
    throw new Fault('syntax', `No matching ctor found for class ${this.name}`, { hint, site });
  }
}

/** The program's own method for these arguments, of which the first is the receiver. */
export function methodFor(name: string, args: readonly Value[]): Closure | undefined {
  const method = userMethod(args[0], name);
  return method instanceof Closure && method.arityFor(args.length) !== undefined ? method : undefined;
}

/** Ends a native in a call of a method that the receiver's type has promised to have. */
export function callPromised(name: string, args: Value[]): Outcome {
  const method = methodFor(name, args);
  if (method !== undefined) return currentMachine().tailCall(method, args);
  const message = `Receiver class ${classNameOf(args[0])} does not define or inherit an implementation of the method ${name}`;
  throw javaError('AbstractMethodError', message, {
    hint: `This type has no ${name} for ${args.length} arguments, counting itself.`,
  });
}

export function invokeInstance(instance: Value, args: Value[]): Outcome {
  if (!isInstance(instance, 'clojure.lang.IFn')) throw notCallable(instance);
  return callPromised('invoke', [instance, ...args]);
}
