<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import NotebookPen from '@lucide/svelte/icons/notebook-pen';
  import { text } from '../../../lib/base/text';
  import { recentOf } from '../../../lib/notebook/filing/recent';
  import type { NotebookWorkspace } from '../../../lib/notebook/workspace';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { locale, t } from '../../../lib/ui/language.svelte';

  const { workspace, onclose }: { workspace: NotebookWorkspace; onclose: () => void } = $props();

  const GROUPS = [
    { name: 'notebooks', title: text('Notebooks', 'Notizbücher'), Icon: NotebookPen },
    { name: 'pdfs', title: text('PDF files', 'PDF-Dateien'), Icon: FileText },
  ] as const;
  const none = text('None yet.', 'Noch keine.');

  const lists = $derived(recentOf(workspace));
  const dates = $derived(new Intl.DateTimeFormat(locale.language, { dateStyle: 'medium', timeStyle: 'short' }));
</script>

<Dialog title={text('Recent files', 'Letzte Dateien')} {onclose}>
  {#each GROUPS as { name, title, Icon } (name)}
    <section aria-label={t(title)}>
      <h3>{t(title)}</h3>
      {#each lists[name] as recent (recent.id)}
        <a class="row" href="#/notebooks/{recent.id}" onclick={onclose}>
          <Icon size={16} /><span class="grow clip">{recent.name}</span>
          <span class="muted">{dates.format(recent.modified)}</span>
        </a>
      {:else}
        <p class="muted">{t(none)}</p>
      {/each}
    </section>
  {/each}
</Dialog>

<style>
  h3 {
    margin-bottom: var(--s1);
  }
  a {
    gap: var(--s3);
    min-height: 44px;
    padding-inline: var(--s2);
    border-radius: var(--r1);
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    background: var(--ground);
  }
</style>
