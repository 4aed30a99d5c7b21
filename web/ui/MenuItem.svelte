<script lang="ts">
  import { DropdownMenu } from 'bits-ui';

  interface Props {
    label: string;
    remark?: string;
    disabled?: boolean;
    onselect: () => void;
  }

  const { label, remark, disabled, onselect }: Props = $props();
</script>

<DropdownMenu.Item class="menu-item" {disabled} onSelect={onselect}>
  {label}
  {#if remark}<span class="muted">{remark}</span>{/if}
</DropdownMenu.Item>

<style>
  span {
    flex: none;
    font-size: 0.75rem;
  }
</style>
