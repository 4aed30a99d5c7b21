<!-- @component What a run is, how many steps it took beside the other, and how it ended. -->
<script lang="ts">
  import { numeral, stepWithin } from '../../ui/format';
  import type { Side } from './side';

  const { side, mostSteps, showsResult }: { side: Side; mostSteps: number; showsResult: boolean } = $props();
  const { form } = $derived(side);
  const steps = $derived(stepWithin(form, form.lastStep));
</script>

<div class="heading" role="group" aria-label="Summary of {side.name}">
  <h2><span class="caption">{side.name}</span> {side.title}</h2>
  <p class="muted">{side.remark}</p>
  <div class="steps">
    <span>{numeral(steps)} steps{form.stopped ? ', then stopped' : ''}</span>
    <div class="bar" style:width="{(100 * steps) / mostSteps}%"></div>
  </div>
  <div class="outcome">
    {#if showsResult && form.out}<p class="code muted">{form.out}</p>{/if}
    {#if form.error}
      <p class="code error">✕ {form.error.message || form.error.type}</p>
    {:else if showsResult && (form.value ?? form.partial)}
      <p class="code">{form.value ?? form.partial}</p>
    {/if}
  </div>
</div>

<style>
  .heading {
    display: grid;
    grid-row: span 4;
    grid-template-rows: subgrid;
    gap: 0.1rem;
    font-size: 0.8125rem;
  }

  h2 {
    font-size: inherit;
  }

  .caption {
    margin-right: 0.3rem;
  }

  .heading > .muted {
    font-size: 0.75rem;
  }

  .steps {
    font-variant-numeric: tabular-nums;
  }

  .bar {
    min-width: 2px;
    height: 5px;
    border-radius: 3px;
    background: var(--series-neutral);
  }

  .code {
    display: -webkit-box;
    margin-top: 0.4rem;
    overflow: hidden;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 6;
    line-clamp: 6;
  }

  .error {
    color: var(--failure);
  }
</style>
