<script lang="ts">
  import type { MappingsWorkspace } from '../../lib/mapping/workspace';
  import Banner from '../../lib/ui/Banner.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import { messages } from './start-messages';

  const { workspace }: { workspace: MappingsWorkspace } = $props();
  const { learning } = $derived(workspace);
  const state = $derived(learning.state.value);
</script>

{#if state.step !== 'off'}
  <Banner
    level="learn"
    message={state.step === 'move' ? messages.learnMove(t(state.target.label)) : messages.learnPick}
  >
    {#await import('./NewTargetPicker.svelte') then { default: NewTargetPicker }}<NewTargetPicker {workspace} />{/await}
    <button onclick={() => learning.stop()}>{t(messages.cancel)}</button>
  </Banner>
{/if}
