import type { Step } from '../trace/events';
import type { Site } from '../trace/site';
import { isWithin, type StepRange } from '../trace/step-range';
import { formAt, siteAt, type Trace } from '../trace/trace';
import { missingRanges } from './recorded';
import type { Leap } from './topic';
import { TOPICS, type Cursor } from './topics';
import { seek, seekLandmark } from './visibility';

export type Motion =
  | Leap
  | 'first'
  | 'last'
  | 'next'
  | 'previous'
  | 'nearest'
  | 'next-answer'
  | 'previous-answer'
  | 'next-failure'
  | 'previous-failure';

export interface Move extends Cursor {
  readonly motion: Motion;
  /** Whether missing steps can be recorded, so that it is worth going to one. */
  readonly entersGaps?: boolean;
}

/** Where a motion leads within the cursor's form. Undefined if there is nowhere to go. */
export function move(trace: Trace, { motion, entersGaps = false, ...cursor }: Move): Step | undefined {
  const { step, opened } = cursor;
  const topic = TOPICS[cursor.topic];
  const from = (start: Step, direction: 1 | -1): Step | undefined => seek(trace, cursor, step, start, direction);
  const gaps = entersGaps ? missingRanges(trace, formAt(trace, step)) : [];
  switch (motion) {
    case 'first':
      return formAt(trace, step).firstStep;
    case 'last':
      return formAt(trace, step).lastStep;
    case 'next':
      return shortOfGap(gaps, step, from(step + 1, 1));
    case 'previous':
      return shortOfGap(gaps, step, from(step - 1, -1));
    case 'nearest': {
      if (gaps.some((gap) => isWithin(gap, step))) return step;
      const [before = step, after = step] = [from(step, -1), from(step, 1)];
      return step - before <= after - step ? before : after;
    }
    case 'next-answer':
      return seekLandmark(trace, cursor, 'answer', 1);
    case 'previous-answer':
      return seekLandmark(trace, cursor, 'answer', -1);
    case 'next-failure':
      return seekLandmark(trace, cursor, 'failure', 1);
    case 'previous-failure':
      return seekLandmark(trace, cursor, 'failure', -1);
    case 'over':
    case 'out':
      return from(topic.leap?.(trace, step, motion, opened) ?? step + 1, 1);
    case 'back-over':
    case 'back-out':
      return from(topic.leap?.(trace, step, motion, opened) ?? step - 1, -1);
  }
}

/** A plain step does not leap over missing steps. It goes to the first of them, so that they can be recorded. */
function shortOfGap(gaps: readonly StepRange[], from: Step, to: Step | undefined): Step | undefined {
  if (to === undefined) return undefined;
  const crossed = gaps.find(({ first, last }) => Math.min(from, to) < first && last < Math.max(from, to));
  return crossed === undefined ? to : from < to ? crossed.first : crossed.last;
}

/** The next shown step of this form, going round, that runs the smallest expression around `offset` in `file`. */
export function stepAtSource(
  trace: Trace,
  { file, offset, ...cursor }: Cursor & { readonly file: string; readonly offset: number },
): Step | undefined {
  const { step } = cursor;
  const isAround = trace.sites.map((site) => site.file.name === file && site.from <= offset && offset <= site.to);
  const width = ({ from, to }: Site): number => to - from;
  let best: Step | undefined;
  seek(trace, cursor, step, formAt(trace, step).firstStep, 1, (candidate) => {
    if (!isAround[trace.events.siteId(candidate)]) return false;
    const difference = best === undefined ? -1 : width(siteAt(trace, candidate)) - width(siteAt(trace, best));
    if (difference < 0 || (difference === 0 && (best ?? 0) <= step && candidate > step)) best = candidate;
    return false;
  });
  return best;
}
