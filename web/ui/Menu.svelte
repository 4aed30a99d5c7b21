<!-- @component A button that drops a menu. The menu's code is large, and is loaded when it is first opened. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { MenuSection } from './menu';

  interface Props {
    /** What the menu is for, where its label only shows the present choice. */
    name?: string;
    label: string;
    isQuiet?: boolean;
    sections: readonly MenuSection[];
  }

  const { name, label, isQuiet = false, sections }: Props = $props();

  let button = $state<HTMLButtonElement>();
  let isOpen = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    isOpen = true;
  }
</script>

<button
  bind:this={button}
  class={['menu-trigger', isQuiet ? 'tool' : 'button']}
  aria-label={name && `${name}: ${label}`}
  aria-haspopup="menu"
  aria-expanded={isOpen}
  onclick={() => (isOpen = !isOpen)}
  {onkeydown}
>
  <span>{label}</span><ChevronDown size={13} aria-hidden="true" />
</button>
{#if isOpen && button}
  {#await import('./OpenMenu.svelte') then { default: OpenMenu }}
    <OpenMenu {button} name={name ?? label} {sections} onclose={() => (isOpen = false)} />
  {/await}
{/if}

<style>
  span {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  button.menu-trigger {
    display: inline-flex;
    flex: 0 1 auto;
    align-items: center;
    max-width: 20rem;

    :global(svg) {
      flex: none;
    }
  }
</style>
