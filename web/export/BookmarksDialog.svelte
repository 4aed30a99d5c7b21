<!-- @component Bookmarks the current step, and lists the run's bookmarks with their notes. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import type { Step } from '../../engine/trace/events';
  import { cursor } from '../state/cursor.svelte';
  import { runs } from '../state/run.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { numeral, stepWithin } from '../ui/format';
  import IconButton from '../ui/IconButton.svelte';
  import { bookmarks } from './bookmarks.svelte';

  const { onclose }: { onclose: () => void } = $props();
  let note = $derived(bookmarks.at(cursor.step)?.note ?? '');

  function labelOf(step: Step): string {
    const form = runs.shown?.forms.findLast(({ firstStep }) => firstStep <= step);
    return form === undefined ? '' : `step ${numeral(stepWithin(form, step))} of line ${form.place.line}`;
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    bookmarks.put({ step: cursor.step, note: note.trim() });
    onclose();
  }

  function visit(step: Step): void {
    cursor.goTo(step);
    onclose();
  }
</script>

<Dialog title="Bookmarks" {onclose}>
  <form {onsubmit}>
    <!-- svelte-ignore a11y_autofocus (a dialog must put the focus somewhere) -->
    <input class="field" aria-label="Note" placeholder="A note on {labelOf(cursor.step)}" autofocus bind:value={note} />
    <button class="button primary">{bookmarks.at(cursor.step) ? 'Change the note' : 'Bookmark this step'}</button>
  </form>
  <ul aria-label="Bookmarks">
    {#each bookmarks.all as { step, note } (step)}
      <li>
        <button class="link" onclick={() => visit(step)}>{labelOf(step)}</button>
        <span>{note}</span>
        <IconButton
          icon={Trash}
          label="Remove the bookmark at {labelOf(step)}"
          onclick={() => bookmarks.remove(step)}
        />
      </li>
    {/each}
  </ul>
  <p class="muted">
    Bookmarks travel in snapshots and HTML files. They belong to the program as it is now: after an edit they are
    hidden, and they come back with its text.
  </p>
</Dialog>

<style>
  form,
  li {
    display: flex;
    align-items: center;
    gap: 0.6rem;
  }

  input,
  span {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  ul {
    margin: 0.75rem 0;
    padding: 0;
  }

  li {
    padding: 0.35rem 0;
    border-top: 1px solid var(--border);
  }
</style>
