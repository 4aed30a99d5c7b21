import type { Step } from '../trace/events';
import type { FormResult } from '../trace/form-result';
import type { StepRange } from '../trace/step-range';
import { formAt, type Trace } from '../trace/trace';
import { memoized } from './memo';

/** It looks at every page of a long form, and a redraw asks many times. */
const stretchesOf = memoized(({ events }, first: Step, end: Step): readonly StepRange[] => {
  const missing = events.nearestMissing(first, end) ?? end + 1;
  const start = { first, last: missing - 1 };
  const last = missing < end ? events.nearestRecorded(end - 1, missing) : undefined;
  return last === undefined ? [start] : [start, { first: (events.nearestMissing(last, missing) ?? missing) + 1, last }];
});

/** The stretches of a form that can be stepped through: its start, and its later window if it has one. */
export function unbrokenRanges(trace: Trace, { firstStep, lastStep }: FormResult): readonly StepRange[] {
  return stretchesOf(trace, firstStep, lastStep);
}

/** The steps from a form's start that the recorder had room for. The form's very last step is always recorded too. */
export function recordedRange(trace: Trace, form: FormResult): StepRange {
  return unbrokenRanges(trace, form)[0];
}

export function recordedRanges(trace: Trace): StepRange[] {
  return trace.forms.map((form) => recordedRange(trace, form));
}

/** The later steps of a form that were recorded by running again. Of those before them, only a few are there. */
export function laterWindow(trace: Trace, form: FormResult): StepRange | undefined {
  return unbrokenRanges(trace, form).at(1);
}

/** The stretch that a step lies in, or else the last one before it. */
export function stretchAt(trace: Trace, step: Step): StepRange {
  const stretches = unbrokenRanges(trace, formAt(trace, step));
  return stretches.findLast(({ first }) => first <= step) ?? stretches[0];
}

/** The stretches of all forms, cut down to a range. */
export function unbrokenRangesWithin(trace: Trace, within: StepRange = { first: 1, last: Infinity }): StepRange[] {
  return trace.forms
    .flatMap((form) => unbrokenRanges(trace, form))
    .map(({ first, last }) => ({ first: Math.max(first, within.first), last: Math.min(last, within.last) }))
    .filter(({ first, last }) => first <= last);
}

/** From a form's start to the end of its window, for readers that can pass over missing steps. */
export function reachedRange(trace: Trace, form: FormResult): StepRange {
  return { first: form.firstStep, last: (laterWindow(trace, form) ?? recordedRange(trace, form)).last };
}

export function reachedRanges(trace: Trace): StepRange[] {
  return trace.forms.map((form) => reachedRange(trace, form));
}

/** The steps of a form that cannot be stepped through. */
export function missingRanges(trace: Trace, form: FormResult): StepRange[] {
  const first = recordedRange(trace, form).last + 1;
  const last = form.lastStep - 1;
  const window = laterWindow(trace, form) ?? { first: last + 1, last };
  const gaps = [
    { first, last: window.first - 1 },
    { first: window.last + 1, last },
  ];
  return gaps.filter((gap) => gap.first <= gap.last);
}

/** The length of an array that has a place for every step. Pages of it that are never touched take no memory. */
export function stepCapacity({ forms }: Trace): number {
  return (forms.at(-1)?.lastStep ?? 0) + 1;
}
