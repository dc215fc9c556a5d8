<script lang="ts">
  import { goToPage } from '../../../lib/notebook/commands/going';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { words } from './messages';

  const { editor, onclose }: { editor: NotebookEditor; onclose: () => void } = $props();

  const count = $derived(editor.contents.pages.value.length);
  let number = $derived(editor.contents.indexOf(editor.pageId.value) + 1);

  function onsubmit(event: Event): void {
    event.preventDefault();
    goToPage(editor, number);
    onclose();
  }
</script>

<Dialog title={words.goToPage} {onclose}>
  <form class="row" {onsubmit}>
    <input
      type="number"
      min="1"
      max={count}
      required
      data-autofocus
      aria-label={t(words.pageNumber)}
      bind:value={number}
      onfocus={({ currentTarget }) => currentTarget.select()}
    />
    <span class="muted">{t(words.of(count))}</span>
    <button class="primary">{t(words.go)}</button>
  </form>
</Dialog>

<style>
  span {
    white-space: nowrap;
  }
</style>
