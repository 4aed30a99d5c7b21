<!-- @component A titled part of a side panel. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
</script>

<div role="group" aria-label={title}>
  <h2>{title}</h2>
  {@render children()}
</div>

<style>
  h2 {
    margin-bottom: 0.3rem;
    color: var(--muted);
    font-size: 0.6875rem;
    font-weight: 650;
    letter-spacing: 0.04em;
    text-transform: uppercase;
  }
</style>
