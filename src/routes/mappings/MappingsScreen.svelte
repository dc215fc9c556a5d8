<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import type { MappingsWorkspace } from '../../lib/mapping/workspace';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import EmptyState from '../../lib/ui/EmptyState.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import { setWorkspace } from './context';
  import DocumentTabs from './DocumentTabs.svelte';
  import DocumentView from './DocumentView.svelte';
  import { messages } from './messages';

  const { workspace }: { workspace: MappingsWorkspace } = $props();
  setWorkspace(untrack(() => workspace));

  const shown = $derived(workspace.current.value ? [workspace.current.value] : []);
</script>

<h1 class="unseen">{t(messages.title)}</h1>
{#if shown.length > 0}<DocumentTabs />{/if}
<!-- Keyed, so that a view keeps its own document while it is torn down and lets go of its pads. -->
{#each shown as document (document)}
  <DocumentView {document} />
{:else}
  <EmptyState message={messages.noDocument}>
    <CommandButton address="/mappings/new" icon={Plus} class="primary" />
    <a class="button" href="#/examples/mixer">{t(messages.tryMixer)}</a>
  </EmptyState>
{/each}
