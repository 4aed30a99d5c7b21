import type { VariableShape } from '../trace/shape';
import { Datum, type Value } from '../values/value';

/** A stretch of one branch between two forks. */
export interface Stretch {
  /** The same object for all stretches of one search. */
  readonly search: object;
}

export class LogicVariable extends Datum {
  /**
   * A variable that is bound in the stretch that made it has that value on every branch that can see it. So the value
   * is kept here, which spares most bindings a copy of the substitution and most lookups a search of it.
   */
  value: Value | undefined = undefined;
  /** Whether any substitution has an entry for it. */
  hasEntry = false;

  /** Younger variables have greater ids. */
  constructor(
    readonly id: number,
    readonly name: string,
    readonly stretch: Stretch | null = null,
  ) {
    super();
  }

  override hash(): number {
    return this.id;
  }

  shape(): VariableShape {
    return { kind: 'variable', id: this.id, name: this.name };
  }
}
