<script lang="ts">
  import { labelOf } from '../drafts/draft';
  import { drafts } from '../drafts/drafts.svelte';
  import { openProgram, resumeDraft } from '../state/actions';
  import { dialog } from '../state/dialog.svelte';
  import { dateText } from '../ui/format';
  import Menu from '../ui/Menu.svelte';
  import MenuGroup from '../ui/MenuGroup.svelte';
  import MenuItem from '../ui/MenuItem.svelte';

  const DRAFTS_LISTED = 5;
</script>

<Menu name="Program" label={labelOf(drafts.current)}>
  <MenuItem label="New program" onselect={() => openProgram({ source: '' })} />
  <MenuItem label="Lessons…" onselect={() => (dialog.open = 'lessons')} />
  {#if drafts.earlier.length > 0}
    <MenuGroup title="Your drafts">
      {#each drafts.earlier.slice(0, DRAFTS_LISTED) as draft (draft.id)}
        <MenuItem label={labelOf(draft)} remark={dateText(draft.changedAt)} onselect={() => resumeDraft(draft)} />
      {/each}
      <MenuItem label="All drafts…" onselect={() => (dialog.open = 'drafts')} />
    </MenuGroup>
  {/if}
</Menu>
