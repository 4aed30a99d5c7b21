import type { Step } from '../trace/events';
import type { Trace } from '../trace/trace';
import { memoized } from './memo';
import { recordedRanges, type StepRange } from './recorded';
import { TOPIC_IDS, TOPICS, type TopicId } from './topics';

export interface FormOverview {
  /** The topics that have something to show, the most fitting first. */
  readonly topics: readonly TopicId[];
  readonly recorded: StepRange;
}

/** What there is to see in each form. */
export function overview(trace: Trace): FormOverview[] {
  return recordedRanges(trace).map((recorded) => {
    const topics = TOPIC_IDS.filter((id) => some(recorded, (step) => TOPICS[id].concerns(trace, step)));
    const suited = topics.filter((id) => some(recorded, (step) => TOPICS[id].suits?.(trace, step) ?? true));
    return { recorded, topics: [...new Set([...suited, ...topics])] };
  });
}

export const overviewOf = memoized(overview);

function some({ first, last }: StepRange, holds: (step: Step) => boolean): boolean {
  for (let step = first; step <= last; step++) if (holds(step)) return true;
  return false;
}
