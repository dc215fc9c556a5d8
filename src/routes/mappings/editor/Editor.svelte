<script lang="ts">
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import DocumentEditor from './DocumentEditor.svelte';
  import MappingEditor from './MappingEditor.svelte';

  const { document }: { document: MappingDocument } = $props();
  const current = $derived(document.list.current);
</script>

<div class="editor">
  <!-- Keyed, so that a field which commits as it loses the focus still writes to its own mapping. -->
  {#each current ? [current] : [] as mapping (mapping.id)}
    <MappingEditor {document} {mapping} />
  {:else}
    <DocumentEditor {document} />
  {/each}
</div>

<style>
  .editor {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
    align-items: start;
    gap: var(--s3);
    padding: var(--s3);
  }
  .editor :global(section) {
    gap: 6px;
  }
  .editor :global(.card) {
    padding: var(--s2) var(--s3);
  }
  .editor :global(h2) {
    min-height: var(--target);
    align-content: center;
  }
</style>
