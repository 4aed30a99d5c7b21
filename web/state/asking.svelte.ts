import { untrack } from 'svelte';
import type { AnswerTo, ParamsOf, Question } from '../../engine/insight/questions';
import { runs } from './run.svelte';

/**
 * Keeps asking the trace a question as its parameters change; call it while a component initialises.
 * One request is under way at a time, and only the latest change waits behind it, so scrubbing piles nothing up.
 * `current` holds the last answer until the next arrives. Where `params` gives undefined, nothing is asked.
 */
export function asking<Name extends Question>(
  question: Name,
  params: () => ParamsOf<Name> | undefined,
): { readonly current: AnswerTo<Name> | undefined } {
  let current = $state.raw<AnswerTo<Name>>();
  let waiting: { readonly params: ParamsOf<Name> | undefined } | null = null;
  let isBusy = false;

  async function catchUp(): Promise<void> {
    isBusy = true;
    while (waiting !== null) {
      const next = waiting.params;
      waiting = null;
      current = next === undefined ? undefined : await runs.ask(question, next);
    }
    isBusy = false;
  }

  $effect(() => {
    waiting = { params: runs.shown === null ? undefined : ($state.snapshot(params()) as ParamsOf<Name> | undefined) };
    if (!isBusy) void untrack(catchUp);
    return () => (waiting = null);
  });

  return {
    get current() {
      return current;
    },
  };
}
