<script lang="ts">
  import { type Edge, EDGE_OF, floats, isShown } from '../../../lib/notebook/bars/settings';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import Toolbars from './Toolbars.svelte';

  /** Those of the toolbars that lie at this edge. */
  const { editor, edge }: { editor: NotebookEditor; edge: Edge } = $props();

  let width = $state(innerWidth);
  let height = $state(innerHeight);
  const { settings, workspace } = $derived(editor);
  const isUpright = $derived(edge === 'left' || edge === 'right');
  const bars = $derived(
    (['tools', 'options'] as const).filter((bar) => isShown(workspace, bar) && settings.get(EDGE_OF[bar]) === edge),
  );
</script>

{#if bars.length > 0 && !settings.get(floats)}
  <div data-edge={edge} bind:offsetWidth={width} bind:offsetHeight={height}>
    <Toolbars {editor} {bars} {isUpright} room={isUpright ? height : width} />
  </div>
{/if}

<style>
  div {
    display: flex;
    flex: none;
    border: 0 solid var(--line);
    background: var(--panel);
  }
  [data-edge='top'] {
    border-bottom-width: 1px;
  }
  [data-edge='bottom'] {
    border-top-width: 1px;
  }
  [data-edge='left'] {
    border-right-width: 1px;
  }
  [data-edge='right'] {
    border-left-width: 1px;
  }
</style>
