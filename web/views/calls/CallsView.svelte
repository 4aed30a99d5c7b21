<!-- @component What was called, with what, giving what. -->
<script lang="ts">
  import type { Step } from '../../../engine/trace/events';
  import { asking } from '../../state/asking.svelte';
  import { cursor } from '../../state/cursor.svelte';
  import ViewFrame from '../../ui/ViewFrame.svelte';
  import CallsPanel from './CallsPanel.svelte';
  import Expressions from './Expressions.svelte';
  import FlameChart from './FlameChart.svelte';

  /** A frame picked from the stack. The choice lasts until the step changes. */
  let choice = $state.raw<{ frame: Step; step: Step }>();
  const chosen = $derived(choice?.step === cursor.step ? choice.frame : undefined);
  const calls = asking('callState', () => ({ ...cursor.here, chosen }));
</script>

<ViewFrame>
  {#if calls.current && cursor.form}
    {@const whole = cursor.stretch ?? cursor.form.recorded}
    {#key whole}<FlameChart {whole} calls={calls.current} />{/key}
    <Expressions frame={calls.current.frame} expressions={calls.current.expressions} />
  {/if}
  {#snippet panel()}
    {#if calls.current}
      <CallsPanel calls={calls.current} onchoose={(frame) => (choice = { frame, step: cursor.step })} />
    {/if}
  {/snippet}
</ViewFrame>
