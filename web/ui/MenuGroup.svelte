<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
</script>

<DropdownMenu.Group>
  <DropdownMenu.GroupHeading class="menu-heading caption">{title}</DropdownMenu.GroupHeading>
  {@render children()}
</DropdownMenu.Group>
