import type { StepRange } from '../trace/step-range';
import type { Trace } from '../trace/trace';
import type { Lane } from './topic';
import { TOPICS, type Lens } from './topics';
import { lanesByStep } from './visibility';

export interface TimelineLane extends Lane {
  /** How many of the lane's steps fall in each bin. */
  readonly counts: Uint32Array;
}

export interface TimelineModel extends StepRange {
  /** Bin `i` starts at `first + i * stepsPerBin`. */
  readonly stepsPerBin: number;
  readonly lanes: readonly TimelineLane[];
}

/** The shown steps of a range, lane by lane, in at most `bins` bins. */
export function timeline(
  trace: Trace,
  { first, last, bins, ...lens }: Lens & StepRange & { readonly bins: number },
): TimelineModel {
  const laneOf = lanesByStep(trace, lens);
  const stepsPerBin = Math.ceil((last - first + 1) / Math.max(1, bins));
  const binCount = Math.ceil((last - first + 1) / stepsPerBin);
  const lanes = TOPICS[lens.topic].lanes.map((lane) => ({ ...lane, counts: new Uint32Array(binCount) }));
  for (let step = first; step <= last; step++) {
    if (laneOf[step] !== 0) lanes[laneOf[step] - 1].counts[Math.floor((step - first) / stepsPerBin)]++;
  }
  return { first, last, stepsPerBin, lanes };
}
