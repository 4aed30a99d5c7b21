<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    icon: LucideIcon;
    label: string;
    shortcut?: string;
    /** Writes the label beside the icon where the screen has room. */
    showsLabel?: boolean;
    isPrimary?: boolean;
  }

  const { icon: Icon, label, shortcut, showsLabel, isPrimary, ...attributes }: Props = $props();
</script>

<button
  class={['button', { primary: isPrimary, labelled: showsLabel }]}
  aria-label={label}
  title={shortcut ? `${label} (${shortcut})` : label}
  {...attributes}
>
  <Icon size={15} aria-hidden="true" /><span>{label}</span>
</button>

<style>
  .button {
    padding: 0;
  }

  span {
    display: none;
  }

  @media (width >= 1100px) {
    .labelled {
      padding: 0 0.7rem;

      span {
        display: inline;
      }
    }
  }
</style>
