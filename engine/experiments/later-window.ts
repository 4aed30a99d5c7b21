import { Ancestry } from '../trace/ancestry';
import type { Step } from '../trace/events';
import { DEFAULT_CAPACITY } from '../trace/recorder';
import type { Inspector } from '../trace/shape';
import type { StepRange } from '../trace/step-range';
import { formAt, type Trace } from '../trace/trace';
import type { Lab } from './lab';

/** The share of the recorder's capacity that goes to the window, and again to the starts of the forms. */
const WINDOW_SHARE = 1 / 10;
export const WINDOW_SIZE = DEFAULT_CAPACITY * WINDOW_SHARE;

/**
 * Gives a trace that holds the steps around `step`. It runs the program twice: to find the earlier steps that explain
 * them, and then to record.
 */
export async function traceAround(lab: Lab, step: Step, capacity = DEFAULT_CAPACITY): Promise<Trace> {
  const { forms } = lab.trace;
  const { firstStep, lastStep } = formAt(lab.trace, step);
  const size = Math.ceil(capacity * WINDOW_SHARE);
  const first = Math.max(firstStep, Math.min(step - Math.floor(size / 2), lastStep - size));
  const range: StepRange = { first, last: Math.min(first + size, lastStep) };
  const finalStep = forms[forms.length - 1].lastStep;
  const tell = (steps: number): void => {
    lab.activity = `${Math.floor((100 * steps) / (range.last + finalStep))}%`;
  };

  let ancestry: Ancestry | undefined;
  const watch = (inspect: Inspector): Ancestry => (ancestry = new Ancestry(inspect, firstStep, range));
  await lab.repeat({ watch }, ({ steps }) => (tell(steps), steps > range.last));
  const window = (ancestry as Ancestry).window();
  if (window.ancestorCount > capacity) throw new Error('More steps lead to it than the recorder can hold.');

  const session = await lab.repeat({ record: true, capacity: size, window }, ({ steps, results }) => {
    tell(range.last + steps);
    return results.length === forms.length;
  });
  const isSame = forms.every((form, index) => form.lastStep === session.results.at(index)?.lastStep);
  if (!isSame) throw new Error('The program did not run in the same way again.');
  return { ...session.trace(), forms };
}
