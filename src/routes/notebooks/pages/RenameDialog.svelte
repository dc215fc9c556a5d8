<script lang="ts">
  import { renameLayer } from '../../../lib/notebook/commands/layers';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { backgroundName, layerName } from '../../../lib/notebook/pages/layer-edits';
  import { isLayer, type Layer, type Page } from '../../../lib/notebook/records';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { words } from './messages';

  const { editor, about, onclose }: { editor: NotebookEditor; about: Layer | Page; onclose: () => void } = $props();

  let name = $derived(isLayer(about) ? about.name : about.backgroundName);

  function onsubmit(event: Event): void {
    event.preventDefault();
    renameLayer(editor, about, name);
    onclose();
  }
</script>

<Dialog title={words.rename} {onclose}>
  <form class="row" {onsubmit}>
    <input
      data-autofocus
      autocomplete="off"
      maxlength="200"
      aria-label={t(words.name)}
      placeholder={t(isLayer(about) ? layerName(editor.contents, about) : backgroundName(about))}
      bind:value={name}
      onfocus={({ currentTarget }) => currentTarget.select()}
    />
    <button class="primary">{t(words.rename)}</button>
  </form>
</Dialog>
