<!-- @component The finite domains of the branch, as bars that shrink. It shows only where there are any. -->
<script lang="ts">
  import { asking } from '../../state/asking.svelte';
  import { cursor } from '../../state/cursor.svelte';
  import { numeral } from '../../ui/format';
  import PanelSection from '../../ui/PanelSection.svelte';
  import DomainBar from './DomainBar.svelte';

  const asked = asking('domainsAt', () => cursor.here);
</script>

{#if asked.current && asked.current.domains.length > 0}
  {@const { domains, hidden } = asked.current}
  <div class="strip">
    <PanelSection title="Possible values">
      <div class="bars">
        {#each domains as domain, index (index)}
          <DomainBar {domain} />
        {/each}
      </div>
      {#if hidden > 0}<p class="muted">and {numeral(hidden)} more, each shown when it changes</p>{/if}
    </PanelSection>
  </div>
{/if}

<style>
  .strip {
    flex: none;
    max-height: 55%;
    padding: 0.6rem 1rem;
    overflow: hidden auto;
    border-block: 1px solid var(--border);
    background: var(--surface);
  }

  .bars {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(12rem, 1fr));
    gap: 0 1.4rem;
  }

  p {
    font-size: 0.75rem;
  }
</style>
