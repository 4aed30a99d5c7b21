import type { Machine } from '../machine/machine';
import { Kind, type Ref } from '../trace/events';
import type { Token } from '../trace/sink';
import type { Site } from '../trace/site';
import type { Value } from '../values/value';
import { UnifyGoal } from './goals';
import type { Library } from './library';
import type { State } from './state';
import { Unifier } from './unify';

interface Attempt {
  readonly unified: State | null;
  readonly bindings: readonly Value[];
}

/** The place in the trace of the goal that is running. Its methods are safe in native code that may restart. */
export class Branch {
  constructor(
    readonly machine: Machine,
    readonly library: Library,
    readonly site: Site,
    readonly parent: Token,
    readonly index: number,
    /** The latest event on this branch. */
    public cause: Token,
  ) {}

  /** The same place, for a sibling branch or for use later on. */
  copy(): Branch {
    return new Branch(this.machine, this.library, this.site, this.parent, this.index, this.cause);
  }

  emit(kind: Kind, subject?: Ref, detail?: Ref, result?: Ref): Token {
    const { machine, site, parent, cause, index } = this;
    this.cause = machine.once(() => machine.record(kind, site, parent, cause, index, subject, detail, result));
    return this.cause;
  }

  /** Unifies, as a step, and wakes the constraints that this touches. */
  unify(state: State, left: Value, right: Value, goal = new UnifyGoal(this.site, left, right)): State | null {
    const { unified, bindings } = this.attempt(state, left, right, goal);
    if (unified === null || unified.store === null || bindings.length === 0) return unified;
    return unified.store.wake(unified, bindings, this);
  }

  /** Unifies, as a step, and leaves the constraints asleep. */
  bind(state: State, goal: UnifyGoal): State | null {
    return this.attempt(state, goal.left, goal.right, goal).unified;
  }

  private attempt(state: State, left: Value, right: Value, goal: UnifyGoal): Attempt {
    const attempt = this.machine.once(() => {
      const unifier = new Unifier(this.library, state);
      return { unified: unifier.run(left, right), bindings: unifier.bindings, clash: unifier.clash };
    });
    this.emit(attempt.unified === null ? Kind.Clash : Kind.Unify, goal, attempt.bindings, attempt.clash ?? undefined);
    return attempt;
  }
}
