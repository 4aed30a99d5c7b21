import { isSearchKind, Kind, type Step } from '../../trace/events';
import type { GoalShape } from '../../trace/shape';
import type { Site } from '../../trace/site';
import type { StepRange } from '../../trace/step-range';
import { formAt, type Trace } from '../../trace/trace';
import { memoized } from '../memo';
import { reachedRange, reachedRanges, stepCapacity } from '../recorded';

/** For each event of a search, its Query step; 0 for other events. */
export const queriesByStep = memoized((trace): Int32Array => {
  const { events } = trace;
  const queries = new Int32Array(stepCapacity(trace));
  forEachSearchStep(trace, (step, kind) => {
    if (kind === Kind.Query) queries[step] = step;
    else queries[step] = queries[kind === Kind.Exhausted ? events.parent(step) : events.cause(step)];
  });
  return queries;
});

/** The latest event of each search, by its Query step. */
export const lastStepsOfQueries = memoized((trace): Map<Step, Step> => {
  const queries = queriesByStep(trace);
  const lastSteps = new Map<Step, Step>();
  for (const { first, last } of reachedRanges(trace).reverse()) {
    for (let step = last, latest = 0; step >= first; step--) {
      if (queries[step] === 0 || queries[step] === latest) continue;
      latest = queries[step];
      if (!lastSteps.has(latest)) lastSteps.set(latest, step);
    }
  }
  return lastSteps;
});

export function forEachSearchStep(
  trace: Trace,
  visit: (step: Step, kind: Kind) => void,
  ranges: readonly StepRange[] = reachedRanges(trace),
): void {
  for (const { first, last } of ranges) {
    for (let step = first; step <= last; step++) {
      const kind = trace.events.kind(step);
      if (isSearchKind(kind)) visit(step, kind as Kind);
    }
  }
}

/** Where the search stands at `step`: its form's latest search event, or else its first. */
export function searchStepNear(trace: Trace, step: Step): Step | undefined {
  const queries = queriesByStep(trace);
  const { first, last } = reachedRange(trace, formAt(trace, step));
  for (let earlier = Math.min(step, last); earlier >= first; earlier--) if (queries[earlier] !== 0) return earlier;
  for (let later = step; later <= last; later++) if (queries[later] !== 0) return later;
  return undefined;
}

/** The event before in the same search, on any branch. */
export function previousInSearch(trace: Trace, step: Step): Step {
  const queries = queriesByStep(trace);
  let previous = step - 1;
  while (previous > 0 && queries[previous] !== queries[step]) previous--;
  return previous;
}

/** The event before on the same branch; 0 at the start of the search. */
export function stepBefore({ events }: Trace, step: Step): Step {
  const kind = events.kind(step);
  if (kind === Kind.Exhausted) return events.parent(step);
  return kind === Kind.Query || !isSearchKind(kind) ? 0 : events.cause(step);
}

/** The event of the goal that this one is part of; 0 for the query. */
export function enclosingStep({ events }: Trace, step: Step): Step {
  const kind = events.kind(step);
  return kind === Kind.Query || !isSearchKind(kind) ? 0 : events.parent(step);
}

/** The goal that a search event is about. */
export function goalAt(trace: Trace, step: Step): GoalShape | undefined {
  const subject = trace.events.subject(step);
  const shape = subject === undefined ? undefined : trace.shape(subject, step, 0);
  return shape?.kind === 'goal' ? shape : undefined;
}

/** Where goal `index` of a Query, Conjunction or Clause is written. Undefined for the goal that ends every query. */
export function goalSite(trace: Trace, conjunction: Step, index: number): Site | undefined {
  const clause = trace.events.kind(conjunction) === Kind.Clause ? trace.events.index(conjunction) : 0;
  return goalAt(trace, conjunction)?.clauses?.[clause]?.goals[index];
}

const answersByQuery = memoized((trace): Map<Step, Step[]> => {
  const answers = new Map<Step, Step[]>();
  forEachSearchStep(trace, (step, kind) => {
    if (kind === Kind.Query) answers.set(step, []);
    else if (kind === Kind.Answer) answers.get(trace.events.parent(step))?.push(step);
  });
  return answers;
});

/** The steps at which a query gave its answers. */
export function answerSteps(trace: Trace, query: Step): readonly Step[] {
  return answersByQuery(trace).get(query) ?? [];
}
