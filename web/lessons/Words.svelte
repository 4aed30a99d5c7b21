<!-- @component A lesson's words, with what stands between backticks as code. -->
<script lang="ts">
  import Sentence from '../ui/Sentence.svelte';

  const { text }: { text: string } = $props();
  const sentence = $derived(text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : { code: part })));
</script>

<Sentence {sentence} />
