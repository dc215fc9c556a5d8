<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import { PANIC_ADDRESS } from '../../lib/engine/addresses';
  import { deskOf } from '../../lib/surfaces/screen/desk';
  import type { SurfacesWorkspace } from '../../lib/surfaces/workspace';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import EditorView from './editor/EditorView.svelte';
  import { DIALOGS, STRIPS } from './parts';
  import PlayerScreen from './player/PlayerScreen.svelte';
  import SnapshotEditor from './player/SnapshotEditor.svelte';
  import SurfacesBar from './SurfacesBar.svelte';
  import Welcome from './Welcome.svelte';

  const { workspace }: { workspace: SurfacesWorkspace } = $props();

  const open = $derived(workspace.current.value);
  const dialog = $derived(workspace.dialog.value);
  const desk = $derived(workspace.part(deskOf));
  const isLocked = $derived(desk.isLocked.value);
  const isPlayed = $derived(isLocked || open?.mode.value === 'play');
  const onclose = (): void => void (workspace.dialog.value = undefined);
</script>

{#if open}
  {#if !(isPlayed && desk.isAlone)}<SurfacesBar {workspace} />{/if}
  {#key open}
    <!-- A banner offers edits, and would move the surface under the fingers. -->
    {#each isLocked ? [] : STRIPS as Strip (Strip)}<Strip {open} />{/each}
    {#if !isPlayed}<EditorView {open} />{/if}
  {/key}
  <!-- It outlasts a change of surface, and so does the full screen. -->
  {#if isPlayed}
    <PlayerScreen mirror={open.mirror} {desk}>
      {#if desk.isAlone}<CommandButton address={PANIC_ADDRESS} class="quiet" />{/if}
      {#snippet snapshots()}<SnapshotEditor {open} {isLocked} />{/snippet}
      {#snippet afterPages()}
        {#if !isLocked}<div><CommandButton address="/surfaces/projects" icon={FolderOpen} /></div>{/if}
      {/snippet}
    </PlayerScreen>
  {/if}
  {#if dialog && DIALOGS[dialog]}
    {#await DIALOGS[dialog]() then { default: Dialog }}<Dialog {open} {onclose} />{/await}
  {/if}
{:else}
  <Welcome>
    <CommandButton address="/surfaces/new" icon={Plus} class="primary" />
    <CommandButton address="/surfaces/projects" icon={FolderOpen} />
  </Welcome>
{/if}
{#if dialog === 'projects'}
  {#await import('./player/ProjectsDialog.svelte') then { default: ProjectsDialog }}<ProjectsDialog
      {workspace}
      {onclose}
    />{/await}
{/if}

<style>
  :global(.app:has([data-fills-app]) > :is(header, footer)) {
    display: none;
  }
</style>
