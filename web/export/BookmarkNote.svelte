<!-- @component The note on the current step, if it has one. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import { cursor } from '../state/cursor.svelte';
  import { bookmarks } from './bookmarks.svelte';

  const note = $derived(bookmarks.at(cursor.step)?.note);
</script>

{#if note}<span role="note"><Bookmark size="1em" fill="currentColor" aria-hidden="true" /> {note}</span>{/if}

<style>
  span {
    max-height: 4.4em;
    overflow-y: auto;
    color: var(--accent);

    :global(svg) {
      vertical-align: -0.12em;
    }
  }
</style>
