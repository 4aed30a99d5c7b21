import { host } from '../values/host';
import type { Value } from '../values/value';
import type { Branch } from './branch';
import { withItem, type IntMap } from './int-map';
import type { Library } from './library';
import { State, walkIn } from './state';
import { LogicVariable } from './variable';

/** Pairs of terms nested deeper than this wait until the rest is done, so that the stack stays small. */
const MAX_NESTING = 100;

const NO_BINDINGS: readonly Value[] = [];

export type Clash = readonly [reason: 'mismatch' | 'occurs', left: Value, right: Value];

/** What terms need beyond bindings in order to be equal, such as a constraint. It is native code. */
export type Sequel = (state: State, branch: Branch) => State | null;

/** One attempt to make terms equal. */
export class Unifier {
  /** Variable, term, variable, term…, in the order made. */
  bindings: readonly Value[] = NO_BINDINGS;
  clash: Clash | null = null;
  sequels: Sequel[] | null = null;
  private substitution: IntMap<Value>;
  private nesting = 0;
  private postponed: Value[] | null = null;

  constructor(
    private readonly library: Library,
    private readonly start: State,
  ) {
    this.substitution = start.substitution;
  }

  /** The state in which the terms are equal, before any constraint has been checked; or null. */
  run(left: Value, right: Value): State | null {
    const { start } = this;
    try {
      if (!this.unify(left, right) || !this.unifyPostponed()) return null;
    } catch (signal) {
      // Forcing a lazy term can restart this unification, which must then find its variables fresh again.
      for (let index = 0; index < this.bindings.length; index += 2) {
        const variable = this.bindings[index] as LogicVariable;
        if (this.bindsInPlace(variable)) variable.value = undefined;
      }
      throw signal;
    }
    const isUnchanged = this.substitution === start.substitution;
    return isUnchanged ? start : new State(start.search, this.substitution, start.store, start.stretch);
  }

  walk(term: Value): Value {
    return walkIn(this.start.search, this.substitution, term);
  }

  unify(leftTerm: Value, rightTerm: Value): boolean {
    const left = this.walk(leftTerm);
    const right = this.walk(rightTerm);
    if (left === right) return true;
    const { terms } = this.library;
    if (left instanceof LogicVariable) {
      const isReversed = right instanceof LogicVariable && terms.bindsRight(left, right);
      return isReversed ? this.bind(right, left) : this.bind(left, right);
    }
    if (right instanceof LogicVariable) return this.bind(right, left);
    if (this.nesting === MAX_NESTING) {
      (this.postponed ??= []).push(left, right);
      return true;
    }
    this.nesting++;
    const matches = terms.match(left, right, this);
    this.nesting--;
    return matches;
  }

  /** The terms in hand match if `sequel` holds afterwards. */
  provided(sequel: Sequel): true {
    (this.sequels ??= []).push(sequel);
    return true;
  }

  mismatch(left: Value, right: Value): false {
    this.clash = ['mismatch', left, right];
    return false;
  }

  private unifyPostponed(): boolean {
    for (let index = 0; this.postponed !== null && index < this.postponed.length; index += 2) {
      host.spend(MAX_NESTING);
      if (!this.unify(this.postponed[index], this.postponed[index + 1])) return false;
    }
    return true;
  }

  private bind(variable: LogicVariable, term: Value): boolean {
    if (this.library.hasOccursCheck && this.library.terms.isCompound(term) && this.occurs(variable, term)) {
      this.clash = ['occurs', variable, term];
      return false;
    }
    if (this.bindsInPlace(variable)) {
      variable.value = term;
    } else {
      variable.hasEntry = true;
      this.substitution = withItem(this.substitution, variable.id, term);
    }
    this.note(variable, term);
    return true;
  }

  /** A trace keeps these arrays, and the first `push` would make room for sixteen more items. */
  private note(variable: LogicVariable, term: Value): void {
    const made = this.bindings;
    if (made.length === 0) this.bindings = [variable, term];
    else if (made.length === 2) this.bindings = [made[0], made[1], variable, term];
    else (made as Value[]).push(variable, term);
  }

  private bindsInPlace({ stretch }: LogicVariable): boolean {
    return stretch !== null && stretch === this.start.stretch;
  }

  private occurs(variable: LogicVariable, term: Value): boolean {
    const { terms } = this.library;
    const agenda: Value[] = [];
    terms.addParts(term, agenda);
    while (agenda.length > 0) {
      const part = this.walk(agenda.pop() as Value);
      if (part === variable) return true;
      if (terms.isCompound(part)) {
        host.spend(1);
        terms.addParts(part, agenda);
      }
    }
    return false;
  }
}
