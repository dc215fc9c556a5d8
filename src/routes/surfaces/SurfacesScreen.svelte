<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import QrCode from '@lucide/svelte/icons/qr-code';
  import type { SurfacesWorkspace } from '../../lib/surfaces/workspace';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import CommandMenu from '../../lib/ui/CommandMenu.svelte';
  import EmptyState from '../../lib/ui/EmptyState.svelte';
  import EditorView from './editor/EditorView.svelte';
  import { messages } from './messages';
  import { DIALOGS, MENUS, own, STRIPS } from './parts';
  import PlayerView from './player/PlayerView.svelte';

  const { workspace }: { workspace: SurfacesWorkspace } = $props();

  const open = $derived(workspace.current.value);
  const dialog = $derived(workspace.dialog.value);
</script>

{#if open}
  <div class="bar row wrap">
    {#each MENUS as [label, groups] (label)}<CommandMenu {label} {groups} />{/each}
    {#each own('edit', 'play') as address (address)}<CommandButton {address} class="quiet" />{/each}
    <CommandButton address="/surfaces/tablets" icon={QrCode} class="quiet" />
  </div>
  {#key open}
    {#each STRIPS as Strip (Strip)}<Strip {open} />{/each}
    {#if open.mode.value === 'edit'}<EditorView {open} />{:else}<PlayerView mirror={open.mirror} />{/if}
  {/key}
  {#if dialog}
    {#await DIALOGS[dialog]!() then { default: Dialog }}
      <Dialog {open} onclose={() => (workspace.dialog.value = undefined)} />
    {/await}
  {/if}
{:else}
  <EmptyState message={messages.empty}>
    <CommandButton address="/surfaces/new" icon={Plus} class="primary" />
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
