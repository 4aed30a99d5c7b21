<script lang="ts">
  import { drafts } from '../drafts/drafts.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { findEntries, type Entry } from './catalog';
  import { openLesson } from './tour.svelte';
  import Words from './Words.svelte';

  const { onclose }: { onclose: () => void } = $props();
  let query = $state('');
  const groups = $derived(findEntries(query));
  const entries = $derived([...groups.values()].flat());

  function choose(entry: Entry | undefined): void {
    if (entry === undefined) return;
    onclose();
    void openLesson(entry);
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    choose(entries.at(0));
  }
</script>

<Dialog title="Lessons" {onclose}>
  <form {onsubmit}>
    <!-- svelte-ignore a11y_autofocus (typing is the quickest way to a lesson) -->
    <input
      class="field"
      aria-label="Search the lessons"
      placeholder="Search for a word or a name, such as conde"
      autofocus
      bind:value={query}
    />
  </form>
  <p class="muted" role="status">
    {#if entries.length === 0}
      No lesson holds all of those words.
    {:else if query.trim() === ''}
      Each takes a few minutes, and builds on those before it. Your own draft is kept.
    {:else}
      {entries.length} found.
    {/if}
  </p>
  <div class="groups">
    {#each groups as [group, members] (group)}
      <h3 class="caption">{group}</h3>
      {#each members as entry (entry.id)}
        <button aria-current={entry.lesson.title === drafts.current.title} onclick={() => choose(entry)}>
          <b>{entry.lesson.title}</b>
          <span class="muted"><Words text={entry.lesson.question} /></span>
        </button>
      {/each}
    {/each}
  </div>
</Dialog>

<style>
  input {
    width: 100%;
    margin-bottom: 0.4rem;
  }

  .groups {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr));
    grid-auto-rows: max-content;
    gap: 0.5rem;
    height: 64svh;
    margin-top: 0.3rem;
    overflow-y: auto;
  }

  h3 {
    grid-column: 1 / -1;
    margin-top: 0.6rem;
  }

  button {
    display: grid;
    align-content: start;
    gap: 0.15rem;
    padding: 0.55rem 0.7rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    outline-offset: -2px;
    text-align: left;

    &:hover {
      background: var(--accent-soft);
    }

    &[aria-current='true'] {
      border-color: var(--accent);
      box-shadow: inset 3px 0 var(--accent);
    }
  }
</style>
