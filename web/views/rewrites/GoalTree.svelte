<!-- @component A goal as a tree. Operands glide to their new places. -->
<script lang="ts">
  import type { TermNode } from '../../../engine/insight/rewrites/model';
  import { cursor } from '../../state/cursor.svelte';
  import CodeBox from '../../ui/CodeBox.svelte';
  import Surface from '../../ui/Surface.svelte';
  import { seriesColour } from '../../ui/tone';
  import { boxWidth, layoutTree } from '../../ui/tree-layout';

  const DROP_PX = 20;
  const REFUSED: typeof import('../../../engine/insight/rewrites/steps').REFUSED = 'refused permutations';

  const { goal }: { goal: TermNode } = $props();

  const layout = $derived(layoutTree(goal, { width: ({ label }) => boxWidth(label), drop: () => DROP_PX }));
  const marked = $derived(layout.placed.find(({ node }) => node.isMarked));
</script>

<Surface label="The goal as a tree" bounds={layout.bounds} follow={marked?.box}>
  {#each layout.placed as { node, link } (node.id)}
    {#if link}<path d={link} class:marked={node.isMarked && node !== marked?.node} />{/if}
  {/each}
  {#each layout.placed as { node, box } (node.id)}
    <g style:transform="translate({box.x}px, {box.y}px)">
      <CodeBox
        box={{ ...box, x: 0, y: 0 }}
        label={node.label}
        tone={node.isMarked ? 'accent' : 'plain'}
        colour={seriesColour(node.colour)}
        isCurrent={node === marked?.node}
      />
    </g>
  {/each}

  {#snippet legend()}<span>tinted: the part that this step is about</span>{/snippet}
  {#snippet tools()}
    <button class="tool" aria-pressed={cursor.opened.includes(REFUSED)} onclick={() => cursor.toggleOpened(REFUSED)}>
      Show refused steps
    </button>
  {/snippet}
</Surface>

<style>
  path {
    fill: none;
    stroke: var(--line);
  }

  .marked {
    stroke: var(--accent);
    stroke-width: 2;
  }

  @media (prefers-reduced-motion: no-preference) {
    g {
      transition: transform 300ms;
    }
  }
</style>
