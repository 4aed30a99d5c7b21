<!-- @component Two panes side by side, with a handle between them. On a narrow screen they stack. -->
<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import type { Snippet } from 'svelte';

  interface Props {
    /** Names the handle, and the place where its position is remembered. */
    name: string;
    firstPercent: number;
    first: Snippet;
    second: Snippet;
  }

  const MIN_PERCENT = 15;
  const { name, firstPercent, first, second }: Props = $props();
</script>

<PaneGroup direction="horizontal" autoSaveId="unfoldo {name}" class="split">
  <Pane defaultSize={firstPercent} minSize={MIN_PERCENT} class="split-pane">{@render first()}</Pane>
  <PaneResizer class="split-handle" aria-label="Resize the {name}" />
  <Pane minSize={MIN_PERCENT} class="split-pane">{@render second()}</Pane>
</PaneGroup>

<style>
  :global {
    .split-pane {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    }

    .split-handle {
      position: relative;
      z-index: 2;
      width: 1px;
      background: var(--border);

      &::after {
        content: '';
        position: absolute;
        inset: 0 -4px;
      }

      &:hover,
      &[data-active] {
        background: var(--accent);
      }
    }

    /* The library sets its layout inline. */
    @media (width < 800px) {
      .split {
        display: block !important;
        height: auto !important;
      }

      .split-handle {
        display: none;
      }
    }
  }
</style>
