<!-- @component A term as text, its operands in their colours. -->
<script lang="ts">
  import type { TermNode } from '../../../engine/insight/rewrites/model';
  import { seriesColour } from '../../ui/tone';
  import TermText from './TermText.svelte';

  const { node, isInMark = false }: { node: TermNode; isInMark?: boolean } = $props();
</script>

<svelte:element this={node.isMarked && !isInMark ? 'mark' : 'span'} style:color={seriesColour(node.colour)}>
  {#each node.texts as text, index (index)}{text}{#if index < node.children.length}<TermText
        node={node.children[index]}
        isInMark={node.isMarked}
      />{/if}{/each}
</svelte:element>

<style>
  mark {
    border-radius: 3px;
    background: var(--surface);
    box-shadow: 0 0 0 1.5px var(--accent);
    color: inherit;
    box-decoration-break: clone;
  }
</style>
