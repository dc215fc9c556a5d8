<script lang="ts">
  import { untrack } from 'svelte';
  import { PANIC_ADDRESS } from '../../lib/engine/addresses';
  import CommandButton from '../../lib/ui/CommandButton.svelte';
  import { setShell } from '../../lib/ui/context';
  import EmptyState from '../../lib/ui/EmptyState.svelte';
  import { runShortcut } from '../../lib/ui/keyboard';
  import { t } from '../../lib/ui/language.svelte';
  import LibraryScreen from '../library/LibraryScreen.svelte';
  import { compact, helpStrip } from './appearance';
  import Banners from './Banners.svelte';
  import DropZone from './DropZone.svelte';
  import { pathOf } from './file-transfer';
  import type { Frame } from './frame';
  import HelpStrip from './HelpStrip.svelte';
  import { messages } from './messages';
  import { HELP, SETTINGS } from './router';
  import Toasts from './Toasts.svelte';
  import TopBar from './TopBar.svelte';

  const { frame }: { frame: Frame } = $props();
  const { shell, router, files, dialog, hidden, questions } = untrack(() => frame);
  setShell(shell);

  const page = $derived(router.page.value);
  const workspace = $derived(router.started.value.get(page ?? ''));
  const front = $derived(workspace?.current());
  const parts = $derived(frame.parts.value);
  const hasBars = $derived(!hidden.value && !workspace?.fillsWindow?.());
  const closeDialog = (): void => void (dialog.value = undefined);

  // With the first key, which for its shortcut is the modifier, so that no letter typed into it is lost.
  const loadPalette = () => import('./Palette.svelte');
  addEventListener('keydown', () => loadPalette().catch(() => undefined), { once: true, capture: true });

  $effect(() => {
    shell.front.value = front;
    if (workspace) router.replace(front ? untrack(() => pathOf(front)) : `/${page}`);
  });
</script>

<svelte:head><title>{front ? `${front.title} · Tactus` : 'Tactus'}</title></svelte:head>
<svelte:window onkeydown={(event) => runShortcut(event, shell.commands, page)} />

<div class="app" data-learning={shell.commands.picker.value ? '' : undefined}>
  {#if hasBars}<TopBar {frame} />{/if}
  <main>
    <Banners {frame} />
    {#if parts.banners}<parts.banners {frame} />{/if}
    {#if hidden.value}
      <EmptyState message={messages.hidden}>
        <button class="primary" onclick={() => (hidden.value = false)}>{t(messages.show)}</button>
        <CommandButton address={PANIC_ADDRESS} />
      </EmptyState>
    {:else if workspace}
      {@const Screen = router.screens.get(page!)}
      {#snippet screen()}<Screen workspace={workspace.state as never} />{/snippet}
      {#if parts.around}<parts.around {frame} children={screen} />{:else}{@render screen()}{/if}
    {:else}
      <div class="scroll">
        {#if page === SETTINGS}
          {#await import('../settings/SettingsScreen.svelte') then { default: SettingsScreen }}<SettingsScreen
              {frame}
            />{/await}
        {:else if page === HELP}
          {#await import('../help/HelpScreen.svelte') then { default: HelpScreen }}<HelpScreen {frame} />{/await}
        {:else}<LibraryScreen {frame} />{/if}
      </div>
    {/if}
  </main>
  {#if shell.settings.get(helpStrip) && !shell.settings.get(compact) && hasBars}<HelpStrip />{/if}

  {#if dialog.value === 'palette'}{#await loadPalette() then { default: Palette }}<Palette
        onclose={closeDialog}
      />{/await}{/if}
  {#if dialog.value === 'versions' && front}
    {#await import('./VersionsDialog.svelte') then { default: VersionsDialog }}<VersionsDialog
        document={front}
        onclose={closeDialog}
      />{/await}
  {/if}
  {#if dialog.value === 'export' && front}
    {#await import('./ExportDialog.svelte') then { default: ExportDialog }}<ExportDialog
        {frame}
        document={front}
        onclose={closeDialog}
      />{/await}
  {/if}
  {#each questions.open.value.slice(0, 1) as question (question)}{#await import('./QuestionDialog.svelte') then { default: QuestionDialog }}<QuestionDialog
        {question}
      />{/await}{/each}
  {#if files.report.value}
    {#await import('./ReportDialog.svelte') then { default: ReportDialog }}<ReportDialog
        {...files.report.value}
        onclose={() => (files.report.value = undefined)}
      />{/await}
  {/if}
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
