<!-- @component Two runs of a form. The left one follows the page's current step, and the right one has its own. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Comparison } from '../../../engine/insight/compare/model';
  import type { Step } from '../../../engine/trace/events';
  import type { FormReport, RunReport } from '../../../worker/report';
  import { cursor } from '../../state/cursor.svelte';
  import { runs } from '../../state/run.svelte';
  import { numeral, stepWithin } from '../../ui/format';
  import Sentence from '../../ui/Sentence.svelte';
  import AnswerPairs from './AnswerPairs.svelte';
  import type { Choice } from './choices';
  import RunHeading from './RunHeading.svelte';
  import RunStepper from './RunStepper.svelte';
  import type { Side } from './side';

  interface Props {
    form: FormReport;
    other: RunReport;
    comparison: Comparison;
    choice: Choice;
  }

  const { form, other, comparison, choice }: Props = $props();
  const { parting, answers, verdict } = $derived(comparison);
  const otherForm = $derived(other.forms[comparison.otherForm]);
  let otherStep: Step = $derived(parting?.steps[1] ?? otherForm.firstStep);

  const here: Side = $derived({
    ...choice.own,
    name: 'this run',
    form,
    lens: cursor.lens,
    get step() {
      return cursor.step;
    },
    ask: (question, params) => runs.ask(question, params),
    goTo: (step) => cursor.goTo(step),
  });
  const there: Side = $derived({
    title: choice.title,
    remark: choice.remark,
    name: 'the other run',
    form: otherForm,
    lens: otherForm.topics.includes(cursor.topic)
      ? cursor.lens
      : { ...cursor.lens, topic: otherForm.topics[0] ?? 'calls' },
    get step() {
      return otherStep;
    },
    ask: (question, params) => runs.ask(question, params, other.id),
    goTo: (step) => (otherStep = step),
  });
  const sides = $derived([here, there]);
  const mostSteps = $derived(Math.max(...sides.map((side) => stepWithin(side.form, side.form.lastStep))));

  function goToParting(): void {
    parting?.steps.forEach((step, index) => sides[index].goTo(step));
  }

  onMount(() => {
    if (cursor.step === form.firstStep) goToParting();
  });
</script>

<p class="verdict" role="status" aria-label="Verdict">{verdict}</p>

<div class="columns">
  {#each sides as side (side.name)}<RunHeading
      {side}
      {mostSteps}
      showsResult={answers.every(({ count }) => count === 0)}
    />{/each}
</div>

{#if answers.some(({ count }) => count > 0)}<AnswerPairs {sides} {answers} />{/if}

<section class="parting" aria-label="Where they part">
  {#if parting}
    <div class="title">
      <h2>⚑ Where they part</h2>
      <button class="link" onclick={goToParting}>Go there in both</button>
    </div>
    <p><Sentence sentence={parting.common} /></p>
    <div class="columns">
      {#each sides as side, index (side.name)}
        <p>
          <button class="link" onclick={() => side.goTo(parting.steps[index])}>
            Step {numeral(stepWithin(side.form, parting.steps[index]))} of {side.name}.
          </button>
          <Sentence sentence={parting.next[index]} onstep={side.goTo} />
        </p>
      {/each}
    </div>
  {:else}
    <p>The runs do not part: as far as both went, they do the same things in the same order.</p>
  {/if}
</section>

<div class="columns">
  {#each sides as side, index (side.name)}<RunStepper {side} parting={parting?.steps[index]} />{/each}
</div>

<style>
  .verdict {
    font-size: 0.9375rem;
    font-weight: 600;
  }

  .columns {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    flex: none;
    gap: 0.6rem var(--between-runs);
  }

  .parting {
    display: grid;
    gap: 0.35rem;
    margin: 0 -0.5rem;
    padding: 0.5rem;
    border: 1px solid var(--waiting);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: 0.8125rem;
    line-height: 1.5;
  }

  .title {
    display: flex;
    justify-content: space-between;
  }

  h2 {
    color: var(--waiting);
    font-size: inherit;
  }
</style>
