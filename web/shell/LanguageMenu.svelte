<script lang="ts">
  import type { Program } from '../../engine/session';
  import type { LanguageChoice } from '../../worker/programs';
  import { drafts } from '../drafts/drafts.svelte';
  import { runDraft } from '../state/actions';
  import { complainOf, runs } from '../state/run.svelte';
  import Menu from '../ui/Menu.svelte';
  import MenuChoices from '../ui/MenuChoices.svelte';

  const AUTOMATIC = { value: 'automatic', label: 'As the program says' } as const;

  let languages = $state.raw<readonly LanguageChoice[]>([]);
  const program = $derived(drafts.current.program);
  const language = $derived(languages.find(({ id }) => id === (program.language ?? runs.shown?.language)));
  const searches = $derived(language?.searches ?? []);
  const search = $derived(searches.length === 1 ? searches[0] : (program.search ?? runs.shown?.search));

  function choose(change: Partial<Program>): void {
    drafts.edit(change);
    void runDraft({ keepsForm: true });
  }

  runs.worker
    .call((runner) => runner.languages())
    .then((answer) => (languages = answer))
    .catch((error) => complainOf(error, 'The languages could not be listed'));
</script>

<Menu name="Language" label={[language?.label ?? 'Language', search].filter(Boolean).join(' · ')}>
  <MenuChoices
    title="Language"
    choices={[AUTOMATIC, ...languages.map(({ id, label }) => ({ value: id, label }))]}
    value={program.language ?? AUTOMATIC.value}
    onchoose={(id) => choose({ language: id === AUTOMATIC.value ? undefined : id, search: undefined })}
  />
  {#if searches.length > 1}
    <MenuChoices
      title="Logic library"
      choices={[AUTOMATIC, ...searches.map((id) => ({ value: id, label: id }))]}
      value={program.search ?? AUTOMATIC.value}
      onchoose={(id) => choose({ search: id === AUTOMATIC.value ? undefined : id })}
    />
  {/if}
</Menu>
