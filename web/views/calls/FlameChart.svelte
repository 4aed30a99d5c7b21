<!-- @component Calls as bars over steps, each under its caller. It zooms, pans, and follows the current step. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { CallState } from '../../../engine/insight/calls/call-state';
  import type { Step } from '../../../engine/trace/events';
  import type { StepRange } from '../../../engine/trace/step-range';
  import { asking } from '../../state/asking.svelte';
  import { cursor } from '../../state/cursor.svelte';
  import { fractionAt, lengthOf, windowAround } from '../../timeline/window';
  import Figure from '../../ui/Figure.svelte';
  import { numeral } from '../../ui/format';
  import DepthChart from './DepthChart.svelte';
  import FlameBar from './FlameBar.svelte';
  import { steering } from './steering';

  const MAX_ROWS = 10;
  const DEPTH_BINS = 400;
  const ZOOM_FACTOR = 2;
  const SMALLEST_SHARE = 1 / 60;
  const CLOSE_UP_SHARE = 1 / 5;
  const CLOSE_UP_STEPS = 120;

  const { whole, calls }: { whole: StepRange; calls: CallState } = $props();
  const { depth, stackDepth, current } = $derived(calls);

  let columns = $state(0);
  let window = $state.raw(untrack(() => whole));
  let topDepth = $state(0);
  let isSteered = false;

  const profile = asking('stackDepths', () => ({ ...whole, bins: DEPTH_BINS, opened: cursor.opened }));
  const deepest = $derived((profile.current?.levels ?? 1) - 1);
  const rows = $derived(Math.min(MAX_ROWS, deepest + 1));
  const bars = asking('flame', () =>
    columns > 0 && profile.current ? { ...window, opened: cursor.opened, columns, topDepth, rows } : undefined,
  );
  const isWhole = $derived(lengthOf(window) === lengthOf(whole));

  function show(centre: Step, length: number): void {
    isSteered = true;
    window = windowAround(centre, length, whole);
  }

  /** Keeps the step in sight. Until the user takes over, it also closes in on a call that is too short to see. */
  function follow(step: Step, frameLength: number): void {
    let length = lengthOf(window);
    const isTooShort = length > 2 * CLOSE_UP_STEPS && frameLength < length * SMALLEST_SHARE;
    if (!isSteered && isTooShort) length = Math.max(CLOSE_UP_STEPS, frameLength / CLOSE_UP_SHARE);
    if (!isSteered && depth === 0) length = lengthOf(whole);
    if (length !== lengthOf(window) || step < window.first || step > window.last)
      window = windowAround(step, length, whole);
  }

  $effect(() => {
    const { frame } = calls;
    untrack(() => follow(cursor.step, frame.length));
  });

  $effect(() => {
    const top = untrack(() => topDepth);
    const isInSight = depth >= top && depth < top + rows - Number(depth < deepest);
    if (!isInSight) topDepth = Math.max(0, Math.min(depth - Math.floor(rows / 2), deepest + 1 - rows));
  });
</script>

<Figure title="Each call, under the one that made it" bind:columns>
  {#snippet tools()}
    <button class="tool" aria-label="Zoom in" onclick={() => show(cursor.step, lengthOf(window) / ZOOM_FACTOR)}>
      +
    </button>
    <button
      class="tool"
      aria-label="Zoom out"
      disabled={isWhole}
      onclick={() => show(cursor.step, lengthOf(window) * ZOOM_FACTOR)}
    >
      −
    </button>
    <button class="tool" disabled={isWhole} onclick={() => show(cursor.step, lengthOf(whole))}>Fit</button>
  {/snippet}

  {#if topDepth > 0}<p class="muted">⋮ {numeral(topDepth)} more above</p>{/if}
  <div class="chart" style:--rows={rows} {@attach steering(() => window, show)}>
    {#each bars.current ?? [] as bar (bar.first)}
      <FlameBar
        {bar}
        {window}
        row={bar.depth - topDepth}
        isCurrent={bar.depth === depth && bar.first <= current && current <= bar.last}
        onzoom={() => show((bar.first + bar.last) / 2, lengthOf(bar) / (bar.count > 1 ? ZOOM_FACTOR : 1))}
      />
    {/each}
    <div class="now" style:left="{100 * fractionAt(window, cursor.step + 0.5)}%"></div>
  </div>
  {#if topDepth + rows <= deepest}<p class="muted">⋮ {numeral(deepest + 1 - topDepth - rows)} more below</p>{/if}
  {#if profile.current && profile.current.deepest > 0}<DepthChart
      profile={profile.current}
      {whole}
      {window}
      depth={stackDepth}
    />{/if}
  {#if profile.current?.levels === 1}
    <p class="muted">This form calls no function. A function's body runs only in the forms that call it.</p>
  {/if}
</Figure>

<style>
  .chart {
    --row: 1.6rem;
    position: relative;
    height: calc(var(--rows) * var(--row));
    overflow: clip;
    touch-action: pan-y;
    isolation: isolate;
  }

  .now {
    position: absolute;
    z-index: -1;
    width: 2px;
    height: 100%;
    background: var(--accent);
    translate: -1px;
  }

  p {
    font-size: 0.75rem;
  }
</style>
