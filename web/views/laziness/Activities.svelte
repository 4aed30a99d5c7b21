<!-- @component When each asker, stage and function was at work, over the steps of the form. -->
<script lang="ts">
  import type { Activity } from '../../../engine/insight/laziness/model';
  import type { StepRange } from '../../../engine/trace/step-range';
  import { cursor } from '../../state/cursor.svelte';
  import { fractionAt, lengthOf, stepAt } from '../../timeline/window';

  const { activities, whole }: { activities: readonly Activity[]; whole: StepRange } = $props();
  const now = $derived(`${100 * fractionAt(whole, cursor.step + 0.5)}%`);

  function go({ currentTarget, clientX }: MouseEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    cursor.goTo(stepAt(whole, (clientX - left) / width));
    void cursor.move('nearest');
  }
</script>

<div class="activities" style:--now={now}>
  {#each activities as { label, role, spans }, index (index)}
    <span class="code">{label}</span>
    <button class={role} tabindex="-1" aria-label="When {label} worked" onclick={go}>
      <svg aria-hidden="true">
        {#each spans as span (span.first)}
          <rect
            x="{100 * fractionAt(whole, span.first)}%"
            width="{(100 * lengthOf(span)) / lengthOf(whole)}%"
            height="100%"
            rx="2"
          />
        {/each}
      </svg>
    </button>
  {/each}
</div>

<style>
  .activities {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    align-items: center;
    gap: 0 1.2rem;
  }

  button {
    position: relative;
    padding: 3px 0;
    fill: var(--series-1);

    &::after {
      position: absolute;
      inset: 0 auto 0 calc(var(--now) - 1px);
      border-left: 2px solid var(--accent);
      content: '';
    }
  }

  .consumer {
    fill: var(--series-neutral);
  }

  .function {
    fill: var(--series-2);
  }

  svg {
    display: block;
    width: 100%;
    height: 0.95rem;
    mask: linear-gradient(to right, #000 var(--now), rgb(0 0 0 / var(--future-opacity)) var(--now));
  }
</style>
