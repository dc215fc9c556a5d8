<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { NotebookWorkspace } from '../../lib/notebook/workspace';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import CommandMenu from '../../lib/ui/CommandMenu.svelte';
  import EmptyState from '../../lib/ui/EmptyState.svelte';
  import { MENUS } from './menus';
  import { messages } from './messages';
  import NotebookView from './NotebookView.svelte';
  import { DIALOGS, ICONS } from './parts';

  const { workspace }: { workspace: NotebookWorkspace } = $props();

  const editor = $derived(workspace.current.value);
  const dialog = $derived(workspace.dialog.value);
</script>

{#if editor}
  <div class="bar row wrap">
    {#each MENUS as [label, groups] (label)}<CommandMenu {label} {groups} />{/each}
    {#each Object.entries(ICONS) as [name, icon] (name)}
      <CommandButton address="/notebook/{name}" {icon} iconOnly class="quiet" />
    {/each}
  </div>
  {#key editor}<NotebookView {editor} />{/key}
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
  .bar {
    flex: none;
    gap: 0;
    padding: var(--s1) var(--s2);
    border-bottom: 1px solid var(--line);
  }
</style>
