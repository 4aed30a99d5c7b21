<!-- @component The buttons that move the current step. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowLeftToLine from '@lucide/svelte/icons/arrow-left-to-line';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import ArrowRightToLine from '@lucide/svelte/icons/arrow-right-to-line';
  import ArrowUpFromDot from '@lucide/svelte/icons/arrow-up-from-dot';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import RedoDot from '@lucide/svelte/icons/redo-dot';
  import Search from '@lucide/svelte/icons/search';
  import type { Motion } from '../../engine/insight/navigation';
  import ContinueButtons from '../breakpoints/ContinueButtons.svelte';
  import { MOTIONS } from '../shell/keys';
  import { asking } from '../state/asking.svelte';
  import { cursor } from '../state/cursor.svelte';
  import { dialog } from '../state/dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { choiceSection } from '../ui/menu';
  import Menu from '../ui/Menu.svelte';
  import { playback, SPEEDS } from './playback.svelte';

  const disabled = $derived(cursor.form === undefined);
  const nextAnswer = asking('move', () => cursor.form && { ...cursor.here, motion: 'next-answer' });
  const nextFailure = asking('move', () => cursor.form && { ...cursor.here, motion: 'next-failure' });
  const speeds = SPEEDS.map((speed) => ({
    value: speed,
    label: `${speed} ${speed === 1 ? 'step' : 'steps'} a second`,
  }));
</script>

{#snippet stepper(motion: keyof typeof MOTIONS, icon: typeof Play)}
  <IconButton {icon} {disabled} {...MOTIONS[motion]} onclick={() => playback.move(motion)} />
{/snippet}

{#snippet seeker(motion: Motion & `next-${string}`, mark: string, target: number | undefined)}
  {@const { label, shortcut } = MOTIONS[motion]}
  <button
    class="button {motion}"
    title="{label} ({shortcut})"
    aria-label={label}
    aria-disabled={target === undefined}
    onclick={() => playback.move(motion)}
  >
    <span class="mark">{mark}</span><span class="words">{label}</span>
  </button>
{/snippet}

<div class="transport" role="group" aria-label="Stepping">
  {@render stepper('first', ArrowLeftToLine)}
  {@render stepper('previous', ArrowLeft)}
  <IconButton
    icon={playback.isPlaying ? Pause : Play}
    label={playback.isPlaying ? 'Pause' : 'Play'}
    shortcut="Space"
    isPrimary
    {disabled}
    onclick={() => playback.toggle()}
  />
  {@render stepper('next', ArrowRight)}
  {@render stepper('last', ArrowRightToLine)}
  <span class="gap"></span>
  {@render stepper('over', RedoDot)}
  {@render stepper('out', ArrowUpFromDot)}
  <ContinueButtons />
  {@render seeker('next-answer', '◆', nextAnswer.current)}
  {@render seeker('next-failure', '✕', nextFailure.current)}
  <IconButton icon={Search} label="Find a step" shortcut="/" {disabled} onclick={() => (dialog.open = 'find')} />
  <Menu
    name="Speed"
    label="{playback.speed}/s"
    isQuiet
    sections={[choiceSection('Speed', speeds, playback.speed, (speed) => (playback.speed = speed))]}
  />
</div>

<style>
  .transport {
    display: flex;
    align-items: center;
    gap: 0.25rem;
  }

  .gap {
    width: 0.25rem;
  }

  .next-answer .mark {
    color: var(--answer);
  }

  .next-failure .mark {
    color: var(--failure);
  }

  [aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }

  @media (width < 1280px) {
    .words {
      display: none;
    }

    .button {
      padding: 0;
    }
  }

  @media (width < 420px) {
    .transport {
      gap: 0.125rem;

      > :global(.button) {
        flex: 1;
        min-width: 1.5rem;
      }
    }

    .gap {
      display: none;
    }
  }
</style>
