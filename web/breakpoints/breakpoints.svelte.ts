import { cursor } from '../state/cursor.svelte';
import { notices } from '../state/notices.svelte';
import { runs } from '../state/run.svelte';

export const CONTINUE = {
  forwards: { label: 'Continue to the next breakpoint', shortcut: 'C', perform: () => breakpoints.continue(1) },
  backwards: { label: 'Go back to the last breakpoint', shortcut: 'Shift+C', perform: () => breakpoints.continue(-1) },
};

class Breakpoints {
  /** Where the marked lines end, in the text that was run. */
  offsets = $state.raw<readonly number[]>([]);

  /** Stops at the steps that the present view shows, or if it has none on those lines, at those of the Calls view. */
  async continue(direction: 1 | -1): Promise<void> {
    const file = cursor.form?.place.file;
    if (file === undefined) return;
    if (this.offsets.length === 0) return notices.inform("There is no breakpoint. Click a line's number to set one.");
    const params = { ...cursor.here, file, offsets: this.offsets, direction };
    const shown = await runs.ask('nextBreak', params);
    if (shown !== undefined) return cursor.goTo(shown);
    const isReachable = (await runs.ask('nextBreak', { ...params, direction: direction === 1 ? -1 : 1 })) !== undefined;
    const step = isReachable ? undefined : await runs.ask('nextBreak', { ...params, topic: 'calls' });
    if (step === undefined)
      return notices.inform(`No breakpoint is reached ${direction === 1 ? 'after' : 'before'} this step.`);
    cursor.goTo(step);
    cursor.showView('calls');
  }
}

export const breakpoints = new Breakpoints();
