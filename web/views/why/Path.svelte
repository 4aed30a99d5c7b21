<!-- @component The calls, clauses and bindings that led to an answer, and nothing else of the search. -->
<script lang="ts">
  import type { Move } from '../../../engine/insight/why/derivation';
  import type { Step } from '../../../engine/trace/events';
  import { cursor } from '../../state/cursor.svelte';
  import { numeral } from '../../ui/format';
  import PanelRow from '../../ui/PanelRow.svelte';

  const DEEPEST_INDENT = 12;

  const { moves, leftOut, onwalk }: { moves: readonly Move[]; leftOut: number; onwalk: (step: Step) => void } =
    $props();
  const current = $derived(moves.findLast(({ step }) => step <= cursor.step));
</script>

<ol aria-label="The path to it">
  {#each moves as move (move.step)}
    {@const { step, depth, role, text, outcome, line } = move}
    <li class={role} style:--depth={Math.min(depth, DEEPEST_INDENT)}>
      <PanelRow remark="line {line}" isCurrent={move === current} onclick={() => onwalk(step)}>
        <span class="text">{text}</span>
        {#if outcome}<span class="outcome">ends as {outcome}</span>{/if}
      </PanelRow>
    </li>
  {/each}
</ol>
{#if leftOut > 0}<p class="muted">and {numeral(leftOut)} more</p>{/if}

<style>
  ol {
    margin: 0.8rem 0 0;
    padding: 0;
    list-style: none;
  }

  li {
    --indent: calc(var(--depth) * 1.1rem);
    padding-left: calc(var(--indent) + 0.4rem);
    background: repeating-linear-gradient(
        to right,
        transparent 0 0.5rem,
        var(--future-line) 0 0.56rem,
        transparent 0 1.1rem
      )
      0 0 / var(--indent) no-repeat;
  }

  .call .text {
    font-weight: 650;
  }

  .clause .text {
    color: var(--muted);
    font-family: var(--font-text);
  }

  .outcome {
    color: var(--answer);
  }
</style>
