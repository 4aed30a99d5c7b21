<!-- @component What has been computed, and who asked. -->
<script lang="ts">
  import { asking } from '../../state/asking.svelte';
  import { cursor } from '../../state/cursor.svelte';
  import Figure from '../../ui/Figure.svelte';
  import { numeral } from '../../ui/format';
  import ViewFrame from '../../ui/ViewFrame.svelte';
  import Activities from './Activities.svelte';
  import { columnsForRows } from './geometry';
  import LazinessPanel from './LazinessPanel.svelte';
  import Pipeline from './Pipeline.svelte';

  let columns = $state(0);
  const pipeline = asking('pipeline', () =>
    columns > 0 ? { step: cursor.step, columns: columnsForRows(columns) } : undefined,
  );
  const model = $derived(pipeline.current);
</script>

<ViewFrame>
  <Figure title="Demand travels up, items come down" bind:columns>
    {#snippet tools()}
      {#if model && model.leftOut > 0}
        <span class="muted">{numeral(model.leftOut)} more at other steps</span>
      {/if}
    {/snippet}
    {#if model}<Pipeline {model} {columns} />{/if}
  </Figure>
  {#if model && model.activities.length > 0 && cursor.stretch}
    <Figure title="When each one worked">
      <Activities activities={model.activities} whole={cursor.stretch} />
    </Figure>
  {/if}
  {#snippet panel()}
    {#if model}<LazinessPanel {model} />{/if}
  {/snippet}
</ViewFrame>
