<script lang="ts">
  import { untrack } from 'svelte';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { describe } from '../../../lib/notebook/objects/describing';
  import { selectorOf } from '../../../lib/notebook/objects/selector';
  import { typingOf } from '../../../lib/notebook/objects/typing';
  import { t } from '../../../lib/ui/language.svelte';
  import { listenForData } from './listening';
  import ObjectBar from './ObjectBar.svelte';
  import TextField from './TextField.svelte';

  /** All that objects need above the pages. */
  const { editor }: { editor: NotebookEditor } = $props();

  let pages = $state<HTMLElement>();
  const hold = $derived(editor.part(selectorOf).hold.value);
  const typed = $derived(editor.part(typingOf).object.value);
  const refocus = (): void => pages?.focus({ preventScroll: true });

  function listen(status: HTMLElement): () => void {
    const parent = (pages = status.parentElement!);
    return untrack(() => listenForData(parent, editor));
  }
</script>

<p class="unseen" aria-live="polite" aria-atomic="true" data-selection {@attach listen}>
  {hold && !typed ? t(describe(editor, hold)) : ''}
</p>
{#if typed}{#key typed.id}<TextField {editor} object={typed} {refocus} />{/key}{/if}
{#if hold || typed}<ObjectBar {editor} {refocus} />{/if}
