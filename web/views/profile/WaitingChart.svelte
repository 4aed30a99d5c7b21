<!-- @component How many branches wait for a turn, from the form's first step to its last. A click goes to that step. -->
<script lang="ts">
  import { area, curveStepAfter, scaleLinear } from 'd3';
  import type { Profile } from '../../../engine/insight/profile/profile';
  import { cursor } from '../../state/cursor.svelte';
  import { numeral } from '../../ui/format';

  const HEIGHT = 64;

  const { profile }: { profile: Profile } = $props();
  const { stride, peaks } = $derived(profile.waiting);
  const most = $derived(Math.max(...peaks));
  let width = $state(0);

  const x = $derived(scaleLinear([0, profile.steps], [0, width]).clamp(true));
  const y = $derived(scaleLinear([0, most], [HEIGHT - 1, 2]));
  const outline = $derived(area<number>((_, index) => x(index * stride), y(0), y).curve(curveStepAfter)([...peaks, 0]));
  const now = $derived(x(cursor.step - profile.firstStep));

  /** From the keyboard it goes to the peak. */
  function go({ detail: clickCount, offsetX }: MouseEvent): void {
    const offset = clickCount === 0 ? peaks.indexOf(most) * stride : Math.floor(x.invert(offsetX));
    cursor.goNear(profile.firstStep + Math.min(offset, profile.steps - 1));
  }
</script>

<button aria-label="At most {numeral(most)} waiting. Go to the peak" bind:clientWidth={width} onclick={go}>
  <svg height={HEIGHT} aria-hidden="true">
    <path d={outline} />
    <line x1={now} x2={now} y2={HEIGHT} />
  </svg>
</button>

<style>
  button,
  svg {
    display: block;
    width: 100%;
  }

  svg {
    overflow: visible;
    pointer-events: none;
  }

  path {
    fill: var(--waiting-soft);
    stroke: var(--waiting);
  }

  line {
    stroke: var(--accent);
    stroke-width: 2;
  }
</style>
