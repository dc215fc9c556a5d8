<script lang="ts">
  import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
  import Maximize from '@lucide/svelte/icons/maximize';
  import Plus from '@lucide/svelte/icons/plus';
  import Pointer from '@lucide/svelte/icons/pointer';
  import SquareDashedMousePointer from '@lucide/svelte/icons/square-dashed-mouse-pointer';
  import type { SurfaceEditor } from '../../../lib/surfaces/editing/editor';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { contextMenu } from '../../../lib/ui/context-menu';
  import { getShell } from '../../../lib/ui/context';
  import { t } from '../../../lib/ui/language.svelte';
  import ContextMenu, { type MenuPlace } from './ContextMenu.svelte';
  import { PAGE_CONTEXT_MENU } from './menus';
  import { messages } from './messages';

  const { editor }: { editor: SurfaceEditor } = $props();
  const { commands } = getShell();
  const TOOLS = { 'select-several': SquareDashedMousePointer, grid: Grid3x3, 'zoom-page': Maximize, try: Pointer };

  let menu = $state.raw<MenuPlace>();

  function turnTo(id: string): void {
    editor.showPage(id);
    editor.select([]);
    if (editor.isTrying.value) editor.handOver();
  }
</script>

<div class="bar row">
  <div class="row pages" role="group" aria-label={t(messages.pages)}>
    {#each editor.tree.pages as { id, name } (id)}
      <button
        class="quiet"
        aria-current={id === editor.page.value}
        onclick={() => turnTo(id)}
        ondblclick={() => commands.run('/surfaces/rename')}
        {@attach contextMenu((anchor, at) => (turnTo(id), (menu = { anchor: anchor as HTMLElement, at })))}
      >
        {name}
      </button>
    {/each}
  </div>
  <CommandButton address="/surfaces/add-page" icon={Plus} iconOnly class="quiet" />
  <span class="grow"></span>
  {#each Object.entries(TOOLS) as [name, icon] (name)}
    <CommandButton address="/surfaces/{name}" {icon} iconOnly class="quiet" />
  {/each}
</div>
<ContextMenu bind:place={menu} groups={PAGE_CONTEXT_MENU} />

<style>
  .bar {
    flex: none;
    gap: 2px;
    padding: 2px var(--s1);
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  .pages {
    gap: 2px;
    min-width: 0;
    overflow-x: auto;
    scrollbar-width: thin;
  }
  .pages button {
    flex: none;
    color: var(--muted);
  }
  .pages button[aria-current='true'] {
    background: var(--selected);
    color: var(--text);
    font-weight: 550;
  }
</style>
