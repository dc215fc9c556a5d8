<script lang="ts">
  import { joinTexts } from '../../../lib/base/text';
  import { pdfFaults } from '../../../lib/canvas/pdf/faults';
  import { baseName } from '../../../lib/files/source';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { findNamesake, unlockStoredPdf } from '../../../lib/notebook/pdf/annotating';
  import { backgroundOf } from '../../../lib/notebook/pdf/background';
  import Banner from '../../../lib/ui/Banner.svelte';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from './messages';

  const { editor }: { editor: NotebookEditor } = $props();

  const { notices } = $derived(editor.workspace.shell);
  const background = $derived(editor.part(backgroundOf));
  const name = $derived(baseName(editor.contents.notebook.pdfPath));
  const fault = $derived(background.fault.value);
  const isMissing = $derived(background.isMissing);
  let takeNamesake = $state<() => Promise<void>>();

  $effect(() => {
    if (background.blob.value) void background.ask('count');
    else if (isMissing)
      queueMicrotask(() => void notices.attempt(async () => (takeNamesake = await findNamesake(editor))));
  });
</script>

{#if (fault || isMissing) && !background.isWaived}
  <Banner message={fault ? joinTexts([name || 'PDF', fault], ': ') : messages.missing(name)}>
    {#if fault?.en === pdfFaults.locked.en}
      <button onclick={() => notices.attempt(() => unlockStoredPdf(editor))}>{t(messages.unlock)}</button>
    {:else if isMissing && takeNamesake}
      <button onclick={() => notices.attempt(takeNamesake!)}>{t(messages.useNamesake)}</button>
    {/if}
    {#if isMissing}<CommandButton address="/notebook/grant-folder" label={messages.lookAlongside} />{/if}
    <CommandButton address="/notebook/choose-pdf" />
    <button onclick={() => background.waive()}>{t(messages.goOn)}</button>
  </Banner>
{/if}
