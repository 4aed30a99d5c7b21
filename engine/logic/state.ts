import type { Value } from '../values/value';
import type { Branch } from './branch';
import { lookUp, type IntMap } from './int-map';
import { LogicVariable, type Stretch } from './variable';

/** The constraints of a state. It is persistent, and each library has its own kind. */
export interface Store {
  /**
   * Checks the constraints that new bindings touch. `bindings` is variable, term, variable, term…, and `state` has
   * them already. Gives null, after an event that says why, if one is broken.
   */
  wake(state: State, bindings: readonly Value[], branch: Branch): State | null;
}

/** What one branch of a search knows. */
export class State {
  constructor(
    readonly search: object,
    readonly substitution: IntMap<Value>,
    readonly store: Store | null,
    /** Null in a state that may be used more than once, so that nothing is bound in place. */
    readonly stretch: Stretch | null,
  ) {}

  /** `search` stands for the whole search. A library may keep in it what all branches share. */
  static empty(search: object): State {
    return new State(search, null, null, { search });
  }

  /** The term, or else what its chain of variables ends in. */
  walk(term: Value): Value {
    return walkIn(this.search, this.substitution, term);
  }

  /** For a branch that has siblings. */
  forked(): State {
    return new State(this.search, this.substitution, this.store, { search: this.search });
  }

  /** For code that may unify on the same state several times. */
  reusable(): State {
    return this.stretch === null ? this : new State(this.search, this.substitution, this.store, null);
  }

  withStore(store: Store | null): State {
    return new State(this.search, this.substitution, store, this.stretch);
  }
}

export function walkIn(search: object, substitution: IntMap<Value>, term: Value): Value {
  let current = term;
  while (current instanceof LogicVariable) {
    // To a nested search, the variables of the outer one are fresh.
    let next = current.stretch?.search === search ? current.value : undefined;
    if (next === undefined && current.hasEntry) next = lookUp(substitution, current.id);
    if (next === undefined) break;
    current = next;
  }
  return current;
}
