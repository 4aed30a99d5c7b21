<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import { cursor } from '../state/cursor.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import BookmarksDialog from './BookmarksDialog.svelte';

  let isOpen = $state(false);
</script>

<IconButton icon={Bookmark} label="Bookmarks" disabled={!cursor.form} onclick={() => (isOpen = true)} />
{#if isOpen && cursor.form}<BookmarksDialog onclose={() => (isOpen = false)} />{/if}
