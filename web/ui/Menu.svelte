<!-- @component A button that drops a menu. Its children are MenuGroup, MenuItem and MenuChoices. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    /** What the menu is for, where its label only shows the present choice. */
    name?: string;
    label: string;
    isQuiet?: boolean;
    children: Snippet;
  }

  const { name, label, isQuiet = false, children }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger class={['menu-trigger', isQuiet ? 'tool' : 'button']} aria-label={name && `${name}: ${label}`}>
    <span>{label}</span><ChevronDown size={13} aria-hidden="true" />
  </DropdownMenu.Trigger>
  <DropdownMenu.Content
    class="menu"
    align="start"
    sideOffset={4}
    collisionPadding={8}
    preventScroll={false}
    aria-label={name ?? label}
  >
    {@render children()}
  </DropdownMenu.Content>
</DropdownMenu.Root>

<style>
  span {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  :global {
    button.menu-trigger {
      display: inline-flex;
      flex: 0 1 auto;
      align-items: center;
      max-width: 20rem;

      svg {
        flex: none;
      }
    }

    .menu {
      z-index: 20;
      min-width: 12rem;
      max-width: min(26rem, 100vw - 1rem);
      max-height: var(--bits-dropdown-menu-content-available-height);
      padding: 0.3rem;
      overflow-y: auto;
      border: 1px solid var(--border);
      border-radius: 9px;
      outline: none;
      background: var(--surface);
      box-shadow: var(--shadow);
    }

    .menu-heading {
      padding: 0.45rem 0.55rem 0.15rem;
    }

    .menu-item {
      display: flex;
      align-items: baseline;
      justify-content: space-between;
      gap: 1.5rem;
      padding: 0.35rem 0.55rem;
      border-radius: 5px;
      outline: none;
      overflow-wrap: anywhere;
      cursor: pointer;

      &[data-highlighted] {
        background: var(--accent-soft);
      }

      &[data-disabled] {
        opacity: 0.45;
        cursor: default;
      }

      &[aria-checked='true']::after {
        content: '✓' / '';
        color: var(--accent);
      }
    }
  }
</style>
