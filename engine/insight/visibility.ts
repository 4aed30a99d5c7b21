import type { Step } from '../trace/events';
import { formAt, type Trace } from '../trace/trace';
import { memoized } from './memo';
import { stepCapacity, unbrokenRangesWithin } from './recorded';
import { TOPICS, type Cursor, type Lens, type TopicId } from './topics';
import type { Lane, Opened } from './topic';

const BLOCK_BITS = 10;
const OFFSET_MASK = (1 << BLOCK_BITS) - 1;

/** Lanes as bits of a number. The lowest bit stands for the hidden steps. */
type LaneSet = number;
const SHOWN: LaneSet = ~1;

const classified = memoized((trace, topic: TopicId, opened: Opened) => {
  const lanes = new Uint8Array(stepCapacity(trace));
  const lanesByBlock = new Int32Array((lanes.length >>> BLOCK_BITS) + 1);
  const laneOf = TOPICS[topic].classify(trace, opened);
  for (const { first, last } of unbrokenRangesWithin(trace)) {
    for (let step = first; step <= last; step++) {
      lanes[step] = laneOf(step);
      lanesByBlock[step >>> BLOCK_BITS] |= 1 << lanes[step];
    }
  }
  return { lanes, lanesByBlock };
});

/** Each step's lane, counted from 1, or 0 if it is hidden. */
export function lanesByStep(trace: Trace, { topic, opened }: Lens): Uint8Array {
  return classified(trace, topic, opened).lanes;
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
  const { firstStep, lastStep } = formAt(trace, within);
  if (start < firstStep || start > lastStep) return undefined;
  const [near, far] = direction === 1 ? [firstStep, lastStep] : [lastStep, firstStep];
  if (start === near && wanted(near)) return near;
  const inner = { start: start === near ? start + direction : start, limit: far - direction, direction };
  return scan(trace, lens, inner, SHOWN, wanted) ?? (wanted(far) ? far : undefined);
}

/** The form's nearest landmark after or before the cursor. */
export function seekLandmark(
  trace: Trace,
  cursor: Cursor,
  landmark: NonNullable<Lane['landmark']>,
  direction: 1 | -1,
): Step | undefined {
  const lane = TOPICS[cursor.topic].lanes.findIndex((each) => each.landmark === landmark) + 1;
  if (lane === 0) return undefined;
  const { firstStep, lastStep } = formAt(trace, cursor.step);
  const limit = direction === 1 ? lastStep : firstStep;
  return scan(trace, cursor, { start: cursor.step + direction, limit, direction }, 1 << lane, () => true);
}

/** Every redraw scans, so blocks that have none of the lanes are passed over. */
function scan(
  trace: Trace,
  { topic, opened }: Lens,
  { start, limit, direction }: { readonly start: Step; readonly limit: Step; readonly direction: 1 | -1 },
  among: LaneSet,
  wanted: (step: Step) => boolean,
): Step | undefined {
  const { lanes, lanesByBlock } = classified(trace, topic, opened);
  for (let step = start; direction * (limit - step) >= 0; step += direction) {
    if ((lanesByBlock[step >>> BLOCK_BITS] & among) === 0) {
      step = direction === 1 ? step | OFFSET_MASK : step & ~OFFSET_MASK;
    } else if (((1 << lanes[step]) & among) !== 0 && wanted(step)) return step;
  }
  return undefined;
}
