import type { Step } from '../trace/events';
import { formAt, type Trace } from '../trace/trace';
import { memoized } from './memo';
import { recordedRanges, stepCapacity } from './recorded';
import { TOPICS, type Lens, type TopicId } from './topics';
import type { Opened } from './topic';

const classified = memoized((trace, topic: TopicId, opened: Opened) => {
  const lanes = new Uint8Array(stepCapacity(trace));
  const laneOf = TOPICS[topic].classify(trace, opened);
  for (const { first, last } of recordedRanges(trace)) {
    for (let step = first; step <= last; step++) lanes[step] = laneOf(step);
  }
  return lanes;
});

/** Each step's lane, counted from 1, or 0 if it is hidden. */
export function lanesByStep(trace: Trace, { topic, opened }: Lens): Uint8Array {
  return classified(trace, topic, opened);
}

/**
 * The nearest step from `start` on, in `direction`, that is shown and passes `wanted`. It stays in the form of
 * `within`, whose first and last steps are always shown.
 */
export function seek(
  trace: Trace,
  lens: Lens,
  within: Step,
  start: Step,
  direction: 1 | -1,
  wanted: (step: Step, lane: number) => boolean = () => true,
): Step | undefined {
  const lanes = lanesByStep(trace, lens);
  const { firstStep, lastStep } = formAt(trace, within);
  for (let step = start; step >= firstStep && step <= lastStep; step += direction) {
    const isShown = lanes[step] !== 0 || step === firstStep || step === lastStep;
    if (isShown && wanted(step, lanes[step])) return step;
  }
  return undefined;
}
