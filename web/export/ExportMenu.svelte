<script lang="ts">
  import type { Format } from '../../engine/export/formats';
  import { cursor, hasContent } from '../state/cursor.svelte';
  import { IS_READ_ONLY } from '../state/mode';
  import { runs } from '../state/run.svelte';
  import type { MenuEntry } from '../ui/menu';
  import Menu from '../ui/Menu.svelte';
  import { exportPicture, exportRun, FORMAT_LABELS } from './files';
  import LinkDialog from './LinkDialog.svelte';
  import RangeDialog from './RangeDialog.svelte';

  /** An exported file has no server to get the viewer from, and no address to link to. */
  const FORMATS = (Object.keys(FORMAT_LABELS) as Format[]).filter((format) => format !== 'html' || !IS_READ_ONLY);

  const run = $derived(cursor.form && runs.shown);
  const isBlank = $derived(!cursor.form || !hasContent(cursor.view, cursor.form));
  let dialog = $state<'range' | 'link'>();
  const onclose = (): void => (dialog = undefined);

  const ofRun: MenuEntry[] = $derived([
    ...FORMATS.map((format) => ({
      ...FORMAT_LABELS[format],
      disabled: !run,
      onselect: () => run && exportRun(run, format),
    })),
    { label: 'A range of steps…', disabled: !run, onselect: () => (dialog = 'range') },
  ]);
  const ofView: MenuEntry[] = $derived([
    { label: 'SVG picture', disabled: isBlank, onselect: () => run && exportPicture(run, 'svg') },
    { label: 'PNG picture', disabled: isBlank, onselect: () => run && exportPicture(run, 'png') },
    ...(IS_READ_ONLY ? [] : [{ label: 'Link or embed…', disabled: !run, onselect: () => (dialog = 'link') }]),
  ]);
</script>

<Menu
  label="Export"
  sections={[
    { title: 'The run', entries: ofRun },
    { title: 'This view', entries: ofView },
  ]}
/>

{#if run && cursor.form && dialog === 'range'}
  <RangeDialog {run} form={cursor.form} formats={FORMATS} {onclose} />
{:else if run && dialog === 'link'}
  <LinkDialog {run} {onclose} />
{/if}
