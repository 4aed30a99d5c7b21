import { Kind, type Step } from '../../trace/events';
import { placeOf } from '../../trace/site';
import { siteAt, type Trace } from '../../trace/trace';
import { memoized } from '../memo';
import { outlineOf } from '../search/outline';
import { goalAt, lastStepsOfQueries, queriesByStep, stepBefore } from '../search/queries';
import { linkTo } from '../sentence';
import type { Opened } from '../topic';
import { turnsOf } from './turns';

const MOST_CHOICES = 8;
const MOST_TRIES = 3;
const MANY_TURNS = 2000;
const LOPSIDED_SHARE = 0.99;

function forks(trace: Trace, step: Step): boolean {
  if (trace.events.kind(step) !== Kind.Choice) return false;
  const goal = goalAt(trace, step);
  return goal?.mode !== 'commit' && goal?.mode !== 'once' && goal?.clauses?.length !== 1;
}

/** The query's first choice; or, while nearly all of many turns go to one clause, the first choice after that one. */
export const tellingChoice = memoized((trace, query: Step): Step | undefined => {
  const queries = queriesByStep(trace);
  const lastStep = lastStepsOfQueries(trace).get(query) ?? query;
  const firstFork = (start: Step, isWanted: (step: Step) => boolean): Step | undefined => {
    for (let step = start; step <= lastStep; step++) {
      if (queries[step] === query && isWanted(step) && forks(trace, step)) return step;
    }
    return undefined;
  };
  let choice = firstFork(query, () => true);
  for (let tries = 0; choice !== undefined && tries < MOST_TRIES; tries++) {
    const turns = turnsOf(trace, choice);
    const total = turns.firstSteps.length;
    const busiest = turns.countsByLane.findIndex((count) => count > total * LOPSIDED_SHARE);
    const next = total < MANY_TURNS ? undefined : firstFork(choice + 1, (step) => turns.laneOf(step) === busiest);
    if (next === undefined) break;
    choice = next;
  }
  return choice;
});

export function choicesOnBranch(trace: Trace, position: Step): Step[] {
  const choices: Step[] = [];
  for (let step = position; step !== 0 && choices.length < MOST_CHOICES; step = stepBefore(trace, step)) {
    if (forks(trace, step)) choices.push(step);
  }
  return choices;
}

export function choiceLabel(trace: Trace, choice: Step, opened: Opened): string {
  const shown = outlineOf(trace, opened).closedIn[choice] || choice;
  const site = siteAt(trace, shown);
  const where = site.origin === 'library' ? 'in the library' : `on line ${placeOf(site).line}`;
  return `${goalAt(trace, shown)?.name} ${where}, ${linkTo(trace, choice, choice).label}`;
}
