<script lang="ts">
  import { untrack } from 'svelte';
  import { setShell } from '../../lib/ui/context';
  import { runShortcut } from '../../lib/ui/keyboard';
  import LibraryScreen from '../library/LibraryScreen.svelte';
  import SettingsScreen from '../settings/SettingsScreen.svelte';
  import { helpStrip } from './appearance';
  import Banners from './Banners.svelte';
  import DropZone from './DropZone.svelte';
  import { pathOf } from './file-transfer';
  import type { Frame } from './frame';
  import HelpStrip from './HelpStrip.svelte';
  import Palette from './Palette.svelte';
  import ReportDialog from './ReportDialog.svelte';
  import { SETTINGS } from './router';
  import Toasts from './Toasts.svelte';
  import TopBar from './TopBar.svelte';
  import VersionsDialog from './VersionsDialog.svelte';

  const { frame }: { frame: Frame } = $props();
  const { shell, router, files, dialog } = untrack(() => frame);
  setShell(shell);

  const page = $derived(router.page.value);
  const workspace = $derived(router.started.value.get(page ?? ''));
  const front = $derived(workspace?.current());
  const closeDialog = (): void => void (dialog.value = undefined);

  $effect(() => {
    shell.front.value = front;
    if (workspace) router.replace(front ? untrack(() => pathOf(front)) : `/${page}`);
  });
</script>

<svelte:head><title>{front ? `${front.title} · Tactus` : 'Tactus'}</title></svelte:head>
<svelte:window onkeydown={(event) => runShortcut(event, shell.commands, page)} />

<div class="app" data-learning={shell.commands.picker.value ? '' : undefined}>
  <TopBar {frame} />
  <main>
    <Banners {frame} />
    {#if workspace}
      {@const Screen = router.screens.get(page!)}
      <Screen workspace={workspace.state as never} />
    {:else}
      <div class="scroll">
        {#if page === SETTINGS}<SettingsScreen {frame} />{:else}<LibraryScreen {frame} />{/if}
      </div>
    {/if}
  </main>
  {#if shell.settings.get(helpStrip)}<HelpStrip />{/if}

  {#if dialog.value === 'palette'}<Palette onclose={closeDialog} />{/if}
  {#if dialog.value === 'versions' && front}<VersionsDialog document={front} onclose={closeDialog} />{/if}
  {#if files.report.value}<ReportDialog {...files.report.value} onclose={() => (files.report.value = undefined)} />{/if}
  <Toasts />
  <DropZone ondrop={(dropped) => files.open(dropped)} />
</div>

<style>
  .app {
    display: flex;
    flex-direction: column;
    height: 100dvh;
  }
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .scroll {
    position: relative;
    flex: 1;
    overflow: auto;
  }
</style>
