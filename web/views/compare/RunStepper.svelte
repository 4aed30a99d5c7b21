<!-- @component One run's timeline, with the sentence of its step. -->
<script lang="ts">
  import { ChevronLeft, ChevronRight } from '@lucide/svelte';
  import type { Motion } from '../../../engine/insight/navigation';
  import type { Step } from '../../../engine/trace/events';
  import { motionFor } from '../../shell/keys';
  import { asking } from '../../state/asking.svelte';
  import { latestOnly } from '../../state/latest-only';
  import Lanes from '../../timeline/Lanes.svelte';
  import { fractionAt } from '../../timeline/window';
  import { positionText } from '../../ui/format';
  import IconButton from '../../ui/IconButton.svelte';
  import Sentence from '../../ui/Sentence.svelte';
  import type { Side } from './side';

  const BIN_PX = 2;

  const { side, parting }: { side: Side; parting?: Step } = $props();
  const { form, lens, name } = $derived(side);
  const window = $derived({ first: form.firstStep, last: form.lastStep });
  const ask: Side['ask'] = (question, params) => side.ask(question, params);

  let width = $state(0);
  const timeline = asking(
    'timeline',
    () => (width === 0 ? undefined : { ...lens, ...window, bins: Math.floor(width / BIN_PX) }),
    ask,
  );
  const moment = asking('moment', () => ({ ...lens, step: side.step }), ask);

  async function moveFrom(step: Step, motion: Motion): Promise<void> {
    const to = await ask('move', { ...lens, step, motion });
    if (to !== undefined) side.goTo(to);
  }

  const scrubTo = latestOnly((step: Step) => moveFrom(step, 'nearest'));
  let moves = Promise.resolve();

  /** Motions wait their turn, so that quick presses all count. */
  function move(motion: Motion): void {
    moves = moves.then(() => moveFrom(side.step, motion));
  }

  /** The page's keys step whichever run has the focus. */
  function onkeydown(event: KeyboardEvent): void {
    const motion = motionFor(event);
    if (motion === undefined) return;
    event.preventDefault();
    move(motion);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (the keys come from the controls inside) -->
<div class="stepper" role="group" aria-label="Steps of {name}" {onkeydown}>
  <div class="lanes" bind:clientWidth={width}>
    {#if parting !== undefined}
      <div class="flag" style:left="{100 * fractionAt(window, parting + 0.5)}%" aria-hidden="true">⚑</div>
    {/if}
    <Lanes
      {form}
      {window}
      {width}
      model={timeline.current}
      step={side.step}
      label="Timeline of {name}"
      onscrub={scrubTo}
    />
  </div>
  <div class="controls">
    <IconButton icon={ChevronLeft} label="Back in {name}" onclick={() => move('previous')} />
    <IconButton icon={ChevronRight} label="On in {name}" onclick={() => move('next')} />
    <span class="muted">{positionText(form, side.step)}</span>
  </div>
  <p aria-live="polite">
    {#if moment.current}<Sentence sentence={moment.current.sentence} onstep={side.goTo} />{/if}
  </p>
</div>

<style>
  .stepper {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.4rem;
    font-size: 0.8125rem;
  }

  .lanes {
    position: relative;
    margin-top: 1rem;
    background: var(--surface);
  }

  .flag {
    position: absolute;
    z-index: 1;
    inset: -1.2rem auto 0;
    border-left: 1px dashed var(--waiting);
    color: var(--waiting);
    line-height: 1;
    pointer-events: none;
  }

  .controls {
    display: flex;
    align-items: center;
    gap: 0.3rem;
  }

  p {
    min-height: 3em;
    line-height: 1.5;
  }
</style>
