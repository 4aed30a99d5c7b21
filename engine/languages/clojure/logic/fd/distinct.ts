import type { Goal } from '../../../../logic/goals';
import { LogicVariable } from '../../../../logic/variable';
import { Fault } from '../../../../values/errors';
import { host } from '../../../../values/host';
import { itemsOf } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';
import { castError } from '../../java/exceptions';
import { verdictOf } from '../constraints/collections';
import type { Solver } from '../constraints/solver';
import type { Constraint, Verdict } from '../constraints/store';
import { LCons } from '../terms/lcons';
import { integerIn } from './domains';
import { domainOf, narrow } from './membership';

/** Waits for the list, and then gives each variable in it a constraint of its own. */
export function allDifferent(goal: Goal, list: Value): Constraint {
  return {
    goal,
    isFinite: true,
    watched: [list],
    revise(solver) {
      const known = solver.walk(list);
      if (known instanceof LogicVariable) return 'waiting';
      if (known instanceof LCons) {
        const hint = 'fd/distinct cannot walk a list that was built from pairs. Project the list first.';
        throw new Fault('argument', "Don't know how to create ISeq from: clojure.core.logic.LCons", {
          site: goal.site,
          hint,
        });
      }
      const items = itemsOf(known);
      const variables = items.filter((item) => item instanceof LogicVariable);
      const constants = items.filter((item) => !(item instanceof LogicVariable));
      const taken = constants.map((item) => (constants.length > 1 ? numberIn(item, goal) : integerIn(item)));
      const repeated = taken.find((value, index) => taken.indexOf(value) < index);
      if (repeated !== undefined) return solver.violate(goal, 'repeated', repeated);
      const members = [...new Set(variables)];
      if (members.length < variables.length) {
        host.note(
          'A variable stands twice in this fd/distinct, so it cannot hold. core.logic counts the variable once.',
          goal.site,
        );
      }
      host.spend(items.length * members.length);
      return verdictOf(members.every((member) => solver.impose(new Exclusion(goal, member, members, taken))));
    },
  };
}

function numberIn(item: Value, { site }: Goal): number {
  const value = integerIn(item);
  if (value !== undefined) return value;
  throw castError(item, 'java.lang.Number', {
    site,
    hint: 'fd/distinct takes integers and variables. For other terms, use distincto.',
  });
}

/** Once its variable has a value, no other may have it. */
class Exclusion implements Constraint {
  readonly isFinite = true;
  readonly watched: readonly Value[];

  constructor(
    readonly goal: Goal,
    private readonly variable: LogicVariable,
    private readonly members: readonly LogicVariable[],
    private readonly taken: readonly (number | undefined)[],
  ) {
    this.watched = [variable];
  }

  revise(solver: Solver): Verdict {
    const { goal, variable } = this;
    const value = integerIn(solver.walk(variable));
    if (value === undefined) return 'waiting';
    if (this.taken.includes(value)) return solver.violate(goal, 'repeated', value);
    for (const other of this.members) {
      const domain = other === variable ? null : domainOf(other, solver);
      if (domain === null || !domain.has(value)) continue;
      if (domain.isSingle) return solver.violate(goal, 'repeated', value);
      if (!narrow(other, domain.without(value), domain, solver, goal)) return 'broken';
    }
    return 'met';
  }
}
