<script lang="ts">
  import { untrack } from 'svelte';
  import { mountView } from '../../lib/canvas/browser/mount';
  import { isShown } from '../../lib/notebook/bars/settings';
  import type { NotebookEditor } from '../../lib/notebook/editor';
  import { t } from '../../lib/ui/language.svelte';
  import Corner from './bars/Corner.svelte';
  import FloatingToolbox from './bars/FloatingToolbox.svelte';
  import { messages } from './messages';
  import PageBar from './pages/PageBar.svelte';
  import { OVERLAYS } from './parts';

  const { editor }: { editor: NotebookEditor } = $props();

  function mount(element: HTMLElement): () => void {
    element.focus();
    return untrack(() => mountView(element, editor.view, editor.navigation));
  }
</script>

<div class="stage">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="pages"
    role="application"
    tabindex="0"
    aria-label={t(messages.pages)}
    oncontextmenu={(event) => event.target === event.currentTarget && event.preventDefault()}
    {@attach mount}
  >
    {#each OVERLAYS as Overlay (Overlay)}<Overlay {editor} />{/each}
  </div>
  <Corner workspace={editor.workspace} />
  <FloatingToolbox {editor} />
</div>
{#if isShown(editor.workspace, 'status')}<PageBar {editor} />{/if}

<style>
  .stage {
    position: relative;
    flex: 1;
  }
  .pages {
    position: absolute;
    inset: 0;
    overflow: clip;
    outline: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
</style>
