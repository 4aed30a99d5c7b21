<!-- @component A flag for each bookmark, along the foot of the positioned element around it. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import type { StepRange } from '../../engine/trace/step-range';
  import { cursor } from '../state/cursor.svelte';
  import { fractionAt } from '../timeline/window';
  import { bookmarks } from './bookmarks.svelte';

  const { window }: { window: StepRange } = $props();
  const shown = $derived(bookmarks.all.filter(({ step }) => step >= window.first && step <= window.last));
</script>

{#each shown as { step, note } (step)}
  {@const label = note === '' ? 'Bookmark' : `Bookmark: ${note}`}
  <button
    style:left="{fractionAt(window, step + 0.5) * 100}%"
    title={label}
    aria-label={label}
    onclick={() => cursor.goTo(step)}
  >
    <Bookmark size={14} fill="currentColor" aria-hidden="true" />
  </button>
{/each}

<style>
  button {
    position: absolute;
    top: 100%;
    display: grid;
    justify-content: center;
    width: 1.5rem;
    height: 1.5rem;
    color: var(--accent);
    translate: -50%;
  }
</style>
