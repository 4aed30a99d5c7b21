<!-- @component The foot of the page: transport, the step's sentence, its position, and the timeline. -->
<script lang="ts">
  import type { Sentence as Words } from '../../engine/insight/sentence';
  import BookmarkNote from '../export/BookmarkNote.svelte';
  import { cursor } from '../state/cursor.svelte';
  import { positionText } from '../ui/format';
  import Sentence from '../ui/Sentence.svelte';
  import { recordWhereMissing } from './later-window.svelte';
  import { playback } from './playback.svelte';
  import Timeline from './Timeline.svelte';
  import Transport from './Transport.svelte';

  const { sentence, isBehind }: { sentence: Words | undefined; isBehind: boolean } = $props();
  let hasStepped = $state(false);

  recordWhereMissing();

  $effect(() => {
    if (cursor.form !== undefined && cursor.step !== cursor.form.firstStep) hasStepped = true;
  });
</script>

<footer>
  <div class="transport"><Transport /></div>
  <p
    class="sentence"
    role="status"
    aria-label="This step"
    aria-busy={isBehind}
    aria-live={playback.isPlaying ? 'off' : 'polite'}
  >
    <span class={{ untried: sentence && !hasStepped }}><Sentence sentence={sentence ?? []} /></span>
    <BookmarkNote />
  </p>
  <p class="position" data-position>{cursor.form && positionText(cursor.form, cursor.step)}</p>
  <div class="timeline">
    {#key cursor.form}
      {#if cursor.form}<Timeline form={cursor.form} />{/if}
    {/key}
  </div>
</footer>

<style>
  footer {
    display: grid;
    grid-template: 'transport sentence position' 'timeline timeline timeline' / auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 0.55rem 1rem;
    padding: 0.3rem 1rem 0.1rem;
    border-top: 1px solid var(--border);
    background: var(--surface);
  }

  .transport {
    grid-area: transport;
  }

  /* Room for two lines, so that most steps leave the layout alone. */
  .sentence {
    display: grid;
    grid-area: sentence;
    align-items: center;
    min-height: 2.9em;
    font-size: 0.9375rem;
    line-height: 1.45;
    overflow-wrap: anywhere;
  }

  .untried::after {
    content: 'Press → to step.';
    display: inline-block;
    margin-left: 0.4em;
    color: var(--accent);
  }

  .position {
    grid-area: position;
    color: var(--muted);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  /* Room for five lanes, so that the page does not jump between views. */
  .timeline {
    grid-area: timeline;
    align-content: end;
    min-height: 94px;
  }

  @media (width >= 800px) {
    :global([data-presenting]) footer {
      grid-template: 'sentence sentence' 'transport position' 'timeline timeline' / 1fr auto;

      .sentence {
        font-size: 1.5rem;
      }
    }
  }

  @media (width < 800px) {
    footer {
      position: sticky;
      bottom: 0;
      z-index: 3;
      grid-template: 'sentence position' 'transport transport' 'timeline timeline' / minmax(0, 1fr) auto;
      padding-inline: 0.6rem;
    }

    .sentence {
      font-size: 0.8125rem;
    }

    .position {
      max-width: 5.5rem;
      font-size: 0.75rem;
      text-align: right;
      white-space: normal;
    }
  }
</style>
