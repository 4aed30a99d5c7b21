<!-- @component The library or other file that the current step is in, read-only. It is mounted afresh for each file. -->
<script lang="ts">
  import { EditorState } from '@codemirror/state';
  import { EditorView } from '@codemirror/view';
  import type { Place } from '../../engine/trace/site';
  import { asking } from '../state/asking.svelte';
  import { runs } from '../state/run.svelte';
  import { look } from './look';
  import { modeFor } from './modes';
  import { goToCode, onCodeClick } from './source-clicks';
  import { markStep, reveal, stepMark } from './step-mark';

  const { place }: { place: Place } = $props();
  const file = $derived(place.file);
  const text = asking('sourceOf', () => ({ file }));
  let view = $state.raw<EditorView>();

  function show(parent: HTMLElement): (() => void) | undefined {
    if (text.current === undefined) return undefined;
    const extensions = [
      look(file),
      modeFor(runs.shown?.language),
      stepMark,
      EditorState.readOnly.of(true),
      EditorView.editable.of(false),
      onCodeClick((offset) => void goToCode(file, offset)),
    ];
    const created = (view = new EditorView({ parent, doc: text.current, extensions }));
    return () => created.destroy();
  }

  $effect(() => {
    if (view === undefined) return;
    markStep(view, place);
    reveal(view, place);
  });
</script>

<section aria-label="Source of {file}">
  <h2><span class="code">{file}</span> <span class="muted">read-only</span></h2>
  <div {@attach show}></div>
</section>

<style>
  section {
    display: grid;
    flex: 0 0 45%;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    border-top: 1px solid var(--border);
  }

  h2 {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    padding: 0.3rem 0.8rem;
    background: var(--sunken);
    font-weight: 400;
    overflow-wrap: anywhere;
  }
</style>
