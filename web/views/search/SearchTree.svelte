<!-- @component The tree of goals, bindings, answers and failures. -->
<script lang="ts">
  import type { TreeBox } from '../../../engine/insight/search/tree';
  import type { Step } from '../../../engine/trace/events';
  import { asking } from '../../state/asking.svelte';
  import { cursor } from '../../state/cursor.svelte';
  import CodeBox from '../../ui/CodeBox.svelte';
  import Surface from '../../ui/Surface.svelte';
  import { centreOf } from '../../ui/tree-layout';
  import { layoutSearch, lookOf, textOf } from './boxes';

  /** Folds that were opened longer ago close again, which keeps the drawing small. */
  const MOST_UNFOLDED = 16;

  let unfolded = $state.raw<readonly Step[]>([]);
  let foldsFailures = $state(false);

  const tree = asking('searchTree', () => ({ ...cursor.here, unfolded, foldsFailures }));
  const layout = $derived(tree.current && layoutSearch(tree.current));
  const current = $derived(layout?.placed.find(({ node }) => lookOf(node).isCurrent) ?? layout?.placed[0]);

  function choose({ step, unfolds }: TreeBox): void {
    if (unfolds === undefined) cursor.goTo(step);
    else unfolded = [...unfolded, unfolds].slice(-MOST_UNFOLDED);
  }

  function toggleFailures(): void {
    foldsFailures = !foldsFailures;
    unfolded = [];
  }
</script>

{#if layout}
  <Surface label="Search tree" bounds={layout.bounds} follow={current?.box}>
    <!-- A step to another branch replaces most boxes, and changing elements takes less time than making them. -->
    {#each layout.placed as { node, link }, place (place)}
      {#if link}
        <path d={link} class={node.time} class:path={node.isOnPath} class:answered={node.ledToAnswer} />
      {/if}
    {/each}
    {#each layout.placed as { node, box }, place (place)}
      {@const { tone, title, isFuture, isCurrent } = lookOf(node)}
      {#if node.edge}
        <text class="edge" x={centreOf(box)} y={box.y - 7}>{node.edge}</text>
      {/if}
      <CodeBox {box} label={textOf(node)} {tone} {title} {isFuture} {isCurrent} onclick={() => choose(node)} />
      {#if node.time === 'waiting'}
        <g class="pause" transform="translate({box.x} {box.y})">
          <title>waiting for its turn</title>
          <circle r="7" />
          <path d="M-2-3.5v7M2-3.5v7" />
        </g>
      {/if}
    {/each}

    {#snippet legend()}
      <span>◆ answer</span>
      <span>✕ failed</span>
      <span>‖ waiting</span>
      <span>dashed: not reached yet</span>
    {/snippet}
    {#snippet tools()}
      {#if unfolded.length > 0}
        <button class="tool" onclick={() => (unfolded = [])}>Fold again</button>
      {/if}
      <button class="tool" aria-pressed={foldsFailures} onclick={toggleFailures}>Fold failures</button>
    {/snippet}
  </Surface>
{/if}

<style>
  path {
    fill: none;
    stroke: var(--line);
  }

  .future,
  .waiting,
  .next {
    stroke: var(--future-line);
    stroke-dasharray: 4 3;
  }

  .answered {
    stroke: var(--answer);
  }

  .path {
    stroke: var(--accent);
    stroke-width: 2;
  }

  .edge {
    color: var(--muted);
    font-size: 11px;
    paint-order: stroke;
    stroke: var(--canvas);
    stroke-width: 5;
    text-anchor: middle;
  }

  .pause circle {
    fill: var(--waiting-soft);
    stroke: var(--waiting);
  }

  .pause path {
    stroke: var(--waiting);
    stroke-width: 1.5;
  }
</style>
