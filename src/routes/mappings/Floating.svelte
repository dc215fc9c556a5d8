<script lang="ts">
  import { untrack } from 'svelte';
  import type { MappingsWorkspace } from '../../lib/mapping/workspace';
  import { setShell } from '../../lib/ui/context';
  import { setWorkspace } from './context';
  import RowList from './list/RowList.svelte';
  import GraphPanel from './panels/GraphPanel.svelte';

  const { workspace, what }: { workspace: MappingsWorkspace; what: 'list' | 'graph' } = $props();
  setShell(setWorkspace(untrack(() => workspace)).shell);

  const View = $derived(what === 'list' ? RowList : GraphPanel);
</script>

{#each workspace.documents.value.filter((document) => document === workspace.current.value) as document (document)}<View
    {document}
  />{/each}
