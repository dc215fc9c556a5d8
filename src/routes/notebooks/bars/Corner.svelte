<script lang="ts">
  import { isShown } from '../../../lib/notebook/bars/settings';
  import { modesOf } from '../../../lib/notebook/viewing/modes';
  import type { NotebookWorkspace } from '../../../lib/notebook/workspace';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import AllMenus from './AllMenus.svelte';
  import { iconOf } from './icons';

  /** Stands in for hidden bars, so that a hand without a keyboard always has a way back. */
  const { workspace }: { workspace: NotebookWorkspace } = $props();

  const mode = $derived(workspace.part(modesOf).current);
  const addresses = $derived([
    ...(isShown(workspace, 'app') || !isShown(workspace, 'tools') ? [] : ['/app/undo', '/app/redo']),
    ...(mode === 'normal' || isShown(workspace, 'status') ? [] : ['/notebook/normal-view']),
  ]);
  const hasMenus = $derived(isShown(workspace, 'menus'));
</script>

{#if addresses.length > 0 || !hasMenus}
  <div class="row">
    {#each addresses as address (address)}
      <CommandButton {address} icon={iconOf(address)} iconOnly class="quiet" />
    {/each}
    {#if !hasMenus}<AllMenus {workspace} />{/if}
  </div>
{/if}

<style>
  div {
    position: absolute;
    top: var(--s2);
    right: var(--s4);
    gap: 0;
    padding: 2px;
    border: 1px solid var(--line);
    border-radius: var(--r2);
    background: var(--panel);
    color: var(--muted);
  }
</style>
