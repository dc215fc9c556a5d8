<script lang="ts">
  import { reorderPage } from '../../../lib/notebook/commands/pages';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { viewerOf } from '../../../lib/notebook/viewing/viewer';
  import { t } from '../../../lib/ui/language.svelte';
  import { own } from '../menus';
  import Buttons from './Buttons.svelte';
  import { words } from './messages';
  import Preview from './Preview.svelte';
  import PreviewList from './PreviewList.svelte';

  const { editor }: { editor: NotebookEditor } = $props();

  const ROOM = { width: 116, height: 128 };
  const MENU = [
    own('page-before', 'page-after', 'duplicate-page'),
    own('move-page-up', 'move-page-down', 'turn-page-left', 'turn-page-right'),
    own('paper', 'delete-page'),
  ];
</script>

<PreviewList
  label={words.pages}
  items={editor.contents.pages.value}
  current={editor.contents.indexOf(editor.pageId.value)}
  rowSize={164}
  nameOf={(_, index) => t(words.page(index + 1))}
  menu={MENU}
  keys={{
    Delete: '/notebook/delete-page',
    'Alt+ArrowUp': '/notebook/move-page-up',
    'Alt+ArrowDown': '/notebook/move-page-down',
  }}
  onchoose={({ id }) => editor.part(viewerOf).show(id)}
  onmove={(page, index) => void editor.workspace.shell.notices.attempt(() => reorderPage(editor, page, index))}
>
  {#snippet row(page, index)}
    <div class="sheet"><Preview {editor} {page} room={ROOM} /><span class="muted">{index + 1}</span></div>
  {/snippet}
</PreviewList>
<div class="row wrap actions">
  <Buttons names={['page-after', 'duplicate-page', 'move-page-up', 'move-page-down', 'delete-page']} />
</div>

<style>
  .sheet {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 2px;
    height: 100%;
    padding-top: var(--s1);
    font-size: 11px;
  }
  .actions {
    flex: none;
    justify-content: center;
    gap: 0;
    padding: 2px;
    border-top: 1px solid var(--line);
  }
</style>
