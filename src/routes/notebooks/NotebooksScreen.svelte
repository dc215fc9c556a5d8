<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import Plus from '@lucide/svelte/icons/plus';
  import { isShown } from '../../lib/notebook/bars/settings';
  import type { NotebookWorkspace } from '../../lib/notebook/workspace';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import EmptyState from '../../lib/ui/EmptyState.svelte';
  import EdgeBars from './bars/EdgeBars.svelte';
  import MenuBar from './bars/MenuBar.svelte';
  import { startBuilding } from './building.svelte';
  import { messages } from './messages';
  import NotebookView from './NotebookView.svelte';
  import { DIALOGS } from './parts';

  const { workspace }: { workspace: NotebookWorkspace } = $props();

  const editor = $derived(workspace.current.value);
  const dialog = $derived(workspace.dialog.value);
  const onclose = (): void => void (workspace.dialog.value = undefined);
  const isDue = startBuilding();
</script>

{#if editor}
  {#if isShown(workspace, 'menus')}<MenuBar {workspace} />{/if}
  {#if isDue('toolbars')}<EdgeBars {editor} edge="top" />{/if}
  <div class="between">
    <EdgeBars {editor} edge="left" />
    <div class="view">
      {#if isDue('strips')}{#key editor}<NotebookView {editor} {isDue} />{/key}{/if}
    </div>
    <EdgeBars {editor} edge="right" />
  </div>
  <EdgeBars {editor} edge="bottom" />
  {#if dialog && dialog.name !== 'recent'}
    {#await DIALOGS[dialog.name]!() then { default: Dialog }}
      <Dialog {editor} about={dialog.about as never} {onclose} />
    {/await}
  {/if}
{:else}
  <EmptyState message={messages.empty}>
    <CommandButton address="/notebooks/new" icon={Plus} class="primary" />
    <CommandButton address="/notebook/recent" icon={History} />
  </EmptyState>
{/if}
<!-- The one dialog that needs no notebook. -->
{#if dialog?.name === 'recent'}
  {#await import('./filing/RecentDialog.svelte') then { default: Recent }}<Recent {workspace} {onclose} />{/await}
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
