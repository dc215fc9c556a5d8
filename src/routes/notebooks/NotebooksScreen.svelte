<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { isShown } from '../../lib/notebook/bars/settings';
  import type { NotebookWorkspace } from '../../lib/notebook/workspace';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import EmptyState from '../../lib/ui/EmptyState.svelte';
  import EdgeBars from './bars/EdgeBars.svelte';
  import MenuBar from './bars/MenuBar.svelte';
  import { messages } from './messages';
  import NotebookView from './NotebookView.svelte';
  import { DIALOGS } from './parts';

  const { workspace }: { workspace: NotebookWorkspace } = $props();

  const editor = $derived(workspace.current.value);
  const dialog = $derived(workspace.dialog.value);
</script>

{#if editor}
  {#if isShown(workspace, 'menus')}<MenuBar {workspace} />{/if}
  <EdgeBars {editor} edge="top" />
  <div class="between">
    <EdgeBars {editor} edge="left" />
    <div class="view">
      {#key editor}<NotebookView {editor} />{/key}
    </div>
    <EdgeBars {editor} edge="right" />
  </div>
  <EdgeBars {editor} edge="bottom" />
  {#if dialog}
    {#await DIALOGS[dialog.name]!() then { default: Dialog }}
      <Dialog {editor} about={dialog.about as never} onclose={() => (workspace.dialog.value = undefined)} />
    {/await}
  {/if}
{:else}
  <EmptyState message={messages.empty}>
    <CommandButton address="/notebooks/new" icon={Plus} class="primary" />
  </EmptyState>
{/if}

<style>
  .between,
  .view {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .view {
    flex-direction: column;
  }
</style>
