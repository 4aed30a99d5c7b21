import type { Step } from '../trace/events';
import { calls } from './calls/topic';
import { laziness } from './laziness/topic';
import { macros } from './macros/topic';
import { REWRITES_TOPIC } from './rewrites/topic';
import { SEARCH_TOPIC } from './search/topic';
import { STREAMS_TOPIC } from './streams/topic';
import type { Opened, Topic } from './topic';

/** In the order in which they suit a form: the first that concerns it opens. */
export const TOPICS = {
  search: SEARCH_TOPIC,
  streams: STREAMS_TOPIC,
  rewrites: REWRITES_TOPIC,
  macros,
  laziness,
  calls,
} as const satisfies Record<string, Topic>;

export type TopicId = keyof typeof TOPICS;

export const TOPIC_IDS = Object.keys(TOPICS) as TopicId[];

/** How the user is looking at the run. */
export interface Lens {
  readonly topic: TopicId;
  readonly opened: Opened;
}

/** What most questions are asked about. */
export interface Cursor extends Lens {
  readonly step: Step;
}
