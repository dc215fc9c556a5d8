<script lang="ts" module>
  import { localValue } from '../../../lib/store/settings';

  const previewsStack = localValue('notebook.layers.stacked', false);
</script>

<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import Layers from '@lucide/svelte/icons/layers';
  import { reorderLayer } from '../../../lib/notebook/commands/layers';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { backgroundName, layerName } from '../../../lib/notebook/pages/layer-edits';
  import { chooseLayer, setShown } from '../../../lib/notebook/pages/working-layer';
  import { isLayer, type Layer, type Page } from '../../../lib/notebook/records';
  import { t } from '../../../lib/ui/language.svelte';
  import { own } from '../menus';
  import Buttons from './Buttons.svelte';
  import { words } from './messages';
  import Preview from './Preview.svelte';
  import PreviewList from './PreviewList.svelte';

  const { editor }: { editor: NotebookEditor } = $props();

  const ROOM = { width: 52, height: 60 };
  const MENU = [
    own('new-layer', 'duplicate-layer', 'rename-layer', 'rename-background'),
    own('move-layer-up', 'move-layer-down', 'merge-layer-down', 'delete-layer'),
    own('show-all-layers', 'hide-all-layers'),
  ];

  const page = $derived(editor.page);
  /** From the top. The page stands for its background. */
  const items = $derived<(Layer | Page)[]>(page ? [...editor.contents.layersOf(page.id).toReversed(), page] : []);
  const isStacked = $derived(editor.settings.get(previewsStack));
  const nameOf = (item: Layer | Page): string =>
    t(isLayer(item) ? layerName(editor.contents, item) : backgroundName(item));
</script>

<PreviewList
  label={words.layers}
  {items}
  current={items.findIndex(({ id }) => id === editor.layer.id)}
  rowSize={76}
  {nameOf}
  menu={MENU}
  keys={{
    Delete: '/notebook/delete-layer',
    'Alt+ArrowUp': '/notebook/move-layer-up',
    'Alt+ArrowDown': '/notebook/move-layer-down',
  }}
  onchoose={(item) => isLayer(item) && chooseLayer(editor, item)}
  onmove={(item, index) => isLayer(item) && reorderLayer(editor, item, items.length - 2 - index)}
>
  {#snippet row(item, index)}
    {@const isShown = !editor.drawing.hidden.value.has(item.id)}
    {@const parts = (isStacked ? items.slice(index) : [item]).map(({ id }) => id)}
    <!-- svelte-ignore a11y_no_static_element_interactions -->
    <div
      class="row layer"
      class:muted={!isShown}
      ondblclick={({ target }) =>
        (target as Element).closest('button') ??
        (editor.workspace.dialog.value = { name: 'rename-layer', about: item })}
    >
      <Preview {editor} {page} {parts} room={ROOM} />
      <span class="grow clip">{nameOf(item)}</span>
      <button
        class="quiet icon"
        role="switch"
        aria-checked={isShown}
        aria-label={t(words.show(nameOf(item)))}
        onclick={() => setShown(editor, [item.id], !isShown)}
      >
        {#if isShown}<Eye size={15} />{:else}<EyeOff size={15} />{/if}
      </button>
    </div>
  {/snippet}
</PreviewList>
<div class="row wrap actions">
  <Buttons
    names={['new-layer', 'duplicate-layer', 'move-layer-up', 'move-layer-down', 'merge-layer-down', 'delete-layer']}
  />
  <button
    class="quiet icon"
    aria-label={t(words.stacked)}
    title={t(words.stacked)}
    aria-pressed={isStacked}
    onclick={() => editor.settings.set(previewsStack, !isStacked)}
  >
    <Layers size={15} />
  </button>
</div>

<style>
  .layer {
    height: 100%;
    padding: 0 2px 0 var(--s2);
  }
  .actions {
    flex: none;
    justify-content: center;
    gap: 0;
    padding: 2px;
    border-top: 1px solid var(--line);
  }
</style>
