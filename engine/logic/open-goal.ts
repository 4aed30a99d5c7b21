import type { Machine } from '../machine/machine';
import type { Slots } from '../machine/nodes/node';
import type { Token } from '../trace/sink';
import type { Value } from '../values/value';
import type { Clause, CompoundGoal } from './compound-goals';
import type { Terms } from './library';
import type { SearchOrder } from './orders';
import type { State } from './state';
import type { LogicVariable } from './variable';

/** A compound goal that has been applied to a state. */
export class OpenGoal {
  readonly variables: readonly LogicVariable[];
  /** Its Choice or Conjunction event. */
  token: Token = 0;
  private readonly slots: Slots;

  constructor(
    machine: Machine,
    terms: Terms,
    readonly goal: CompoundGoal,
    readonly state: State,
    /** How many goals it is inside that have not suspended since they began. */
    readonly nesting: number,
  ) {
    this.variables = goal.variablesIn(state, machine);
    this.slots = goal.open(this.variables, state, terms);
  }

  /** Evaluates the goal expression at `position`. Native code. */
  part(machine: Machine, position: number): Value {
    return this.goal.part(position, this.slots, machine);
  }
}

/** One clause of an open goal, under way. */
export class Conjunction {
  readonly clause: Clause;
  /** Its goals, as far as their expressions have been evaluated. A query adds a last goal of its own. */
  readonly goals: (Value | undefined)[];
  token: Token = 0;

  constructor(
    readonly owner: OpenGoal,
    readonly clauseIndex: number,
  ) {
    this.clause = owner.goal.plan.clauses[clauseIndex];
    this.goals = new Array<Value | undefined>(this.clause.goals.length);
  }

  nestsLeft({ conjunctionNests }: SearchOrder): boolean {
    return conjunctionNests === 'left' && this.owner.goal.plan.nestsRight !== true;
  }
}
