import type { Step } from '../trace/events';
import { formAt, type Trace } from '../trace/trace';
import { memoized } from './memo';
import { stepCapacity, unbrokenRangesWithin } from './recorded';
import { TOPICS, type Cursor, type Lens, type TopicId } from './topics';
import type { Lane, Opened } from './topic';

const classified = memoized((trace, topic: TopicId, opened: Opened) => {
  const lanes = new Uint8Array(stepCapacity(trace));
  const laneOf = TOPICS[topic].classify(trace, opened);
  for (const { first, last } of unbrokenRangesWithin(trace)) {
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
  wanted: (step: Step) => boolean = () => true,
): Step | undefined {
  const lanes = lanesByStep(trace, lens);
  const { firstStep, lastStep } = formAt(trace, within);
  for (let step = start; step >= firstStep && step <= lastStep; step += direction) {
    const isShown = lanes[step] !== 0 || step === firstStep || step === lastStep;
    if (isShown && wanted(step)) return step;
  }
  return undefined;
}

/** The form's nearest landmark after or before the cursor. It is asked at every step, so the scan is the array's own. */
export function seekLandmark(
  trace: Trace,
  cursor: Cursor,
  landmark: NonNullable<Lane['landmark']>,
  direction: 1 | -1,
): Step | undefined {
  const lane = TOPICS[cursor.topic].lanes.findIndex((each) => each.landmark === landmark) + 1;
  if (lane === 0) return undefined;
  const lanes = lanesByStep(trace, cursor);
  const { firstStep, lastStep } = formAt(trace, cursor.step);
  const start = direction === 1 ? cursor.step + 1 : firstStep;
  const offset =
    direction === 1
      ? lanes.subarray(start, lastStep + 1).indexOf(lane)
      : lanes.subarray(start, cursor.step).lastIndexOf(lane);
  return offset < 0 ? undefined : start + offset;
}
