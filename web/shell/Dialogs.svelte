<script lang="ts">
  import DraftsDialog from '../drafts/DraftsDialog.svelte';
  import { cursor } from '../state/cursor.svelte';
  import { dialog } from '../state/dialog.svelte';
  import FindDialog from '../timeline/FindDialog.svelte';
  import KeysDialog from './KeysDialog.svelte';

  function onclose(): void {
    dialog.open = null;
  }
</script>

{#if dialog.open === 'keys'}
  <KeysDialog {onclose} />
{:else if dialog.open === 'drafts'}
  <DraftsDialog {onclose} />
{:else if dialog.open === 'lessons'}
  {#await import('../lessons/Gallery.svelte') then { default: Gallery }}<Gallery {onclose} />{/await}
{:else if dialog.open === 'find' && cursor.form}
  <FindDialog form={cursor.form} {onclose} />
{/if}
