import type { Step } from '../../engine/trace/events';
import type { StepRange } from '../../engine/trace/step-range';

const MIN_STEPS = 8;

export function lengthOf({ first, last }: StepRange): number {
  return last - first + 1;
}

/** A window of about `length` steps around `centre`, moved and cut to lie within `whole`. */
export function windowAround(centre: Step, length: number, whole: StepRange): StepRange {
  const steps = Math.min(lengthOf(whole), Math.max(MIN_STEPS, Math.round(length)));
  const first = Math.min(whole.last - steps + 1, Math.max(whole.first, Math.round(centre - (steps - 1) / 2)));
  return { first, last: first + steps - 1 };
}

/** Where a step's cell starts, from 0 at the window's left to 1 at its right. */
export function fractionAt(window: StepRange, step: Step): number {
  return (step - window.first) / lengthOf(window);
}

export function stepAt(window: StepRange, fraction: number): Step {
  return Math.min(window.last, Math.max(window.first, window.first + Math.floor(fraction * lengthOf(window))));
}
