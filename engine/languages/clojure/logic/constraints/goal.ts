import type { Branch } from '../../../../logic/branch';
import type { Goal } from '../../../../logic/goals';
import type { State } from '../../../../logic/state';
import { Kind } from '../../../../trace/events';
import { host } from '../../../../values/host';
import type { Value } from '../../../../values/value';
import { NativeGoal } from '../search/goals';
import { Solver } from './solver';
import type { Constraint } from './store';

/** A goal that changes the store. `act` gives false, after an event that says why, if the branch fails. */
export function solving(
  name: string,
  args: readonly Value[],
  act: (solver: Solver, goal: Goal) => boolean,
  site = host.site,
): NativeGoal {
  const action = (state: State, branch: Branch, goal: Goal): State | null => {
    const solver = new Solver(state, branch);
    const before = branch.eventCount;
    const holds = act(solver, goal);
    if (holds && branch.eventCount === before) branch.emit(Kind.Succeed, goal);
    return solver.finish(holds);
  };
  return new NativeGoal(name, args, action, site);
}

export function constraining(
  name: string,
  args: readonly Value[],
  make: (goal: Goal) => Constraint,
  site = host.site,
): NativeGoal {
  return solving(name, args, (solver, goal) => solver.impose(make(goal)), site);
}
