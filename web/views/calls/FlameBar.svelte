<!-- @component One call, or several that are too short to tell apart. It fills in as the current step passes. -->
<script lang="ts">
  import type { Bar } from '../../../engine/insight/calls/flame';
  import type { StepRange } from '../../../engine/trace/step-range';
  import { cursor } from '../../state/cursor.svelte';
  import { fractionAt, stepAt } from '../../timeline/window';
  import { numeral } from '../../ui/format';

  interface Props {
    bar: Bar;
    window: StepRange;
    row: number;
    isCurrent: boolean;
    onzoom: () => void;
  }

  const { bar, window, row, isCurrent, onzoom }: Props = $props();

  const left = $derived(Math.max(0, fractionAt(window, bar.first)));
  const width = $derived(Math.min(1, fractionAt(window, bar.last + 1)) - left);
  const passed = $derived(Math.max(0, Math.min(1, (fractionAt(window, cursor.step + 1) - left) / width)));
  const hasFailed = $derived(bar.ending === 'failed');
  const title = $derived(bar.count > 1 ? `${numeral(bar.count)} calls. Double-click to zoom in.` : bar.title);

  function go({ currentTarget, clientX }: MouseEvent & { currentTarget: HTMLElement }): void {
    if (bar.count === 1) return cursor.goTo(bar.first);
    const box = currentTarget.getBoundingClientRect();
    cursor.goTo(stepAt(window, left + (width * (clientX - box.left)) / box.width));
    void cursor.move('nearest');
  }
</script>

{#if width > 0}
  <button
    class={['code', bar.role, { future: passed === 0, folded: bar.count > 1, failed: hasFailed }]}
    style:left="{100 * left}%"
    style:width="{100 * width}%"
    style:top="calc({row} * var(--row))"
    style:--passed="{100 * passed}%"
    tabindex="-1"
    aria-label={title}
    aria-current={isCurrent}
    {title}
    onclick={go}
    ondblclick={onzoom}
  >
    {#if bar.label !== ''}
      {hasFailed ? '✕ ' : ''}{bar.isTailCall ? '↪ ' : ''}{bar.label}<span class={{ unknown: cursor.step < bar.last }}>
        {bar.result}
      </span>
    {/if}
  </button>
{/if}

<style>
  button {
    --tone: var(--series-neutral);
    --fill: color-mix(in srgb, var(--tone) 22%, var(--surface));
    position: absolute;
    min-width: 2px;
    height: calc(var(--row) - 2px);
    overflow: clip;
    border-radius: 4px;
    background: linear-gradient(to right, var(--fill) var(--passed), var(--surface) var(--passed));
    box-shadow:
      inset -1px 0 var(--canvas),
      inset 0 0 0 1px color-mix(in srgb, var(--tone) 45%, var(--surface));
    text-align: left;
    text-indent: 0.18rem;
    white-space: pre;

    &:hover {
      box-shadow: inset 0 0 0 1px var(--tone);
    }
  }

  .user {
    --tone: var(--series-1);
  }

  .lazy {
    --tone: var(--series-6);
  }

  .failed {
    --tone: var(--failure);
  }

  .folded::after {
    position: absolute;
    inset: auto 0 0;
    height: 4px;
    background: repeating-linear-gradient(to right, var(--tone) 0 1px, transparent 1px 3px);
    opacity: 0.6;
    content: '';
  }

  .future {
    box-shadow: inset 0 0 0 1px var(--future-line);
    background: var(--canvas);
  }

  .future,
  .unknown {
    color: var(--future-text);
    font-weight: 300;
  }

  span:not(.unknown) {
    font-weight: 650;
  }

  button[aria-current='true'] {
    --tone: var(--accent);
    box-shadow: inset 0 0 0 2px var(--accent);
  }

  .failed[aria-current='true'] {
    --tone: var(--failure);
  }
</style>
