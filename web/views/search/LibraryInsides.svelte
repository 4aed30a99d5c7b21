<!-- @component Opens the library relation at the current step, and closes those that are open. -->
<script lang="ts">
  import { cursor } from '../../state/cursor.svelte';
  import PanelSection from '../../ui/PanelSection.svelte';

  const { closed }: { closed?: string } = $props();

  async function stepInto(name: string): Promise<void> {
    cursor.toggleOpened(name);
    await cursor.move('next');
  }
</script>

{#if closed || cursor.opened.length > 0}
  <PanelSection title="Library">
    {#if closed}
      <p><button class="link" onclick={() => stepInto(closed)}>Step into <code>{closed}</code> →</button></p>
    {/if}
    {#each cursor.opened as name (name)}
      <p><button class="link" onclick={() => cursor.toggleOpened(name)}>Close <code>{name}</code></button></p>
    {/each}
  </PanelSection>
{/if}

<style>
  p {
    font-size: 0.8125rem;
    line-height: 1.5rem;
  }
</style>
