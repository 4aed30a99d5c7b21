<!-- @component The form's totals, the states into and out of each goal, and the commonest failures. -->
<script lang="ts">
  import type { GoalRow, Profile } from '../../../engine/insight/profile/profile';
  import type { Row } from '../../../engine/insight/search/branch';
  import { numeral } from '../../ui/format';
  import PanelRows from '../../ui/PanelRows.svelte';

  const { profile }: { profile: Profile } = $props();
  const { firstStep, steps, unifications, answers, firstAnswer, waiting, conjunctions, failures } = $derived(profile);

  const totals = $derived.by((): Row[] => {
    const rows: Row[] = [{ text: 'steps', remark: numeral(steps) }];
    if (unifications === 0) return rows;
    const most = Math.max(0, ...waiting.peaks);
    const peak = firstStep + Math.max(0, waiting.peaks.indexOf(most)) * waiting.stride;
    rows.push(
      { text: 'unifications', remark: numeral(unifications) },
      { text: 'most waiting', remark: numeral(most), step: peak },
      { text: 'answers', remark: numeral(answers) },
    );
    if (answers > 0)
      rows.push({ text: 'first answer', remark: `step ${numeral(firstAnswer - firstStep + 1)}`, step: firstAnswer });
    return rows;
  });

  const failureRows = $derived(
    failures.map(({ text, line, count, example, step }) => ({
      text,
      step,
      remark: `line ${line}, ${numeral(count)}×${example ? `, first ${example}` : ''}`,
    })),
  );

  function goalRow({ text, entered, left, step }: GoalRow): Row {
    const flow = `${numeral(entered)} in${left === undefined ? '' : ` → ${numeral(left)} out`}`;
    return { text, step, remark: entered === 0 ? 'never reached' : flow };
  }
</script>

<PanelRows title="This form" rows={totals} />
{#each conjunctions as goals, index (index)}
  <PanelRows title="Goal by goal, from line {goals[0].line}" rows={goals.map(goalRow)} />
  {#if index === 0}<PanelRows title="Commonest failures" rows={failureRows} />{/if}
{/each}
