<!-- @component Run, which turns into Stop, with the progress, once a run has lasted long enough to notice. -->
<script lang="ts">
  import { runs } from '../state/run.svelte';
  import { numeral } from '../ui/format';
  import { COMMAND_KEY } from './keys';

  const NOTICEABLE_MS = 250;

  const { onrun }: { onrun: () => void } = $props();
  const isRunning = $derived(runs.progress !== null);
  let hasLasted = $state(false);
  const progress = $derived(hasLasted ? runs.progress : null);

  // A timer, and not the first report of progress, so that a worker that never reports can be stopped too.
  $effect(() => {
    hasLasted = false;
    const timer = isRunning ? setTimeout(() => (hasLasted = true), NOTICEABLE_MS) : undefined;
    return () => clearTimeout(timer);
  });
</script>

<button class="button primary" onclick={progress ? () => runs.stop() : onrun}>
  {#if progress}Stop{:else}Run <kbd aria-hidden="true">{COMMAND_KEY}+Enter</kbd>{/if}
</button>
{#if progress}
  <progress aria-label="Steps used of this form's budget" value={progress.steps} max={progress.maxSteps}></progress>
  <span class="muted">form {progress.formsDone + 1}, {numeral(progress.steps)} steps</span>
{/if}

<style>
  button {
    min-width: 7.5rem;
  }

  kbd {
    font: 400 0.75rem var(--font-text);
  }

  span {
    min-width: 0;
    overflow: hidden;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  progress {
    position: absolute;
    inset: auto 0 -2px;
    z-index: 4;
    width: 100%;
    height: 3px;
    border: 0;
    background: none;
    appearance: none;

    &::-webkit-progress-bar {
      background: none;
    }

    &::-webkit-progress-value {
      background: var(--accent);
    }

    &::-moz-progress-bar {
      background: var(--accent);
    }
  }

  @media (width < 800px) {
    button {
      min-width: 3.5rem;
    }

    kbd,
    span {
      display: none;
    }
  }
</style>
