import type { StepRange } from '../trace/step-range';
import type { Trace } from '../trace/trace';
import { memoized } from './memo';
import { laterWindow, missingRanges, reachedRange, recordedRange } from './recorded';
import { TOPIC_IDS, TOPICS, type TopicId } from './topics';

export interface FormOverview {
  /** The topics that have something to show, the most fitting first. */
  readonly topics: readonly TopicId[];
  /** Those of them that can follow a later window. */
  readonly laterTopics: readonly TopicId[];
  /** The recorded steps at its start. */
  readonly recorded: StepRange;
  readonly later?: StepRange;
  readonly missing: readonly StepRange[];
}

/** What there is to see in each form. */
export function overview(trace: Trace): FormOverview[] {
  return trace.forms.map((form) => {
    const recorded = recordedRange(trace, form);
    const rangeOf = (id: TopicId): StepRange => (TOPICS[id].needsEveryStep ? recorded : reachedRange(trace, form));
    const topics = TOPIC_IDS.filter((id) => TOPICS[id].concerns(trace, rangeOf(id)));
    const suited = topics.filter((id) => TOPICS[id].suits?.(trace, recorded) ?? true);
    const ranked = [...new Set([...suited, ...topics])];
    const laterTopics = ranked.filter((id) => !TOPICS[id].needsEveryStep);
    return {
      topics: ranked,
      laterTopics,
      recorded,
      later: laterWindow(trace, form),
      missing: missingRanges(trace, form),
    };
  });
}

export const overviewOf = memoized(overview);
