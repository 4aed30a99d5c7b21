<!-- @component Opens the files that are dropped anywhere on the page. -->
<script lang="ts">
  import { openFiles } from '../drafts/files';

  let isOver = $state(false);

  function enter({ dataTransfer }: DragEvent): void {
    if (dataTransfer?.types.includes('Files')) isOver = true;
  }

  function drop(event: DragEvent): void {
    isOver = false;
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    // The browser would leave the page for the file, and the editor would insert its text.
    event.preventDefault();
    event.stopPropagation();
    void openFiles(files);
  }
</script>

<svelte:window ondragenter={enter} ondropcapture={drop} />

{#if isOver}
  <div role="presentation" ondragover={(event) => event.preventDefault()} ondragleave={() => (isOver = false)}>
    Drop to open. Your draft is kept.
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: 0;
    z-index: 30;
    display: grid;
    place-items: center;
    outline: 2px dashed var(--accent);
    outline-offset: -1rem;
    background: color-mix(in srgb, var(--accent-soft) 90%, transparent);
    color: var(--accent);
    font-size: 1.25rem;
  }
</style>
