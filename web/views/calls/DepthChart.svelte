<!-- @component How deep the stack is over the whole form, and which part of it the flame chart shows. -->
<script lang="ts">
  import { area, curveStepAfter } from 'd3';
  import type { DepthProfile } from '../../../engine/insight/calls/flame';
  import type { StepRange } from '../../../engine/trace/step-range';
  import { cursor } from '../../state/cursor.svelte';
  import { fractionAt, lengthOf, stepAt } from '../../timeline/window';
  import { numeral } from '../../ui/format';

  interface Props {
    profile: DepthProfile;
    whole: StepRange;
    window: StepRange;
    depth: number;
  }

  /** A stack that stays shallow is to look shallow, so the scale is never smaller than this. */
  const LEAST_SCALE = 8;

  const { profile, whole, window, depth }: Props = $props();
  const { depths, deepest } = $derived(profile);

  const outline = $derived(
    area<number>(
      (_, bin) => bin / depths.length,
      1,
      (binDepth) => 1 - binDepth / Math.max(LEAST_SCALE, deepest),
    ).curve(curveStepAfter)([...depths, 0]),
  );
  const now = $derived(fractionAt(whole, cursor.step + 0.5));

  function go({ currentTarget, offsetX }: MouseEvent & { currentTarget: HTMLElement }): void {
    cursor.goTo(stepAt(whole, offsetX / currentTarget.clientWidth));
    void cursor.move('nearest');
  }
</script>

<p class="muted">Stack depth: {numeral(depth)} now, {numeral(deepest)} at most</p>
<button tabindex="-1" aria-label="Stack depth over the whole form" onclick={go}>
  <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
    {#if lengthOf(window) < lengthOf(whole)}
      <rect x={fractionAt(whole, window.first)} width={lengthOf(window) / lengthOf(whole)} height="1" />
    {/if}
    <path d={outline} />
    <line x1={now} x2={now} y2="1" />
  </svg>
</button>

<style>
  p {
    margin-top: 0.6rem;
    font-size: 0.75rem;
  }

  button,
  svg {
    display: block;
    width: 100%;
    height: 2.25rem;
  }

  svg {
    border-bottom: 1px solid var(--line);
    pointer-events: none;

    * {
      vector-effect: non-scaling-stroke;
    }
  }

  rect {
    fill: var(--accent-soft);
    stroke: var(--accent);
  }

  path {
    fill: var(--series-1);
    opacity: 0.4;
  }

  line {
    stroke: var(--accent);
    stroke-width: 2;
  }
</style>
