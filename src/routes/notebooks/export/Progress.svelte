<script lang="ts">
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { exporterOf } from '../../../lib/notebook/export/exporter';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from './messages';

  /** It floats over the pages unless it is `inline`, in the dialog. */
  const { editor, inline = false }: { editor: NotebookEditor; inline?: boolean } = $props();

  const exporter = $derived(editor.workspace.part(exporterOf));
  const share = $derived(exporter.progress.value);
</script>

{#if share !== undefined && (inline || editor.workspace.dialog.value?.name !== 'export')}
  <div class="row grow" class:floating={!inline}>
    <span class="muted">{t(messages.progress)}</span>
    <progress class="grow" value={share} aria-label={t(messages.progress)}></progress>
    <button onclick={() => exporter.cancel()}>{t(messages.cancel)}</button>
  </div>
{/if}

<style>
  .floating {
    position: fixed;
    right: var(--s4);
    bottom: calc(2 * var(--s6));
    z-index: 10;
    padding: var(--s2) var(--s3);
    border: 1px solid var(--line);
    border-radius: var(--r2);
    background: var(--panel);
    box-shadow: var(--shadow);
  }
  progress {
    accent-color: var(--accent);
  }
</style>
