import type { Step } from './events';

/** From `first` to `last`, both included. */
export interface StepRange {
  readonly first: Step;
  readonly last: Step;
}

export function isWithin({ first, last }: StepRange, step: Step): boolean {
  return first <= step && step <= last;
}
