<!-- @component Leads from a form's result to its findings. -->
<script lang="ts">
  import type { FormReport } from '../../../worker/report';
  import { cursor } from '../../state/cursor.svelte';
  import Sentence from '../../ui/Sentence.svelte';
  import { explanation } from './explanation.svelte';

  const { form }: { form: FormReport } = $props();

  function open(event: MouseEvent): void {
    event.stopPropagation();
    if (cursor.form !== form) cursor.goTo(form.firstStep);
    cursor.showView('profile');
  }
</script>

{#each explanation.findingsIn(form) as { title, fix }, index (index)}
  <p data-part="finding">
    <Sentence sentence={title} />.
    <button class="link" onclick={open}>{fix ? 'See a fix' : 'See why'}</button>
  </p>
{/each}

<style>
  p {
    grid-column: 2;
    padding-block: 0.14rem;
    font-family: var(--font-text);
  }

  .link {
    font-weight: 600;
    text-decoration: underline;
  }
</style>
