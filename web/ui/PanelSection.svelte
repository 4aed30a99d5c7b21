<!-- @component A titled part of a side panel. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
</script>

<div role="group" aria-label={title}>
  <h2 class="caption">{title}</h2>
  {@render children()}
</div>

<style>
  h2 {
    margin-bottom: 0.3rem;
  }
</style>
