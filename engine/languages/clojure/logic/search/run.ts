import type { CompoundGoal } from '../../../../logic/goals';
import { Query, type Answering } from '../../../../logic/query';
import { State } from '../../../../logic/state';
import { currentMachine } from '../../../../machine/machine';
import type { Site } from '../../../../trace/site';
import { vectorOf } from '../../../../values/collections';
import { toDouble } from '../../../../values/numbers/arithmetic';
import { isReal } from '../../../../values/numbers/types';
import { Cons, LazySeq } from '../../../../values/sequences';
import type { Value } from '../../../../values/value';
import { isTruthy, option } from '../../forms';
import { castError } from '../../java/exceptions';

import { Reifier } from '../terms/reify';
import { coreLogic } from './library';

/** What all branches of one query share. */
export class Search {
  constructor(readonly databases: Value = null) {}
}

/** The lazy sequence of a query's answers. With the option `:aliased`, the last variable stands for all the others. */
export function answersOf(goal: CompoundGoal, options: Value): Value {
  const isAliased = isTruthy(option(options, 'aliased'));
  const termOf = (variables: readonly Value[]): Value =>
    variables.length === 1 || isAliased ? variables[variables.length - 1] : vectorOf(variables);
  const answering: Answering = {
    reify: (variables, state) => new Reifier(state).reify(termOf(variables)),
  };
  const library = coreLogic(isTruthy(option(options, 'occurs-check')));
  const start = State.empty(new Search(option(options, 'db')));
  const query = new Query(currentMachine(), library, goal, start, answering);
  return cellAt(query, 0, option(options, 'n') ?? null, goal.site);
}

function cellAt(query: Query, count: number, limit: Value, site: Site): LazySeq {
  return new LazySeq(() => {
    const answer = isTruthy(limit) && count >= countIn(limit, site) ? undefined : query.next();
    return answer === undefined ? null : new Cons(answer, cellAt(query, count + 1, limit, site));
  }, site);
}

function countIn(limit: Value, site: Site): number {
  if (isReal(limit)) return toDouble(limit);
  const hint = 'run takes the number of answers first, as in (run 3 [q] …). For all answers, use run*.';
  throw castError(limit, 'java.lang.Number', { site, hint });
}
