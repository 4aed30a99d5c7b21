import { proxy } from 'comlink';
import type { Step } from '../../engine/trace/events';
import { cursor } from '../state/cursor.svelte';
import { notices } from '../state/notices.svelte';
import { complainOf, runs, type Run } from '../state/run.svelte';

/** A pointer that only passes over the hatching records nothing. */
const REST_MS = 400;

let isRecording = $state(false);
/** The step whose recording was stopped or has failed, and so is not tried again. */
let givenUp: Step | undefined;

/** Records the steps around the cursor whenever it rests where none are. Call it while a component initialises. */
export function recordWhereMissing(): void {
  $effect(() => {
    const { step, isMissing } = cursor;
    const run = runs.shown;
    if (step !== givenUp) givenUp = undefined;
    if (!run || run.isSnapshot || !isMissing || isRecording || step === givenUp) return;
    const timer = setTimeout(() => void recordAround(run, step), REST_MS);
    return () => clearTimeout(timer);
  });
}

async function recordAround(run: Run, step: Step): Promise<void> {
  const stop = { label: 'Stop', perform: () => void runs.worker.call((runner) => runner.stopExplaining()) };
  const hear = (progress: string): void => {
    if (isRecording) notices.inform(`Running the program again to record these steps. ${progress}`, stop);
  };
  isRecording = true;
  hear('');
  const id = runs.nextId();
  const forms = await runs.worker
    .call((runner) => runner.recordAround(run.id, id, step, proxy(hear)))
    .catch((error) => complainOf(error, 'This step could not be recorded'));
  if (notices.current?.action === stop) notices.dismiss();
  givenUp = step;
  isRecording = false;
  if (!forms || runs.shown !== run) return;
  runs.shown = { ...run, id, forms };
  if (cursor.step === step) cursor.goNear(step);
}
