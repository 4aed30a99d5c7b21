import type { Block } from '../machine/callable';
import type { GoalShape } from '../trace/shape';
import { NO_SITE, type Site } from '../trace/site';
import { Attributable, type Value } from '../values/value';
import type { Branch } from './branch';
import type { Delay } from './orders';
import type { State } from './state';
import type { Stream } from './stream';
import type { Sequel } from './unify';
import type { LogicVariable } from './variable';

/** A goal is data, so that a view can say what a branch is doing or waiting for. */
export abstract class Goal extends Attributable {
  constructor(readonly site: Site) {
    super();
  }

  abstract shape(): GoalShape;

  returnedFrom(name: string, args: readonly Value[], site: Site): Value {
    return new RelationGoal(site, name, args, this);
  }
}

/** What a call of a named function returned. */
export class RelationGoal extends Goal {
  constructor(
    site: Site,
    readonly name: string,
    readonly args: readonly Value[],
    readonly body: Goal,
  ) {
    super(site);
  }

  shape(): GoalShape {
    return { kind: 'goal', name: this.name, site: this.site, args: this.args };
  }
}

export class UnifyGoal extends Goal {
  /** `name` and `args` are how it was written, where that is not `(== left right)`. */
  constructor(
    site: Site,
    readonly left: Value,
    readonly right: Value,
    private readonly name = '==',
    private readonly args?: readonly Value[],
  ) {
    super(site);
  }

  shape(): GoalShape {
    const terms = [this.left, this.right] as const;
    return { kind: 'goal', name: this.name, site: this.site, args: this.args ?? terms, terms };
  }
}

export class ConstantGoal extends Goal {
  constructor(readonly holds: boolean) {
    super(NO_SITE);
  }

  shape(): GoalShape {
    return { kind: 'goal', name: this.holds ? 'succeed' : 'fail', site: this.site };
  }
}

export const SUCCEED = new ConstantGoal(true);
export const FAIL = new ConstantGoal(false);

export interface Clause {
  readonly site: Site;
  /** Where each of its goals is written. */
  readonly goals: readonly Site[];
  /** The place of its first goal among the goals of all clauses. */
  readonly offset: number;
}

/** The fixed part of a goal that is made of goals. */
export interface Plan {
  readonly name: string;
  readonly site: Site;
  /**
   * `all`: one clause. `any`: every clause. `commit`: the first clause whose first goal has an answer. `once`: the
   * same, keeping only that goal's first answer.
   */
  readonly mode: 'all' | 'any' | 'commit' | 'once';
  readonly delay?: Delay;
  /** Whether the merges of its clauses, or of its goals if it has just one clause, swap under every order. */
  readonly interleaves?: boolean;
  /** Whether it runs its first goal and then the rest as one, under every order. */
  readonly nestsRight?: boolean;
  /** The fresh variables that it makes. */
  readonly variables: readonly string[];
  readonly clauses: readonly Clause[];
}

export function clausesOf(clauses: readonly Omit<Clause, 'offset'>[]): Clause[] {
  let count = 0;
  return clauses.map(({ site, goals }) => ({ site, goals, offset: (count += goals.length) - goals.length }));
}

export class CompoundGoal extends Goal {
  /**
   * `parts` are the goals of all clauses, as values, as expressions yet to be evaluated, or as native code that makes
   * each. The parameters of a block are the plan's variables, and then the `projected` terms with their variables
   * replaced. `made` are the plan's variables, where they were made along with the goal.
   */
  constructor(
    readonly plan: Plan,
    readonly parts: Block | readonly Value[] | ((position: number) => Value),
    readonly projected?: readonly Value[],
    readonly made?: readonly LogicVariable[],
  ) {
    super(plan.site);
  }

  shape(): GoalShape {
    const { name, site, clauses, mode } = this.plan;
    return { kind: 'goal', name, site, clauses, mode, isProjection: this.projected && true };
  }
}

/** A goal that a library carries out itself: a constraint, a look-up of facts, a test. */
export abstract class PrimitiveGoal extends Goal {
  /**
   * Native code. It says what it does through `branch`, and must say so when it fails. It may also hand over to
   * another goal, which then runs in its place.
   */
  abstract apply(state: State, branch: Branch): State | null | Stream | Goal;
}

/** The rest of a unification whose terms need more than bindings. */
export class SequelGoal extends PrimitiveGoal {
  constructor(
    private readonly unification: UnifyGoal,
    private readonly sequels: readonly Sequel[],
  ) {
    super(unification.site);
  }

  apply(state: State, branch: Branch): State | null {
    return branch.follow(state, this.sequels);
  }

  shape(): GoalShape {
    return this.unification.shape();
  }
}
