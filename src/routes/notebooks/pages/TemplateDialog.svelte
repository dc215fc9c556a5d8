<script lang="ts">
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { pageTemplate, paperFor } from '../../../lib/notebook/pages/template';
  import { templateFields } from '../../../lib/notebook/pages/template-file';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { words } from './messages';
  import PaperFields from './PaperFields.svelte';

  const { editor, onclose }: { editor: NotebookEditor; onclose: () => void } = $props();

  const template = $derived(editor.settings.get(pageTemplate));
  const change = (values: object): void => editor.settings.set(pageTemplate, { ...template, ...values });

  /** Whoever sets a size or a background wants new pages to have it. */
  const setPaper = (values: object): void =>
    change({ ...values, ['width' in values || 'height' in values ? 'copiesSize' : 'copiesPaper']: false });
</script>

<Dialog title={words.template} {onclose} wide>
  <p class="muted">{t(words.templateHelp)}</p>
  <PaperFields {editor} paper={paperFor(template)} onchange={setPaper}>
    {#each ['copiesSize', 'copiesPaper'] as const as name (name)}
      <label class="check">
        <input
          type="checkbox"
          checked={template[name]}
          onchange={({ currentTarget }) => change({ [name]: currentTarget.checked })}
        />
        {t(templateFields[name].label)}
      </label>
    {/each}
  </PaperFields>
  {#snippet actions()}
    <CommandButton address="/notebook/load-template" />
    <CommandButton address="/notebook/save-template" />
    <span class="grow"></span>
    <button class="primary" onclick={onclose}>{t(words.done)}</button>
  {/snippet}
</Dialog>
