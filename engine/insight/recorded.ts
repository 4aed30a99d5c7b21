import { countWhile } from '../trace/bisect';
import type { Step } from '../trace/events';
import type { FormResult } from '../trace/form-result';
import type { Trace } from '../trace/trace';

/** From `first` to `last`, both included. */
export interface StepRange {
  readonly first: Step;
  readonly last: Step;
}

/** The steps of a form that the recorder had room for. The form's very last step is always recorded too. */
export function recordedRange({ events }: Trace, { firstStep, lastStep }: FormResult): StepRange {
  const count = countWhile(lastStep - firstStep, (offset) => events.kind(firstStep + offset) !== 0);
  return { first: firstStep, last: count === lastStep - firstStep ? lastStep : firstStep + count - 1 };
}

export function recordedRanges(trace: Trace): StepRange[] {
  return trace.forms.map((form) => recordedRange(trace, form));
}

/** The length of an array that has a place for every step. Pages of it that are never touched take no memory. */
export function stepCapacity({ forms }: Trace): number {
  return (forms.at(-1)?.lastStep ?? 0) + 1;
}
