<!-- @component Exports some steps of the current form. -->
<script lang="ts">
  import type { Format } from '../../engine/export/formats';
  import type { FormReport } from '../../worker/report';
  import { cursor } from '../state/cursor.svelte';
  import type { Run } from '../state/run.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { stepWithin } from '../ui/format';
  import { exportRun, FORMAT_LABELS } from './files';

  interface Props {
    run: Run;
    form: FormReport;
    formats: readonly Format[];
    onclose: () => void;
  }

  const { run, form, formats, onclose }: Props = $props();
  const most = $derived(stepWithin(form, (form.later ?? form.recorded).last));
  const around = $derived(cursor.stretch ?? form.recorded);
  let first = $derived(stepWithin(form, around.first));
  let last = $derived(stepWithin(form, around.last));
  let format = $state<Format>('snapshot');

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void exportRun(run, format, { first: form.firstStep + first - 1, last: form.firstStep + last - 1 });
    onclose();
  }
</script>

<Dialog title="Export steps of the form on line {form.place.line}" {onclose}>
  <form {onsubmit}>
    <label>From step <input class="field" type="number" required min="1" max={most} bind:value={first} /></label>
    <label>to step <input class="field" type="number" required min={first} max={most} bind:value={last} /></label>
    <select class="field" aria-label="Format" bind:value={format}>
      {#each formats as id (id)}<option value={id}>{FORMAT_LABELS[id].label}</option>{/each}
    </select>
    <button class="button primary">Export</button>
  </form>
  <p class="muted">
    A snapshot or HTML file also keeps the whole program, every result, and this form's earlier steps, which explain the
    chosen ones.
  </p>
</Dialog>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6rem;
    margin-bottom: 0.75rem;
  }

  input {
    width: 7rem;
    margin-left: 0.3rem;
  }
</style>
