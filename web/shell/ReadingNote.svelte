<!-- @component Says so when the worker takes long over a question, as it does at the first look at a long run. -->
<script lang="ts">
  import { runs } from '../state/run.svelte';
</script>

{#if runs.isReading}<p role="status">Reading the run’s steps…</p>{/if}

<style>
  p {
    position: absolute;
    bottom: 1rem;
    left: 1rem;
    z-index: 1;
    padding: 0.3rem 0.8rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--muted);
  }
</style>
