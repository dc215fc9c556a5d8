<script lang="ts">
  import { text } from '../../../lib/base/text';
  import { baseName } from '../../../lib/files/source';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { missingFiles } from '../../../lib/notebook/filing/missing';
  import Banner from '../../../lib/ui/Banner.svelte';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';

  const { editor }: { editor: NotebookEditor } = $props();

  const words = { choose: text('Choose the file…', 'Datei wählen …'), later: text('Later', 'Später') };
  let isPutOff = $state(false);
  // The PDF file has a banner of its own.
  const missing = $derived(missingFiles(editor.contents).filter(({ wanted }) => wanted !== 'pdf'));
</script>

{#if missing[0] && !isPutOff}
  {@const { path } = missing[0]}
  {@const more = missing.length > 1 ? ` (+${missing.length - 1})` : ''}
  <Banner
    message={text(
      `This notebook needs the file “${baseName(path)}”${more}.`,
      `Dieses Notizbuch braucht die Datei „${baseName(path)}“${more}.`,
    )}
  >
    <button onclick={() => editor.workspace.shell.commands.run('/notebook/supply-file', [path])}>
      {t(words.choose)}
    </button>
    <CommandButton address="/notebook/grant-folder" />
    <button onclick={() => (isPutOff = true)}>{t(words.later)}</button>
  </Banner>
{/if}
