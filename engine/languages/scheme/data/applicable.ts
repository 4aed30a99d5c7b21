import type { Callable } from '../../../machine/callable';
import type { FunctionShape } from '../../../trace/shape';
import { Datum } from '../../../values/value';

/** A procedure that is more than a function: a parameter, a continuation, one with keyword arguments. */
export abstract class Applicable extends Datum {
  /** What calling it runs. */
  abstract readonly callable: Callable;

  shape(): FunctionShape {
    return this.callable.shape();
  }
}
