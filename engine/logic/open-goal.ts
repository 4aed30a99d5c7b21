import { Block } from '../machine/callable';
import type { Machine } from '../machine/machine';
import type { Slots } from '../machine/nodes/node';
import type { Token } from '../trace/sink';
import type { Value } from '../values/value';
import type { Clause, CompoundGoal, Plan } from './goals';
import type { Terms } from './library';
import type { SearchOrder } from './orders';
import type { State } from './state';
import { substitute } from './substitute';
import { LogicVariable } from './variable';

const NO_VARIABLES: readonly LogicVariable[] = [];

/** A compound goal that has been applied to a state. */
export class OpenGoal {
  readonly variables: readonly LogicVariable[];
  /** Its Choice or Conjunction event. */
  token: Token = 0;
  private readonly slots: Slots | null;

  constructor(
    machine: Machine,
    terms: Terms,
    readonly goal: CompoundGoal,
    readonly state: State,
    /** How many goals it is inside that have not suspended since they began. */
    readonly nesting: number,
  ) {
    const { plan, parts, projected, made } = goal;
    const values = projected?.map((term) => substitute(terms, state, term));
    this.variables = made ?? (plan.variables.length === 0 ? NO_VARIABLES : freshVariables(machine, plan, state));
    this.slots = parts instanceof Block ? parts.open(values ? [...this.variables, ...values] : this.variables) : null;
  }

  /** Evaluates the goal expression at `position`. Native code. */
  part(machine: Machine, position: number): Value {
    const { parts } = this.goal;
    if (this.slots !== null) return machine.evaluatePart(parts as Block, position, this.slots);
    return typeof parts === 'function' ? parts(position) : (parts as Value[])[position];
  }
}

function freshVariables(machine: Machine, { variables: names }: Plan, { stretch }: State): LogicVariable[] {
  const variables = new Array<LogicVariable>(names.length);
  for (let index = 0; index < names.length; index++) {
    variables[index] = new LogicVariable(machine.nextId(), names[index], stretch);
  }
  return variables;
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
