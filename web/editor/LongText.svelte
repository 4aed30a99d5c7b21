<!-- @component A text of which only the start shows until the rest is asked for. -->
<script lang="ts">
  const SHORT_CHARS = 400;
  const SHORT_LINES = 8;

  const { text }: { text: string } = $props();
  const start = $derived(text.slice(0, SHORT_CHARS).split('\n', SHORT_LINES).join('\n'));
  let isWhole = $state(false);

  function toggle(event: MouseEvent): void {
    event.stopPropagation();
    isWhole = !isWhole;
  }
</script>

<div>
  <span data-text>{isWhole || start === text ? text : `${start} …`}</span>
  {#if start !== text}<button class="link" onclick={toggle}>{isWhole ? 'Show less' : 'Show more'}</button>{/if}
</div>

<style>
  div {
    flex: 1;
    min-width: 0;
  }

  span {
    white-space: pre-wrap;
  }

  button {
    font-family: var(--font-text);
  }
</style>
