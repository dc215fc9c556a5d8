<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { text } from '../../lib/base/text';
  import type { StoredDocument } from '../../lib/store/stored-document';
  import Dialog from '../../lib/ui/Dialog.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import type { Frame } from './frame';
  import { loadProfiles } from './settings-transfer';

  const { frame, document, onclose }: { frame: Frame; document: StoredDocument; onclose: () => void } = $props();

  const words = {
    title: text('Export', 'Exportieren'),
    withSettings: text('Tactus document with settings', 'Tactus-Dokument mit Einstellungen'),
    travels: text(
      'With settings, one file takes a whole set-up to another computer. Pairings and permissions never travel.',
      'Mit Einstellungen bringt eine Datei den ganzen Aufbau auf einen anderen Computer. Kopplungen und Berechtigungen reisen nie mit.',
    ),
  };

  async function choose(extension: string, withSettings: boolean): Promise<void> {
    const [app, stored] = [frame, document];
    onclose();
    await app.shell.notices.attempt(async () => {
      const settings = withSettings ? (await loadProfiles(app)).values : undefined;
      if (extension === '.tactus') return app.files.download(stored, { settings });
      await app.files.exportStored(stored, extension);
    });
  }
</script>

{#await frame.files.formats(document.kind) then formats}
  {@const bundle = { label: words.withSettings, extension: '.tactus' }}
  <Dialog title={words.title} {onclose}>
    <div class="stack">
      {#each [...formats, bundle] as format, index (index)}
        <button data-autofocus onclick={() => choose(format.extension, format === bundle)}>
          <Download size={15} /><span class="grow clip">{t(format.label)}</span>
          <code class="muted">{format.extension}</code>
        </button>
      {/each}
    </div>
    <p class="muted">{t(words.travels)}</p>
  </Dialog>
{/await}

<style>
  button {
    gap: var(--s3);
    min-height: 44px;
    padding-inline: var(--s3);
    text-align: left;
  }
</style>
