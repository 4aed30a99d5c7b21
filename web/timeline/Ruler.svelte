<!-- @component Step numbers under the lanes. Brushing a stretch of them zooms to it. -->
<script lang="ts">
  import { brushX, select, ticks, type D3BrushEvent } from 'd3';
  import type { StepRange } from '../../engine/trace/step-range';
  import type { FormReport } from '../../worker/report';
  import { numeral, stepWithin } from '../ui/format';
  import { fractionAt, stepAt } from './window';

  interface Props {
    form: FormReport;
    window: StepRange;
    width: number;
    onbrush: (range: StepRange) => void;
  }

  const HEIGHT_PX = 20;
  const TICK_SPACING_PX = 130;
  /** Half of the widest label. */
  const EDGE_PX = 30;

  const { form, window, width, onbrush }: Props = $props();

  const labels = $derived(
    ticks(stepWithin(form, window.first), stepWithin(form, window.last), width / TICK_SPACING_PX)
      .filter(Number.isInteger)
      .map((number) => ({ number, x: width * fractionAt(window, form.firstStep + number - 0.5) }))
      .filter(({ x }) => x > EDGE_PX && x < width - EDGE_PX),
  );

  function brushable(group: SVGGElement): void {
    const brush = brushX().extent([
      [0, 0],
      [width, HEIGHT_PX],
    ]);
    brush.on('end', ({ selection }: D3BrushEvent<unknown>) => {
      if (selection === null) return;
      const [first, last] = (selection as [number, number]).map((x) => stepAt(window, x / width));
      brush.clear(select(group));
      onbrush({ first, last });
    });
    select(group).call(brush);
  }
</script>

<svg height={HEIGHT_PX} aria-hidden="true" data-ruler>
  <title>Drag here to zoom</title>
  {#each labels as { number, x } (number)}
    <line x1={x} x2={x} y1="1" y2="5" />
    <text {x} y="16">{numeral(number)}</text>
  {/each}
  <g {@attach brushable} />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    border-radius: 4px;
    color: var(--muted);
    font-size: 10.5px;
    text-anchor: middle;
    user-select: none;

    &:hover {
      background: var(--sunken);
    }

    :global(.selection) {
      fill: var(--accent);
      stroke: none;
    }
  }

  line {
    stroke: var(--line);
  }
</style>
