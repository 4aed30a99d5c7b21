<!-- @component Takes an answer that the user expected, and shows where the search lost it. -->
<script lang="ts">
  import type { Step } from '../../../engine/trace/events';
  import { asking } from '../../state/asking.svelte';
  import Sentence from '../../ui/Sentence.svelte';

  const { query, names }: { query: Step; names: readonly string[] } = $props();
  let typed = $state('');
  let asked = $state('');
  const reply = asking('whyNot', () => (asked.trim() === '' ? undefined : { step: query, text: asked }));

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    asked = typed;
  }
</script>

<section aria-label="Why not this one?">
  <h2>Why not this one?</h2>
  <form onsubmit={submit}>
    <input
      class="code"
      aria-label="The answer that you expected"
      placeholder="the {names.length === 1 ? names[0] : `[${names.join(' ')}]`} that you expected; _ is anything"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      bind:value={typed}
    />
    <button class="button">Ask</button>
  </form>
  <div aria-live="polite">
    {#if reply.current}
      {@const { verdict, losses } = reply.current}
      <p><Sentence sentence={verdict} /> {losses.length > 0 ? 'Those that came nearest lost it here:' : ''}</p>
      {#each losses as { step, place, why } (step)}
        <p class="loss"><Sentence sentence={place} /><br /><Sentence sentence={why} /></p>
      {/each}
    {/if}
  </div>
</section>

<style>
  form {
    display: flex;
    gap: 0.5rem;
  }

  input {
    flex: 1;
    min-width: 0;
    padding: 0 0.6rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    color: inherit;
  }

  p {
    margin-top: 0.5rem;
    line-height: 1.6;
  }

  .loss {
    padding: 0.35rem 0.7rem;
    border-left: 3px solid var(--failure);
    background: var(--surface);
  }
</style>
