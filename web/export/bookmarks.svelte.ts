import * as v from 'valibot';
import type { Step } from '../../engine/trace/events';
import type { Bookmark } from '../../engine/trace/snapshot/snapshot';
import { notices } from '../state/notices.svelte';
import { runs, type Run } from '../state/run.svelte';
import { readStored, writeStored } from '../state/storage';
import { stepWithin } from '../ui/format';

/** A place that survives another budget for the forms before it. */
const KEPT_BOOKMARKS = v.array(v.object({ form: v.number(), within: v.number(), note: v.string() }));
type Kept = v.InferOutput<typeof KEPT_BOOKMARKS>;

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** Steps mean nothing in another program, so bookmarks are kept by the program's text, and come back with it. */
class Bookmarks {
  private changed = $state.raw<Readonly<Record<string, Kept>>>({});
  private readonly key = $derived(runs.shown === null ? '' : keyOf(runs.shown));
  private readonly kept: Kept = $derived(this.changed[this.key] ?? readStored(this.key, KEPT_BOOKMARKS) ?? []);

  /** Those of the shown run, in the order of their steps. */
  readonly all: readonly Bookmark[] = $derived(
    this.kept
      .flatMap(({ form, within, note }) => {
        const { firstStep = 0, lastStep = -1 } = runs.shown?.forms[form] ?? {};
        return firstStep + within - 1 <= lastStep ? { step: firstStep + within - 1, note } : [];
      })
      .sort((one, other) => one.step - other.step),
  );

  at(step: Step): Bookmark | undefined {
    return this.all.find((bookmark) => bookmark.step === step);
  }

  /** Each takes the place of the one that its step has. */
  put(...added: readonly Bookmark[]): void {
    const byStep = new Map(added.map(({ step, note }) => [step, { ...placeOf(step), note }]));
    this.keep([...this.without([...byStep.keys()]), ...byStep.values()]);
  }

  remove(step: Step): void {
    this.keep(this.without([step]));
  }

  private without(steps: readonly Step[]): Kept {
    const places = steps.map(placeOf);
    return this.kept.filter(
      ({ form, within }) => !places.some((place) => place.form === form && place.within === within),
    );
  }

  private keep(kept: Kept): void {
    this.changed = { ...this.changed, [this.key]: kept };
    if (writeStored(this.key, kept.length === 0 ? undefined : kept)) return;
    notices.complain('The browser has no room for these bookmarks. Export a snapshot to keep them.');
  }
}

function placeOf(step: Step): Omit<Kept[number], 'note'> {
  const forms = runs.shown?.forms ?? [];
  const form = forms.findLastIndex(({ firstStep }) => firstStep <= step);
  return { form, within: stepWithin(forms[form], step) };
}

function keyOf({ program: { source, search, order } }: Run): string {
  const text = JSON.stringify([source.trimEnd(), search, order]);
  let hash = FNV_OFFSET;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  return `bookmarks ${text.length} ${hash >>> 0}`;
}

export const bookmarks = new Bookmarks();
